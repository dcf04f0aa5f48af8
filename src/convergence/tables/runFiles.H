// SPDX-License-Identifier: GPL-3.0-or-later
// Which of a function object's files belong to the latest run.

#ifndef runFiles_H
#define runFiles_H

#include "wordTools.H"

#include <filesystem>
#include <map>

namespace convergence
{

//- The copies of one file that runs and restarts have left
struct runFiles
{
    //- In order of their start times
    std::vector<std::filesystem::path> current;

    //- Those that a newer run has made void, or that hold no row
    std::vector<std::filesystem::path> passedOver;

    bool hasFileCalled(const std::string& name) const;
};

//- By the name that the first run gave the file. A newer run makes void every
//  file that starts at the same time or later.
std::map<std::string, runFiles> runsIn(const std::filesystem::path& folder);

} // namespace convergence

#endif
