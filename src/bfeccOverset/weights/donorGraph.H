// SPDX-License-Identifier: GPL-3.0-or-later
// All that the weights know of a mesh: cell centres and face neighbours.

#pragma once

#include "convexCell.H"
#include "tieBreak.H"

#include <cstdint>
#include <vector>

namespace Foam::bfecc
{

//- From the best donor to the worst
enum class cellRole : std::uint8_t
{
    calculated,
    acceptor,
    hole,
    absent
};

//- Stands for the missing neighbour beyond a boundary face
constexpr label noNode = -1;

//- Nodes are cells, numbered by the graph and loaded on first use. Points use
//  their first nDims() components; the others are zero.
class donorGraph
{
    struct node
    {
        point centre = Zero;
        label firstLink = 0;
        label loadedIn = -1;
        std::int16_t nLinks = 0;
        cellRole role = cellRole::absent;
        bool isHex = false;
    };

    label nDims_;
    label generation_ = 0;
    std::vector<node> nodes_;
    std::vector<label> links_;

    const node& at(label n)
    {
        if (nodes_[n].loadedIn != generation_)
        {
            load(n);
        }
        return nodes_[n];
    }

protected:
    //- Make a node that is not yet loaded
    label addNode();

    //- Give a node its neighbours, which it keeps for good. Those of a
    //  hexahedron are 2 nDims() long, with opposite sides at 2d and 2d + 1.
    void link(label n, const std::vector<label>& neighbours, bool isHex);

    bool isLinked(label n) const { return nodes_[n].nLinks > 0; }

    //- Set what changes with time. The node then counts as loaded.
    void place(label n, const point& centre, cellRole role);

    bool isLoaded(label n) const { return nodes_[n].loadedIn == generation_; }

    //- Have a node loaded again on its next use, and absent until then
    void unload(label n);

    //- Have every node loaded again on its next use
    void unloadAll() { ++generation_; }

    void forgetAll();

    //- Call link (once) and place for the node, or unload if it is not to hand
    virtual void load(label n) = 0;

public:
    explicit donorGraph(label nDims);
    virtual ~donorGraph() = default;

    label nDims() const { return nDims_; }
    label nNodes() const { return label(nodes_.size()); }

    point centre(label n) { return at(n).centre; }
    cellRole role(label n) { return n < 0 ? cellRole::absent : at(n).role; }
    bool isHex(label n) { return at(n).isHex; }
    label nNeighbours(label n) { return at(n).nLinks; }
    label neighbour(label n, label i) { return links_[at(n).firstLink + i]; }

    //- The next cell on the grid line that runs from one cell through its
    //  neighbour, or noNode
    label beyond(label from, label through);

    //- Only the bases that use overlap volumes ask for this
    virtual convexCell shape(label n) = 0;

    //- False if the present row has met a node that is not to hand.
    //  Whatever is computed then is thrown away.
    virtual bool complete() const { return true; }
};

//- The nodes of a graph that may serve as donors
struct donorSet
{
    donorGraph& graph;
    cellRole worst;

    bool has(label n) const { return graph.role(n) <= worst; }
};

//- A point to interpolate to
struct target
{
    point position;

    //- A node near it
    label seed;

    //- +1 or -1: the way along tieBreak that settles a tie between two cells
    scalar lean = 1;

    //- The cell around it, for the bases that use overlap volumes
    const convexCell* shape = nullptr;
};

} // namespace Foam::bfecc
