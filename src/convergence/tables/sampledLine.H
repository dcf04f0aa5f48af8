// SPDX-License-Identifier: GPL-3.0-or-later
// The values along a line that the function object sets has written.

#ifndef sampledLine_H
#define sampledLine_H

#include "noteList.H"
#include "wordTools.H"

#include <filesystem>

namespace convergence
{

//- Whether the name is that of a line in the format raw or csv
bool isSampledLine(const std::filesystem::path& file);

struct sampledLine
{
    //- Such as y, if the file tells
    std::string axis = "Position";

    //- Rising
    std::vector<double> positions;

    nameList names;

    //- By name and position
    std::vector<std::vector<double>> values;

    sampledLine(const std::filesystem::path& file, noteList& notes);
};

} // namespace convergence

#endif
