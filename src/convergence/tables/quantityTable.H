// SPDX-License-Identifier: GPL-3.0-or-later
// The values of some quantities on three or more grids.

#ifndef quantityTable_H
#define quantityTable_H

#include <optional>
#include <string>
#include <vector>

namespace convergence
{

struct quantityTable
{
    struct grid
    {
        double spacing;
        std::optional<double> cells;

        //- One for each name
        std::vector<double> values;
    };

    std::vector<std::string> names;

    //- The finest comes first
    std::vector<grid> grids;

    //- Known whenever the cell counts are
    std::optional<int> dimension;

    std::string spacingLabel = "Grid spacing h";
};

} // namespace convergence

#endif
