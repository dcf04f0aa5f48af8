// SPDX-License-Identifier: GPL-3.0-or-later
// Unbounded grids of hexahedra, of which only the cells in use are held.

#ifndef bfecc_latticeGraph_H
#define bfecc_latticeGraph_H

#include "donorGraph.H"
#include "tensor.H"

#include <array>
#include <functional>
#include <map>

namespace Foam::bfecc
{

//- The centre of cell (i j k) is p + warp(p), with p = origin + (axes & ijk).
//  The axes must keep the unused directions of a 1-D or 2-D grid apart.
struct lattice
{
    tensor axes = tensor::I;
    point origin = Zero;

    //- Moves the centres, but leaves the cells their shape. May be empty.
    std::function<vector(const point&)> warp = nullptr;

    //- A cell's role, from p. If empty, all cells are calculated.
    std::function<cellRole(const point&)> role = nullptr;
};

//- Any number of lattices, which overlap as the zones of a case do
class latticeGraph : public donorGraph
{
    //- The indices i, j and k, then the zone
    using address = std::array<label, 4>;

    std::vector<lattice> zones_;
    std::vector<address> addresses_;
    std::map<address, label> nodes_;

    label nodeAt(const address& where);
    vector inUse(vector v) const;
    void load(label n) override;

public:
    latticeGraph(label nDims, std::vector<lattice> zones);

    //- The cell of a zone that holds a point, were it not for the warp
    label nodeNear(label zone, const point& position);

    convexCell shape(label n) override;
};

} // namespace Foam::bfecc

#endif
