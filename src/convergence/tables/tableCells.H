// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the header of a table in a text, and splits its rows into cells.

#ifndef tableCells_H
#define tableCells_H

#include <string>
#include <vector>

namespace convergence
{

struct tableCells
{
    static constexpr std::size_t maxRows = 200;
    static constexpr std::size_t maxColumns = 1000;
    static constexpr std::size_t maxCellLength = 500;

    struct row
    {
        int line;
        std::vector<std::string> cells;
    };

    //- A space stands for any run of spaces and tabs
    char separator = ' ';

    //- Whether the first column is "cells" rather than "h"
    bool countsCells = false;

    row header{};

    //- Each as long as the header. Empty rows and columns are gone.
    std::vector<row> rows;

    //- name is for messages
    tableCells(const std::string& text, const std::string& name);

    void dropColumn(std::size_t column);
};

} // namespace convergence

#endif
