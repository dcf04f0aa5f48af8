// SPDX-License-Identifier: GPL-3.0-or-later
// Which columns of a table are its size, its quantities and its grouping.

#ifndef columnChoice_H
#define columnChoice_H

#include "sizeColumn.H"

namespace convergence
{

struct columnChoice
{
    char decimalMark;
    sizeColumn size;
    std::vector<std::size_t> quantities;
    std::vector<std::size_t> groups;
};

//- Notes name every column that is left out. name is for messages.
columnChoice chooseColumns(
    const tableCells& table,
    const tableOptions& options,
    const std::string& name,
    noteList& notes);

//- Empty, or a mark for a missing value such as - or N/A
bool isBlank(const std::string& cell);

//- The places in `names` of the wanted ones, each given in full, without its
//  unit, or by number from 1. Throws a message that starts with `context`.
std::vector<std::size_t> findNames(
    const std::vector<std::string>& names,
    const std::vector<std::string>& wanted,
    const std::string& context);

} // namespace convergence

#endif
