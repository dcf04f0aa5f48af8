// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where the background is to be fine.

#pragma once

#include "cellTree.H"
#include "fringeView.H"
#include "refinementSettings.H"
#include <unordered_map>

namespace Foam::bfecc
{

//- That a node be split. At the limit of the cells, those of least weight give way.
struct splitWish
{
    treeNode node;
    scalar weight;
};

class refinementSigns
{
    using wishes = std::unordered_map<uint64_t, scalar>;

    const fringeView& fringe_;
    const fvMesh& mesh_ = fringe_.mesh();
    const refinementSettings& settings_;
    const rootCells& roots_;
    const std::vector<treeNode>& nodes_;

    bool isLive(label celli) const
    {
        return nodes_[celli].root >= 0
               && fringe_.cellTypes()[celli] != holeCell;
    }

    //- For each zone, the mean width of the cells on its rim. Collective.
    scalarList rimWidths() const;

    //- The node whose splitting makes the cells at a point as fine as a width; none if they are so as roots
    std::optional<treeNode> nodeFor(
        const point& place, scalar width, label& hint) const;

    //- Collective. The background's cells that a free surface passes through.
    labelList surfaceCells() const;

    //- Towards a level, by one step from the cell's own
    void wishLevel(wishes& found, label celli, int level, scalar weight) const;

    //- From the change across each cell over the tolerance
    void wishByChange(wishes& found, const scalarField& changes) const;

    //- Stops with the valid names if there is no such field. A vector gives its length.
    scalarField valuesOf(const word& name) const;

    // All are collective
    wishes ofBodies(bool looksAhead) const;
    wishes ofVorticity() const;
    wishes ofGradients() const;
    wishes ofPlaces() const;

    //- With so many rings of nodes round each
    void widen(wishes& found, int rings) const;

public:
    //- What may never give way
    static constexpr scalar needed = GREAT;

    refinementSigns(
        const fringeView& fringe,
        const refinementSettings& settings,
        const rootCells& roots,
        const std::vector<treeNode>& nodes)
        : fringe_(fringe),
          settings_(settings),
          roots_(roots),
          nodes_(nodes)
    {
    }

    //- Collective. Whether a body's mesh or a free surface is about to leave the fine cells.
    bool isUrgent(const cellTree& tree) const;

    //- Collective. Those of all ranks, the weightiest first. Without a flow, only bodies and boxes count.
    std::vector<splitWish> all(bool hasFlow) const;
};

} // namespace Foam::bfecc
