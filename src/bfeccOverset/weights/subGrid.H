// SPDX-License-Identifier: GPL-3.0-or-later
// Every n-th cell of a lattice of hexahedra, seen as a mesh of its own.

#ifndef bfecc_subGrid_H
#define bfecc_subGrid_H

#include "donorGraph.H"

#include <unordered_map>

namespace Foam::bfecc
{

//- The paper's remedy for a target finer than the donors: go back from the
//  sub-grid whose spacing is nearest to theirs.
class subGrid : public donorGraph
{
    donorGraph& whole_;
    label stride_;
    std::vector<label> wholeNodes_;
    std::unordered_map<label, label> ownNodes_;

    void load(label n) override;

public:
    //- With a stride of 1 the cells may have any shape
    subGrid(donorGraph& whole, label stride);

    //- This graph's number for a node of the whole mesh
    label nodeFor(label wholeNode);

    convexCell shape(label n) override;
};

//- The geometric mean of the distances from a node to its neighbours
scalar meanSpacing(donorGraph& graph, label n);

} // namespace Foam::bfecc

#endif
