// SPDX-License-Identifier: GPL-3.0-or-later
// Every n-th cell of a lattice of hexahedra, seen as a mesh of its own.

#pragma once

#include "donorGraph.H"

#include <unordered_map>

namespace Foam::bfecc
{

//- The paper's remedy for a target finer than the donors: go back from the
//  sub-grid whose spacing is nearest to theirs.
class subGrid : public donorGraph
{
    struct axis
    {
        vector unit;
        label stride;
    };

    donorGraph& whole_;
    std::vector<axis> axes_;
    std::vector<label> wholeNodes_;
    std::unordered_map<label, label> ownNodes_;

    //- Cells order their sides as they like, so an axis is known by direction
    label strideAlong(const vector& way) const;

    void load(label n) override;

public:
    //- Until matchSpacing is called it has every cell, and of any shape
    explicit subGrid(donorGraph& whole);

    //- Before any node is used, give each axis of an acceptor the stride that
    //  comes nearest to a donor's spacing. Both are nodes of the whole mesh.
    void matchSpacing(label acceptor, label donor);

    //- This graph's number for a node of the whole mesh
    label nodeFor(label wholeNode);

    convexCell shape(label n) override;
};

} // namespace Foam::bfecc
