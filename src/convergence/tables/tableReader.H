// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a user's table of quantities against grid spacing or cell count.

#ifndef tableReader_H
#define tableReader_H

#include "columnName.H"
#include "noteList.H"
#include "quantityTable.H"

#include <filesystem>

namespace convergence
{

struct tableOptions
{
    //- Needed to turn cell counts into spacings
    std::optional<int> dimension;

    //- '.' or ',', where the file does not show which
    std::optional<char> decimalMark;

    //- Columns, by name or by number from 1. Empty for the usual choice.
    std::string size{};
    std::vector<std::string> quantities{};
    std::vector<std::string> groups{};

    //- In place of what the size column's name says
    std::optional<sizeKind> sizeIs{};
};

//- One table for each zone or group of rows. If there are several, their
//  quantities are called GROUP/NAME.
std::vector<quantityTable> readTables(
    const std::filesystem::path& path,
    const tableOptions& options,
    noteList& notes);

//- Throws if the file has several zones or groups
quantityTable readTable(
    const std::filesystem::path& path,
    const tableOptions& options,
    noteList& notes);

} // namespace convergence

#endif
