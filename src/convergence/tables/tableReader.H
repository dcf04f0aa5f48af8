// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a user's table of quantities against grid spacing or cell count.

#ifndef tableReader_H
#define tableReader_H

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
};

quantityTable readTable(
    const std::filesystem::path& path,
    const tableOptions& options,
    noteList& notes);

} // namespace convergence

#endif
