// SPDX-License-Identifier: GPL-3.0-or-later
// What a level surface gives the fringe's rows.

#include "levelRows.H"
#include "cellProfile.H"
#include "surfaceFinder.H"
#include <unordered_map>

namespace Foam::bfecc
{

namespace
{

//- A level of less weight comes from traces, which lie anywhere
constexpr scalar leastWeight = 1e-8;

//- The most by which a calm surface's fractions differ from their level's, and its levels from each other, in cells.
//  At twice as much, the fitted plane is the better guess.
constexpr scalar calmMisfit = 0.05, calmRise = 0.15;

} // namespace

std::optional<levelRows> levelRows::of(const fringeView& fringe)
{
    const auto* levels = fringe.findPart<surfaceLevels>();
    return levels && levels->isKnown()
               ? std::optional(levelRows(fringe, *levels))
               : std::nullopt;
}

levelRows::levelRows(const fringeView& fringe, const surfaceLevels& levels)
    : fringe_(fringe),
      levels_(levels),
      means_(fringe.rows().withRemoteDonors(levels.atCells()))
{
}

std::optional<point> levelRows::surfaceAt(label row) const
{
    // Donors that the surface touches count alike, as in any interpolation
    constexpr scalar touching = 0.1;
    const rowTable& rows = fringe_.rows();
    surfaceLevels::mean level;
    forAll(rows.slots(row), i)
    {
        const vector2D& donor = means_[rows.slots(row)[i]];
        level.add(
            {donor.x(), donor.y()},
            (rows.convex(row)[i] + leastWeight) / (donor.y() + touching));
    }
    return level.weight > 0 ? std::optional(level.value() * levels_.up())
                            : std::nullopt;
}

std::vector<levelRows::calmFill> levelRows::fills(
    const scalarList& fractions, bool isFirst) const
{
    const fvMesh& mesh = fringe_.mesh();
    const rowTable& rows = fringe_.rows();
    const bool isLiquid = isFirst == (levels_.densityJump() >= 0);
    cellProfile profile;

    // The fraction that a level gives a cell, and the cell's height
    const auto filled = [&](label celli, scalar level)
    {
        profile.take(mesh, celli, levels_.up());
        const scalar part = profile.partBelow(
            level - (levels_.up() & mesh.cellCentres()[celli]));
        return vector2D(
            isLiquid ? part : 1 - part, profile.top() - profile.bottom());
    };
    std::unordered_map<label, vector2D> known;
    const auto settled = [&](label celli)
    {
        if (means_[celli].y() < leastWeight)
        {
            return vector2D(fractions[celli], 0);
        }
        const auto [at, isNew] = known.try_emplace(celli);
        return isNew ? at->second =
                           filled(celli, means_[celli].x() / means_[celli].y())
                     : at->second;
    };
    const List<vector2D> remote = rows.atRemoteDonors<vector2D>(settled);

    std::vector<calmFill> result(rows.size());
    for (label row = 0; row < rows.size(); ++row)
    {
        scalar misfit = 0, low = GREAT, high = -GREAT, height = 0, mean = 0;
        forAll(rows.slots(row), i)
        {
            const label slot = rows.slots(row)[i];
            const vector2D donor = slot < mesh.nCells()
                                       ? settled(slot)
                                       : remote[slot - mesh.nCells()];
            mean += rows.convex(row)[i] * donor.x();
            if (donor.y() > 0)
            {
                misfit = max(misfit, mag(fractions[slot] - donor.x()));
                low = min(low, means_[slot].x() / means_[slot].y());
                high = max(high, means_[slot].x() / means_[slot].y());
                height = max(height, donor.y());
            }
        }
        if (height > 0)
        {
            result[row].calm = clipped(
                2
                - max(misfit / calmMisfit, (high - low) / (calmRise * height)));
            result[row].offset = filled(
                                     fringe_.interpolationCells()[row],
                                     *surfaceAt(row) & levels_.up())
                                     .x()
                                 - mean;
        }
    }
    return result;
}

} // namespace Foam::bfecc
