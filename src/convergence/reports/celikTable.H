// SPDX-License-Identifier: GPL-3.0-or-later
// The table by which Celik et al., J. Fluids Eng. 130 (2008), report errors.

#ifndef celikTable_H
#define celikTable_H

#include "gridTriple.H"
#include "textTable.H"

namespace convergence
{

class celikTable
{
    //- The first names the rows, and each other is a quantity
    std::vector<std::vector<tableCell>> columns_;

public:
    void add(const std::string& name, const gridTriple& grids);

    //- There must be a quantity
    textTable table() const;
};

} // namespace convergence

#endif
