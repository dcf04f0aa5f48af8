// SPDX-License-Identifier: GPL-3.0-or-later
// Every n-th cell of a lattice of hexahedra, seen as a mesh of its own.

#include "subGrid.H"
#include "cellMetric.H"

#include <utility>

namespace Foam::bfecc
{

namespace
{

constexpr scalar longestStride = 64;

//- From a node to a neighbour. A hexahedron that has none there mirrors its
//  opposite side; failing that it is zero.
vector stepTo(donorGraph& graph, label n, label side)
{
    const label next = graph.neighbour(n, side);
    if (graph.role(next) != cellRole::absent)
    {
        return graph.centre(next) - graph.centre(n);
    }
    const label opposite =
        graph.isHex(n) ? graph.neighbour(n, side ^ 1) : noNode;
    return graph.role(opposite) == cellRole::absent
               ? vector::zero
               : graph.centre(n) - graph.centre(opposite);
}

} // namespace

subGrid::subGrid(donorGraph& whole)
    : donorGraph(whole.nDims()),
      whole_(whole)
{
}

void subGrid::matchSpacing(label acceptor, label donor)
{
    if (!whole_.isHex(acceptor))
    {
        return;
    }

    symmTensor moment = Zero;
    const label nSides = whole_.nNeighbours(donor);
    for (label side = 0; side < nSides; ++side)
    {
        moment += sqr(stepTo(whole_, donor, side)) * nDims() / nSides;
    }
    const cellMetric inDonors(moment);

    for (label side = 0; side < 2 * nDims(); side += 2)
    {
        const vector step = (stepTo(whole_, acceptor, side + 1)
                             - stepTo(whole_, acceptor, side))
                            / 2;
        if (magSqr(step) > 0)
        {
            // Just under a half, so that round-off does not decide a ratio
            // of 1.5
            const scalar stride = 1 / mag(inDonors(step)) + 0.499;
            axes_.push_back(
                {step / mag(step),
                 label(min(max(stride, scalar(1)), longestStride))});
        }
    }
}

label subGrid::strideAlong(const vector& way) const
{
    label stride = 1;
    scalar closest = 0;
    for (const axis& a : axes_)
    {
        if (mag(a.unit & way) > closest)
        {
            closest = mag(a.unit & way);
            stride = a.stride;
        }
    }
    return stride;
}

label subGrid::nodeFor(label wholeNode)
{
    if (wholeNode == noNode)
    {
        return noNode;
    }
    const auto [entry, isNew] = ownNodes_.try_emplace(wholeNode, nNodes());
    if (isNew)
    {
        addNode();
        wholeNodes_.push_back(wholeNode);
    }
    return entry->second;
}

void subGrid::load(label n)
{
    const label origin = wholeNodes_[n];
    std::vector<label> neighbours;
    for (label i = 0; i < whole_.nNeighbours(origin); ++i)
    {
        const label stride =
            axes_.empty() ? 1 : strideAlong(stepTo(whole_, origin, i));
        label previous = origin;
        label reached = whole_.neighbour(origin, i);
        for (label step = 1; step < stride; ++step)
        {
            previous = std::exchange(reached, whole_.beyond(previous, reached));
        }
        neighbours.push_back(nodeFor(reached));
    }
    link(n, neighbours, whole_.isHex(origin));
    place(n, whole_.centre(origin), whole_.role(origin));
}

convexCell subGrid::shape(label n)
{
    convexCell cell = whole_.shape(wholeNodes_[n]);
    label longest = 1;
    for (halfSpace& face : cell.faces)
    {
        const label stride = strideAlong(face.normal);
        face.offset *= stride;
        longest = max(longest, stride);
    }
    cell.lower *= longest;
    cell.upper *= longest;
    return cell;
}

} // namespace Foam::bfecc
