// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a mesh the background that a tree describes.

#pragma once

#include "cellTree.H"
#include "mapPolyMesh.H"
#include <unordered_map>

namespace Foam::bfecc
{

//- How the cells of one rank change. Each root lies on one rank, whole.
struct cellChange
{
    //- For each new cell: its node, whose root is -1 in a body's mesh; and the old cell, or the first, that it comes from
    std::vector<treeNode> nodes;
    labelList origins;

    //- Each old cell that is split, and the first of its children, which follow each other
    std::vector<std::pair<label, label>> splits;

    //- Each new cell that others merge into, and those
    std::vector<std::pair<label, labelList>> merges;

    std::unordered_map<uint64_t, label> oldCellOf, newCellOf;

    cellChange(const cellTree& tree, const std::vector<treeNode>& oldNodes);
};

//- A new face that is not an old one
struct faceOrigin
{
    label face;

    //- The old faces that make it up, or the one that it is a part of; none within an old cell. Each has its sense.
    std::vector<std::pair<label, scalar>> parts;
};

//- Collective. It changes the points, faces and zones; the mesh's updateMesh must follow. The origins are in the faces' order.
autoPtr<mapPolyMesh> remesh(
    polyMesh& mesh,
    const rootCells& roots,
    const labelUList& rankOfRoot,
    const cellTree& before,
    const cellTree& after,
    const cellChange& cells,
    std::vector<faceOrigin>& origins);

} // namespace Foam::bfecc
