// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the output of function objects into time series and sampled lines.

#include "functionChoice.H"

#include "folderEntries.H"
#include "functionOutput.H"
#include "lineStudy.H"
#include "sampledLine.H"

#include <set>

namespace
{

using namespace convergence;
namespace fs = std::filesystem;

std::set<std::string> filesOf(const fs::path& function)
{
    std::set<std::string> files;
    for (const auto& [time, name] : timeFoldersIn(function))
    {
        const nameList entries = entriesOf(function / name);
        files.insert(entries.begin(), entries.end());
    }
    return files;
}

//- The folders that hold times. Those of a mesh region lie one deeper.
void findFunctions(
    const fs::path& root, const fs::path& below, int depth, nameList& found)
{
    for (const std::string& name : entriesOf(root / below))
    {
        if (!timeFoldersIn(root / below / name).empty())
        {
            found.push_back(below / name);
        }
        else if (depth > 0)
        {
            findFunctions(root, below / name, depth - 1, found);
        }
    }
}

} // namespace

void convergence::functionChoice::add(
    const pathList& cases, const std::string& selection)
{
    const functionSelection chosen(cases.back() / "postProcessing", selection);
    const fs::path function = chosen.file.empty()
                                  ? fs::path(selection)
                                  : fs::path(selection).parent_path();
    bool hasLines = false;
    bool hasOthers = false;
    for (const fs::path file : filesOf(chosen.folder))
    {
        if (chosen.file.empty() || chosen.file == file
            || chosen.file == file.stem())
        {
            (isSampledLine(file) ? hasLines : hasOthers) = true;
            if (isSampledLine(file))
            {
                lines.push_back(function / file);
            }
        }
    }
    if (hasOthers || !hasLines)
    {
        series.push_back(selection);
    }
}

void convergence::functionChoice::addAll(
    const pathList& cases, const studyOptions& options, noteList& notes)
{
    const fs::path root = cases.back() / "postProcessing";
    nameList functions;
    findFunctions(root, "", 2, functions);

    nameList noResults;
    for (const std::string& function : functions)
    {
        const std::set<std::string> files = filesOf(root / function);
        const auto isDrawing = [](const fs::path& file)
        {
            return isWordOf(
                file.extension().string(),
                ".vtk .vtp .vtu .raw .obj .stl .png .case");
        };
        if (files.count("solverInfo.dat") || files.count("residuals.dat")
            || std::all_of(files.begin(), files.end(), isDrawing))
        {
            noResults.push_back(function);
            continue;
        }
        try
        {
            functionChoice trial;
            noteList unused;
            trial.add(cases, function);
            for (std::size_t i = 0; !trial.series.empty() && i < cases.size();
                 ++i)
            {
                readFunctionOutput(
                    cases[i] / "postProcessing", function, unused);
            }
            for (const std::string& line : trial.lines)
            {
                readLineInCases(cases, line, options, unused);
            }
            add(cases, function);
        }
        catch (const inputError& error)
        {
            notes.add(function, " is left out: ", error.what());
        }
    }
    if (!noResults.empty())
    {
        notes.add(
            "Left out, as they are residuals or pictures: ",
            listed(noResults),
            ".");
    }
}
