// SPDX-License-Identifier: GPL-3.0-or-later
// The column of a table that tells the grids apart, and what it measures.

#ifndef sizeColumn_H
#define sizeColumn_H

#include "tableCells.H"
#include "tableReader.H"

namespace convergence
{

struct sizeColumn
{
    std::size_t index;
    columnName meaning;

    //- For each row; empty where the cell is not a positive number
    std::vector<std::optional<double>> sizes;

    sizeColumn(const tableCells& table, std::size_t column, char decimalMark);

    bool varies() const;

    //- Whether its sizes go with the other's, as those of one set of grids do
    bool agreesWith(const sizeColumn& other) const;
};

//- The number of a size such as "1.2M" or "5 mm", and what follows it
std::pair<std::string, std::string> splitSuffix(const std::string& cell);

//- The best of the candidates, with its kind settled. Throws where the table
//  and the options leave a doubt. name is for messages.
sizeColumn chooseSize(
    const tableCells& table,
    std::vector<sizeColumn> candidates,
    const tableOptions& options,
    const std::string& name,
    noteList& notes);

} // namespace convergence

#endif
