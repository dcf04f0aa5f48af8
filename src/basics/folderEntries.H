// SPDX-License-Identifier: GPL-3.0-or-later
// The contents of a folder, and the dates that tell an old run from a new one.

#ifndef folderEntries_H
#define folderEntries_H

#include "numberText.H"
#include "wordTools.H"

#include <filesystem>
#include <map>

namespace convergence
{

//- Sorted. Empty if there is no such folder.
inline nameList entriesOf(const std::filesystem::path& folder)
{
    nameList names;
    std::error_code ignored;
    for (const auto& entry :
         std::filesystem::directory_iterator(folder, ignored))
    {
        names.push_back(entry.path().filename());
    }
    std::sort(names.begin(), names.end());
    return names;
}

//- The folders whose names are numbers
inline std::map<double, std::string> timeFoldersIn(
    const std::filesystem::path& folder)
{
    std::map<double, std::string> times;
    for (const std::string& name : entriesOf(folder))
    {
        const auto time = plainNumber(name);
        if (time && std::filesystem::is_directory(folder / name))
        {
            times[*time] = name;
        }
    }
    return times;
}

//- Copying a case dates its files in no useful order, but within moments
inline bool clearlyNewer(
    std::filesystem::file_time_type a, std::filesystem::file_time_type b)
{
    return a > b + std::chrono::seconds(2);
}

} // namespace convergence

#endif
