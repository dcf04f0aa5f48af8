// SPDX-License-Identifier: GPL-3.0-or-later
// Which of a function object's files belong to the latest run.

#include "runFiles.H"

#include "folderEntries.H"
#include "textFile.H"

#include <fstream>

namespace
{

using namespace convergence;
namespace fs = std::filesystem;

struct datedFile
{
    fs::path path;
    double start;
    fs::file_time_type date;

    //- Of the first run's file, if this one was written beside it
    std::optional<fs::file_time_type> replacedDate;

    bool voids(const datedFile& other) const
    {
        if (start == other.start)
        {
            const bool near = !clearlyNewer(date, other.date)
                              && !clearlyNewer(other.date, date);
            return near
                           && replacedDate.has_value()
                                  != other.replacedDate.has_value()
                       ? replacedDate.has_value()
                       : std::tie(date, path)
                             > std::tie(other.date, other.path);
        }

        // Quick runs lie moments apart too, but no copy would part a folder
        const bool between =
            replacedDate && *replacedDate < other.date && other.date < date;
        return start < other.start
               && (between || clearlyNewer(date, other.date));
    }
};

//- A second run writes force_0.dat, or force_1.dat, beside force.dat
std::string firstName(const fs::path& file)
{
    const std::string stem = file.stem();
    const std::size_t cut = stem.rfind('_');
    if (file.extension() == ".dat" && cut != std::string::npos
        && plainNumber(stem.substr(cut + 1)))
    {
        std::string first = stem.substr(0, cut) + ".dat";
        if (fs::exists(file.parent_path() / first)
            || stem.substr(cut + 1) == file.parent_path().filename())
        {
            return first;
        }
    }
    return file.filename();
}

bool hasRows(const fs::path& file)
{
    std::ifstream stream(file);
    for (std::string line; std::getline(stream, line);)
    {
        const std::size_t first = line.find_first_not_of(" \t\r");
        if (first != std::string::npos && line[first] != '#')
        {
            return true;
        }
    }

    // The reader has the message for a file that cannot be opened
    return !stream.is_open();
}

} // namespace

bool convergence::runFiles::hasFileCalled(const std::string& name) const
{
    return std::any_of(
        current.begin(),
        current.end(),
        [&](const fs::path& file)
        { return file.filename() == name || file.stem() == name; });
}

std::map<std::string, convergence::runFiles> convergence::runsIn(
    const fs::path& folder)
{
    std::map<std::string, runFiles> runs;
    std::map<std::string, std::vector<datedFile>> copies;
    for (const auto& [start, startName] : timeFoldersIn(folder))
    {
        for (const std::string& name : entriesOf(folder / startName))
        {
            const fs::path file = folder / startName / name;
            if (name.front() == '.' || name.back() == '~'
                || !fs::is_regular_file(file))
            {
                continue;
            }
            const fs::path first = file.parent_path() / firstName(file);
            datedFile copy{file, start, fs::last_write_time(file), {}};
            if (first != file && fs::exists(first))
            {
                copy.replacedDate = fs::last_write_time(first);
            }
            hasRows(file) ? copies[first.filename()].push_back(copy)
                          : runs[first.filename()].passedOver.push_back(file);
        }
    }

    for (const auto& [name, files] : copies)
    {
        for (const datedFile& file : files)
        {
            const bool isVoid = std::any_of(
                files.begin(),
                files.end(),
                [&](const datedFile& other) { return other.voids(file); });
            (isVoid ? runs[name].passedOver : runs[name].current)
                .push_back(file.path);
        }
    }
    return runs;
}
