// SPDX-License-Identifier: GPL-3.0-or-later
// Tables in Tecplot's text format, with one zone or several.

#ifndef tecplotTable_H
#define tecplotTable_H

#include "tableCells.H"

namespace convergence
{

//- Whether a VARIABLES or ZONE record stands before the numbers
bool isTecplot(const std::string& contents);

//- Set the table's header and rows. name is for messages.
void readTecplot(
    tableCells& table, const std::string& contents, const std::string& name);

} // namespace convergence

#endif
