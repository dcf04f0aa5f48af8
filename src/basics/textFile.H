// SPDX-License-Identifier: GPL-3.0-or-later
// Text files in the encodings that editors and spreadsheets save.

#ifndef textFile_H
#define textFile_H

#include "noteList.H"

#include <filesystem>
#include <string_view>

namespace convergence
{

//- The file as UTF-8, with \n for every line end and plain spaces and minus
//  signs for typographic ones. Reads no further than the limit.
std::string readTextFile(
    const std::filesystem::path& path,
    std::size_t maxMebibytes,
    noteList& notes);

//- Without spaces and tabs at its ends
std::string_view trimmed(std::string_view text);

} // namespace convergence

#endif
