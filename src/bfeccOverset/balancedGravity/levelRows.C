// SPDX-License-Identifier: GPL-3.0-or-later
// What a level surface gives the fringe's rows.

#include "levelRows.H"
#include "cellProfile.H"
#include "surfaceFinder.H"

namespace Foam::bfecc
{

namespace
{

//- A level of less weight comes from traces, which lie anywhere
constexpr scalar leastWeight = 1e-8;

//- Levels of more weight than this are of cells that the surface touches, which count alike
constexpr scalar touching = 0.1;

//- The most by which a calm surface's fractions differ from their level's, and its levels from each other, in cells.
//  At twice as much, the fitted plane is the better guess.
constexpr scalar calmMisfit = 0.01, calmRise = 0.15;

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
      means_(fringe.rows().withRemoteDonors(levels.atCells())),
      ownLevels_(fringe.rows().withRemoteDonors(levels.ownLevels()))
{
}

std::optional<point> levelRows::surfaceAt(label row) const
{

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

scalar levelRows::pressureOffset(
    label row, const scalarUList& weights, const scalarList& fractions) const
{
    const scalar level = *surfaceAt(row) & levels_.up();
    const auto liquidOver = [&](label slot, scalar columnLevel)
    {
        const scalar liquid = clipped(
            levels_.densityJump() < 0 ? 1 - fractions[slot] : fractions[slot]);
        const scalar rise = ownLevels_[slot] - level;

        // A cell with little liquid lies on top of its column. One with much
        // bears the rest of it.
        const scalar bears = sqr(liquid) / (sqr(liquid) + sqr(1 - liquid));
        return (1 - bears) * liquid * rise
               + bears * (columnLevel - level - (1 - liquid) * rise);
    };
    scalar offset = liquidOver(fringe_.interpolationCells()[row], level);
    forAll(weights, i)
    {
        const label slot = fringe_.rows().slots(row)[i];
        const vector2D& mean = means_[slot];
        offset -=
            weights[i]
            * liquidOver(
                slot, (mean.x() + touching * level) / (mean.y() + touching));
    }
    return mag(levels_.densityJump()) * offset;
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
        const vector2D& span = levels_.spanOf(mesh, celli);
        const scalar height =
            level - (levels_.up() & mesh.cellCentres()[celli]);
        scalar part = height >= span.y();
        if (height > span.x() && height < span.y())
        {
            profile.take(mesh, celli, levels_.up());
            part = profile.partBelow(height);
        }
        return vector2D(isLiquid ? part : 1 - part, span.y() - span.x());
    };
    List<vector2D> known(mesh.nCells(), Zero);
    const auto settled = [&](label celli)
    {
        if (means_[celli].y() < leastWeight)
        {
            return vector2D(fractions[celli], 0);
        }
        if (known[celli].y() == 0)
        {
            known[celli] = filled(celli, means_[celli].x() / means_[celli].y());
        }
        return known[celli];
    };
    const List<vector2D> remote = rows.atRemoteDonors<vector2D>(settled);

    std::vector<calmFill> result(rows.size());
    for (label row = 0; row < rows.size(); ++row)
    {
        const auto surface = surfaceAt(row);
        if (!surface)
        {
            continue;
        }
        const scalar level = *surface & levels_.up();
        scalar misfit = 0, low = level, high = level, height = 0, mean = 0,
               nearest = 1;
        const scalar own = filled(fringe_.interpolationCells()[row], level).x();
        forAll(rows.slots(row), i)
        {
            const label slot = rows.slots(row)[i];
            const vector2D donor = slot < mesh.nCells()
                                       ? settled(slot)
                                       : remote[slot - mesh.nCells()];
            const bool hasLevel = donor.y() > 0;
            const scalar expected =
                hasLevel ? donor.x()
                         : scalar((ownLevels_[slot] < level) == isLiquid);
            mean += rows.convex(row)[i] * expected;
            misfit = max(misfit, mag(fractions[slot] - expected));
            nearest = min(nearest, mag(fractions[slot] - own));
            if (hasLevel)
            {
                low = min(low, means_[slot].x() / means_[slot].y());
                high = max(high, means_[slot].x() / means_[slot].y());
                height = max(height, donor.y());
            }
        }

        // Traces have a level too, but must not drown an acceptor whose donors
        // are all dry
        if (height > 0 && nearest < 1 - calmMisfit)
        {
            const scalar convex = rows.applyConvex(row, fractions);
            result[row] = {
                clipped(
                    2
                    - max(
                        misfit / calmMisfit,
                        (high - low) / (calmRise * height))),
                clipped(own + convex - mean) - convex};
        }
    }
    return result;
}

} // namespace Foam::bfecc
