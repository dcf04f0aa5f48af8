// SPDX-License-Identifier: GPL-3.0-or-later
// Every n-th cell of a lattice of hexahedra, seen as a mesh of its own.

#include "subGrid.H"

#include <utility>

namespace Foam::bfecc
{

subGrid::subGrid(donorGraph& whole, label stride)
    : donorGraph(whole.nDims()),
      whole_(whole),
      stride_(stride)
{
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
        label previous = origin;
        label reached = whole_.neighbour(origin, i);
        for (label step = 1; step < stride_; ++step)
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
    return whole_.shape(wholeNodes_[n]).scaled(stride_);
}

scalar meanSpacing(donorGraph& graph, label n)
{
    scalar logSum = 0;
    label count = 0;
    for (label i = 0; i < graph.nNeighbours(n); ++i)
    {
        const label next = graph.neighbour(n, i);
        if (graph.role(next) != cellRole::absent)
        {
            logSum += log(mag(graph.centre(next) - graph.centre(n)) + VSMALL);
            ++count;
        }
    }
    return exp(logSum / max(count, label(1)));
}

} // namespace Foam::bfecc
