// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the background fine round the bodies' meshes, and ahead of them.

#include "refinementSigns.H"
#include "exchange.H"
#include "faceFields.H"
#include "oversetPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

//- The background's cells may be this much wider than a rim's
constexpr scalar stillAlike = 1.3;

//- The rows of a rim's acceptors reach this many cells out
constexpr scalar rowReach = 2;

//- A body may speed up by this factor before the next refinement
constexpr scalar speedingUp = 1.25;

//- Call visit(face, cell) on all overset patches
template<class Visit>
void forRims(const polyMesh& mesh, const Visit& visit)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0, n = isA<oversetPolyPatch>(patch) ? patch.size() : 0;
             i < n;
             ++i)
        {
            visit(patch.start() + i, patch.faceCells()[i]);
        }
    }
}

} // namespace

scalarList refinementSigns::rimWidths() const
{
    const oversetZones& zones = fringe_.zones();
    List<vector2D> sums(zones.size(), vector2D(0, VSMALL));
    for (const label celli : zones.rimCells())
    {
        const auto [thinnest, widest] = fringe_.links().widths(celli);
        sums[zones[celli]] += vector2D(sqrt(thinnest * widest), 1);
    }
    reduce(
        sums,
        [](const List<vector2D>& a, const List<vector2D>& b)
        { return List<vector2D>((a + b)()); });
    scalarList widths(sums.size());
    std::transform(
        sums.begin(),
        sums.end(),
        widths.begin(),
        [](const vector2D& sum) { return sum.x() / sum.y(); });
    return widths;
}

std::optional<treeNode> refinementSigns::nodeFor(
    const point& place, scalar width, label& hint) const
{
    const auto finest =
        roots_.locate(place + tieTolerance * width * tieBreak, hint);
    const int level =
        finest ? std::min(
            int(std::ceil(
                std::log2(roots_.width(finest->root) / (stillAlike * width)))),
            settings_.maxLevel)
               : 0;
    return level > 0 ? std::optional(finest->parent(finest->level - level + 1))
                     : std::nullopt;
}

bool refinementSigns::isUrgent(const cellTree& tree) const
{
    bool isLate = false;
    const scalarList widths = rimWidths();
    label hint = -1;
    forRims(
        mesh_,
        [&](label facei, label celli)
        {
            const scalar width = widths[fringe_.zones()[celli]];
            const auto node = nodeFor(
                mesh_.faceCentres()[facei]
                    + rowReach * width * fringe_.links().outward(celli, facei),
                width,
                hint);
            isLate = isLate || (node && !tree.isSplit(*node));
        });
    for (const label celli : surfaceCells())
    {
        const treeNode& node = nodes_[celli];
        isLate = isLate || node.level < settings_.maxLevel;
        for (int side = 0; side < 2 * roots_.nDims() && node.level > 0; ++side)
        {
            const auto other = roots_.across(node.parent(), side);
            isLate = isLate || (other && !tree.isSplit(*other));
        }
    }
    return returnReduce(isLate, orOp<bool>());
}

refinementSigns::wishes refinementSigns::ofBodies(bool looksAhead) const
{
    const oversetZones& zones = fringe_.zones();
    const scalarList widths = rimWidths();
    wishes found;
    label hint = -1;
    const auto wishAt = [&](const point& place, label celli)
    {
        if (const auto node = nodeFor(place, widths[zones[celli]], hint))
        {
            found.try_emplace(node->code(), needed);
        }
    };
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        if (nodes_[celli].root < 0)
        {
            wishAt(mesh_.cellCentres()[celli], celli);
        }
    }
    forRims(
        mesh_,
        [&](label facei, label celli)
        {
            // A zone that is new, or has jumped, is not followed further than a
            // cell in each step
            const scalar width = widths[zones[celli]];
            const scalar step = looksAhead && mesh_.moving()
                                    ? speedingUp * mesh_.time().deltaTValue()
                                          * meshFlux(mesh_, facei)
                                          / mag(mesh_.faceAreas()[facei])
                                          / width
                                    : 0;
            const label ahead = label(
                rowReach + settings_.interval * std::clamp<scalar>(step, 0, 1));
            for (label i = 0; i <= ahead; ++i)
            {
                wishAt(
                    mesh_.faceCentres()[facei]
                        + i * width * fringe_.links().outward(celli, facei),
                    celli);
            }
        });
    return found;
}

} // namespace Foam::bfecc
