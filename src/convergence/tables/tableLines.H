// SPDX-License-Identifier: GPL-3.0-or-later
// The lines of a table's text, and the cells of one line.

#ifndef tableLines_H
#define tableLines_H

#include "wordTools.H"

namespace convergence
{

//- The unread rest of a text
struct lineReader
{
    std::string_view rest;
    int line = 0;

    //- With keepQuoted, a line break inside a quoted cell does not end the line
    std::string_view next(bool keepQuoted = false);
};

//- Empty rows, comments, and rules such as |---|---|
bool carriesNothing(std::string_view line);

bool startsWithNumber(std::string_view line);

//- With either decimal mark
bool isNumber(std::string_view cell);

//- A space stands for a tab, or for leastGap spaces. Empty cells at the end
//  are dropped, and so are all from just past the limit of columns.
nameList splitCells(
    std::string_view line, char separator, std::size_t leastGap = 1);

//- Between spaces, a name may itself hold spaces: "Cd [-]", "drag force"
nameList splitSpacedHeader(std::string_view line, std::size_t columns);

nameList withoutEmpty(nameList cells);

} // namespace convergence

#endif
