// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the header of a table among titles and comments.

#ifndef tableHeader_H
#define tableHeader_H

#include "tableLines.H"

namespace convergence
{

struct tableHeader
{
    //- Its next line is the header or, without one, the first row
    lineReader start;

    char separator = ' ';
    bool named = true;
};

//- name is for messages. sizeName is the user's for the size column, or empty.
tableHeader findHeader(
    std::string_view contents,
    const std::string& name,
    const std::string& sizeName);

//- A header may be a comment
std::string_view withoutHash(std::string_view line);

//- Such as "[m], [-]"
bool isUnitRow(std::string_view line);

} // namespace convergence

#endif
