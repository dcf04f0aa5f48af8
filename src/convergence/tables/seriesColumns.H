// SPDX-License-Identifier: GPL-3.0-or-later
// The columns in a row of a function object's file, and their names.

#ifndef seriesColumns_H
#define seriesColumns_H

#include "wordTools.H"

#include <optional>

namespace convergence
{

//- The words of each column: three for "(1 2 3)"
using seriesRow = std::vector<nameList>;

seriesRow splitSeriesRow(std::string_view line);

//- Such as x or xy, for one of so many components
std::string componentSuffix(std::size_t index, std::size_t width);

//- The names in the last comment line, if there is one for each column
std::optional<nameList> headerFor(
    const nameList& comments, std::size_t columns);

//- One value that the rows of a file give
struct seriesColumn
{
    std::string name;

    //- The words of the row that add up to it; the time is word 0
    std::vector<std::size_t> words;
};

//- Empty unless the comments above the row name its columns. Probes are named
//  after the stem of their file.
std::vector<seriesColumn> seriesColumns(
    const nameList& comments, std::string_view line, const std::string& stem);

} // namespace convergence

#endif
