// SPDX-License-Identifier: GPL-3.0-or-later
// Splits the rows of a table into cells, under its header.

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

        //- The title of its zone, in a Tecplot file
        std::string zone{};
    };

    //- A space stands for any run of spaces and tabs
    char separator = ' ';

    //- Whether the first column is "cells"
    bool countsCells = false;

    //- Without a header, the columns are called "column 1" and so on
    bool named = true;

    row header{};

    //- Each as long as the header. Empty rows and columns are gone.
    std::vector<row> rows;

    //- name is for messages
    tableCells(const std::string& text, const std::string& name);

    //- sizeName helps to find a header whose size column has an unusual name
    tableCells(
        const std::string& text,
        const std::string& name,
        const std::string& sizeName);

    void dropColumn(std::size_t column);
};

} // namespace convergence

#endif
