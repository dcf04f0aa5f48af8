// SPDX-License-Identifier: GPL-3.0-or-later
// All that the weights know of a mesh: cell centres and face neighbours.

#include "donorGraph.H"

namespace Foam::bfecc
{

donorGraph::donorGraph(label nDims)
    : nDims_(nDims)
{
}

label donorGraph::addNode()
{
    nodes_.emplace_back();
    return nNodes() - 1;
}

void donorGraph::link(label n, const std::vector<label>& neighbours, bool isHex)
{
    nodes_[n].firstLink = label(links_.size());
    nodes_[n].nLinks = std::int16_t(neighbours.size());
    nodes_[n].isHex = isHex;
    links_.insert(links_.end(), neighbours.begin(), neighbours.end());
}

void donorGraph::place(label n, const point& centre, cellRole role)
{
    nodes_[n].centre = centre;
    nodes_[n].role = role;
    nodes_[n].loadedIn = generation_;
}

void donorGraph::unload(label n)
{
    nodes_[n].role = cellRole::absent;
    nodes_[n].loadedIn = -1;
}

void donorGraph::forgetAll()
{
    nodes_.clear();
    links_.clear();
}

label donorGraph::beyond(label from, label through)
{
    if (through == noNode || !isHex(through))
    {
        return noNode;
    }
    const label* sides = &links_[nodes_[through].firstLink];
    for (label i = 0; i < 2 * nDims_; ++i)
    {
        if (sides[i] == from)
        {
            return sides[i ^ 1];
        }
    }
    return noNode;
}

} // namespace Foam::bfecc
