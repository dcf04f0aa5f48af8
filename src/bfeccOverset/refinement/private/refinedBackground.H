// SPDX-License-Identifier: GPL-3.0-or-later
// A background that follows a tree of cells.

#pragma once

#include "refinementSigns.H"
#include "meshChange.H"
#include <functional>

namespace Foam::bfecc
{

class refinedBackground
{
    const fringeView& fringe_;
    fvMesh& mesh_;
    const refinementSettings settings_;
    const rootCells roots_;
    cellTree tree_;

    //- Each cell's; a body's cells have no root
    std::vector<treeNode> nodes_;

    bool isChanging_ = false;

    //- The cells that were wanted when the limit last held them back
    scalar nWanted_ = 0;

    //- Collective
    void findNodes();
    cellTree wantedTree(bool hasFlow);
    void change(
        const cellTree& next,
        const std::function<void(const mapPolyMesh&)>& follow);

public:
    //- Collective. Stops if the background is unfit.
    refinedBackground(const fringeView& fringe, refinementSettings settings);

    const refinementSettings& settings() const { return settings_; }
    const rootCells& roots() const { return roots_; }
    const std::vector<treeNode>& nodes() const { return nodes_; }
    scalar nWanted() const { return nWanted_; }

    //- Collective. For each root, the lowest rank that has a part of it.
    labelList rankOfRoots() const;

    //- Collective. The ranks for all cells that make each root whole; none if each is.
    std::optional<labelList> ranksForWholeRoots() const;

    //- Collective. If it is due or urgent; true if any cell has changed. follow must call the mesh's updateMesh.
    bool adapt(
        bool isDue,
        bool hasFlow,
        const std::function<void(const mapPolyMesh&)>& follow);

    //- Collective. For a change that is not its own.
    void follow(const meshChange& change);
};

} // namespace Foam::bfecc
