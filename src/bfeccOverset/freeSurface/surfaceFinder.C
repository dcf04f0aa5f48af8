// SPDX-License-Identifier: GPL-3.0-or-later
// Tells which acceptors are at a free surface, and finds it from their donors.

#include "surfaceFinder.H"
#include "fringeView.H"
#include "cellShape.H"

namespace Foam::bfecc
{

namespace
{

//- Fractions that differ by less are one phase
constexpr scalar onePhase = 1e-4;

//- Donors that differ by less are too far from the surface to be worth a fit
constexpr scalar mist = 0.1;

} // namespace

surfaceFinder::surfaceFinder(const fringeView& stencil)
    : stencil_(stencil)
{
}

void surfaceFinder::followStencil()
{
    // The limiter must have seen the fields as they are now
    stencil_.limitAtFronts();
    if (std::exchange(revision_, stencil_.revision()) == stencil_.revision())
    {
        return;
    }
    const rowTable& rows = stencil_.rows();
    boxes_.clear();
    boxIndices_ = labelList(rows.map().constructSize(), -1);
    const List<point> centres = rows.atRemoteDonors<point>(
        [&](label celli) { return boxAt(celli).centre; });
    const List<tensor> edges = rows.atRemoteDonors<tensor>(
        [&](label celli) { return boxAt(celli).edges; });
    forAll(centres, i)
    {
        boxIndices_[stencil_.mesh().nCells() + i] = label(boxes_.size());
        boxes_.push_back({centres[i], edges[i]});
    }
}

const cellBox& surfaceFinder::boxAt(label slot)
{
    if (boxIndices_[slot] < 0)
    {
        boxIndices_[slot] = label(boxes_.size());
        boxes_.push_back(boxOf(stencil_.links(), slot));
    }
    return boxes_[boxIndices_[slot]];
}

cellBox surfaceFinder::ownBox(label row)
{
    return {Zero, boxAt(stencil_.interpolationCells()[row]).edges};
}

bool surfaceFinder::isAtSurface(label row, const scalarList& fractions) const
{
    if (!stencil_.limiter().isConvex(row) || !stencil_.rows().length(row))
    {
        return false;
    }
    const auto [low, high] = stencil_.limiter().span(row, fractions);
    return high - low > onePhase;
}

scalar surfaceFinder::contrastAt(label row, const scalarList& fractions) const
{
    const auto [low, high] = stencil_.limiter().span(row, fractions);
    return clipped((high - low - mist) / mist);
}

std::optional<localSurface> surfaceFinder::surfaceAt(
    label row, const scalarList& fractions, bool isOfGas)
{
    if (contrastAt(row, fractions) == 0)
    {
        return {};
    }
    const rowTable& rows = stencil_.rows();
    const point origin = boxAt(stencil_.interpolationCells()[row]).centre;
    std::vector<localSurface::donor> donors;
    donors.reserve(rows.length(row));
    forAll(rows.slots(row), i)
    {
        const label slot = rows.slots(row)[i];
        const cellBox& box = boxAt(slot);
        const vector arm = box.centre - origin;
        const scalar volume = det(box.edges);
        if (sqr(volume) < 1e-6 * magSqr(box.edges.x()) * magSqr(box.edges.y())
                              * magSqr(box.edges.z())
            || magSqr(arm & inv(box.edges, volume)) > sqr(12.0))
        {
            return {};
        }
        const scalar fraction = clipped(fractions[slot]);
        donors.push_back(
            {{arm, box.edges},
             isOfGas ? 1 - fraction : fraction,
             rows.convex(row)[i]});
    }
    localSurface surface(std::move(donors));
    return surface.trust() > 0 ? std::optional(std::move(surface))
                               : std::nullopt;
}

} // namespace Foam::bfecc
