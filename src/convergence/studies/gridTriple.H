// SPDX-License-Identifier: GPL-3.0-or-later
// One quantity on three consecutive grids, and the doubts about it.

#ifndef gridTriple_H
#define gridTriple_H

#include "limitedIndex.H"
#include "quantityTable.H"

namespace convergence
{

enum class doubt
{
    //- The differences do not shrink
    growing,

    oscillating,

    //- The fine value is 0
    zeroValue,

    implausibleOrder,
    closeGrids,

    //- Rounding alone could make a difference, or hide it
    rounded
};

//- As in the CSV file
const char* doubtName(doubt kind);

struct gridTriple
{
    const quantityTable::grid& fine;
    const quantityTable::grid& medium;
    const quantityTable::grid& coarse;

    //- Coarse, medium and fine
    std::array<double, 3> values;

    refinementRatios ratios;
    gridConvergence result;
    limitedIndex limited;
    std::optional<double> nasaGci;
    std::optional<double> targetSpacing;
    std::optional<double> targetCells;
    std::vector<doubt> doubts;

    //- The table must outlive this object
    gridTriple(
        const quantityTable& table,
        std::size_t quantity,
        std::size_t finest,
        double targetGci,
        const orderLimits& limits);

    //- Celik's e_a, e_ext, and the limited uncertainty as a GCI
    std::optional<double> relativeChange() const;
    std::optional<double> relativeError() const;
    std::optional<double> limitedGci() const;

    //- The names of the doubts, between spaces
    std::string warnings() const;
};

} // namespace convergence

#endif
