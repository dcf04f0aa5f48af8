// SPDX-License-Identifier: GPL-3.0-or-later
// The values of some quantities on three or more grids.

#ifndef quantityTable_H
#define quantityTable_H

#include "observedOrder.H"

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

        //- What writing each as text may have lost. Empty if unknown.
        std::vector<double> roundOffs{};
    };

    std::vector<std::string> names;

    //- The finest comes first
    std::vector<grid> grids;

    //- Known whenever the cell counts are
    std::optional<int> dimension;

    std::string spacingLabel = "Grid spacing h";

    //- Those of this grid and the next two
    refinementRatios ratiosFrom(std::size_t finest) const
    {
        const double medium = grids[finest + 1].spacing;
        return {
            grids[finest + 2].spacing / medium, medium / grids[finest].spacing};
    }
};

} // namespace convergence

#endif
