// SPDX-License-Identifier: GPL-3.0-or-later
// A search for the nearest centre among some cells of a grid.

#ifndef nearestCentre_H
#define nearestCentre_H

#include "cellGrid.H"

#include <memory>

namespace convergence
{

class nearestCentre
{
    struct searchTree;
    std::unique_ptr<searchTree> tree_;

public:
    //- The grid must outlive this object, and cells must not be empty
    nearestCentre(const cellGrid& grid, std::vector<int> cells);
    ~nearestCentre();

    int find(const position& point) const;
};

} // namespace convergence

#endif
