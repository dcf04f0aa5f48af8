// SPDX-License-Identifier: GPL-3.0-or-later
// The interpolation tests of Dong, Liu and Tang, and the orders they print.

#ifndef bfecc_paperTable_H
#define bfecc_paperTable_H

#include "latticeError.H"

#include <string>

namespace Foam::bfecc
{

constexpr label nPaperGrids = 4;

struct tableColumn
{
    std::string name;
    scheme choices;
    label theory;

    //- The paper's three orders, from coarse to fine; empty if it has none
    std::vector<scalar> printed = {};
};

struct paperTable
{
    std::string name;
    std::string title;
    knownField field;

    //- The grids, for a donor spacing
    std::function<latticePair(scalar)> grids;

    std::vector<tableColumn> columns;

    //- The first spacing; each other is half the last
    scalar coarsest = 0.05;
    label nGrids = nPaperGrids;

    //- More are needed where each target lies differently among its donors
    label nPlaces = 100;
};

//- In the paper's order, followed by those that it only describes
std::vector<paperTable> allTables();

} // namespace Foam::bfecc

#endif
