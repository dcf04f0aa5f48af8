// SPDX-License-Identifier: GPL-3.0-or-later
// Works out whether a table has decimal points or commas.

#ifndef decimalMark_H
#define decimalMark_H

#include "tableCells.H"

#include <set>

namespace convergence
{

//- Where a cell is and what it holds, for a message
std::string placeOf(
    const tableCells& table, const tableCells::row& row, std::size_t column);

//- '.' or ',', from these columns. Those that are counts hold whole numbers.
//  Throws where the table does not tell.
char findDecimalMark(
    const tableCells& table,
    const std::set<std::size_t>& columns,
    const std::set<std::size_t>& counts,
    const std::string& name);

} // namespace convergence

#endif
