// SPDX-License-Identifier: GPL-3.0-or-later
// A bounded graph held as a plain list, which a test can move and renumber.

#ifndef listGraph_H
#define listGraph_H

#include "Random.H"
#include "rowBuilder.H"

namespace Foam::bfecc
{

struct listedCell
{
    point centre;
    std::vector<label> neighbours;
    cellRole role = cellRole::calculated;
    bool isHex = true;
};

//- Cell i + n (j + n k) has its centre at (i j k)
std::vector<listedCell> unitBlock(label nDims, label n);

//- A random vector with components from -1 to 1 in the directions in use
vector randomVector(Random& random, label nDims);

class listGraph : public donorGraph
{
    std::vector<listedCell> cells_;

    void load(label n) override;

public:
    listGraph(label nDims, std::vector<listedCell> cells);

    //- A unit cube, whatever the centres are
    convexCell shape(label) override;

    label nearestTo(const point& position) const;

    //- The row at a position, seeded by the nearest cell
    acceptorRow rowAt(const point& position, const scheme& choices = {});

    //- The highest degree, up to 2, at which every monomial comes out right
    label degreeOf(const weightRow& row, const point& position);
};

} // namespace Foam::bfecc

#endif
