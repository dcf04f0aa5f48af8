// SPDX-License-Identifier: GPL-3.0-or-later
// The points and faces of a background's cells on one rank.

#pragma once

#include "treeMesh.H"

namespace Foam::bfecc
{

struct treeFace
{
    face corners;
    label owner, neighbour, patch;

    //- Orders those between two ranks alike on both
    uint64_t key;

    //- The old face whose values it takes, and whether that faced the other way
    label master;
    bool isFlipped;

    //- Unless it is that face
    std::optional<faceOrigin> origin;
};

class treeFaces
{
    const polyMesh& mesh_;
    const rootCells& roots_;
    const labelUList& rankOfRoot_;
    const cellTree &before_, &after_;
    const cellChange& cells_;

    //- The corners of all cells that may touch this rank's, with their labels once a face has them
    std::unordered_map<uint64_t, label> corners_;

    Map<label> patchToRank_;

    void findCorners();

    //- An edge's start, and the corners of finer cells that lie on it
    void addEdge(
        label rooti,
        const latticePoint& from,
        const latticePoint& to,
        label celli,
        DynamicList<label>& outline,
        uint64_t& least,
        label& first);

    std::pair<label, scalar> oldFaceAt(
        treeNode node, int side, label patchi) const;
    void findOrigin(treeFace& made, const treeNode& node, int side) const;
    void addFace(
        const treeNode& node, int side, label celli, label other, label patchi);
    void addSide(label celli, int side);

public:
    //- It appends to the points. Each new one has an old one nearby as its origin.
    DynamicList<point>& points;
    DynamicList<label>& pointOrigins;
    std::vector<treeFace> faces;

    treeFaces(
        const polyMesh& mesh,
        const rootCells& roots,
        const labelUList& rankOfRoot,
        const cellTree& before,
        const cellTree& after,
        const cellChange& cells,
        DynamicList<point>& points,
        DynamicList<label>& pointOrigins);
};

} // namespace Foam::bfecc
