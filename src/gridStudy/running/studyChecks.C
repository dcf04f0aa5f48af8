// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a study as soon as it is clear that its report would fail or mislead.

#include "studyChecks.H"

#include "caseFiles.H"
#include "childProcess.H"
#include "finishedCase.H"
#include "folderEntries.H"
#include "reportCommand.H"

#include <cmath>

namespace
{

using namespace gridStudy;
using namespace convergence;

//- Whether the case could make a function object's folder, NAME or NAME/FILE
bool mayWrite(
    const std::string& selection,
    const fs::path& folder,
    const caseLayout& layout)
{
    std::string known = joinedBy(
        dictionaryFile(folder / "system/controlDict", folder).keys("functions"),
        " ");
    for (const auto& entry :
         fs::recursive_directory_iterator(folder / "system"))
    {
        known += entry.path().filename().string() + ' ';
        known += entry.is_regular_file() ? contentsOf(entry.path()) : "";
    }
    const nameList parts = partsOf(selection, "/(");
    return fs::exists(folder / "postProcessing")
           || std::any_of(
               parts.begin(),
               parts.end(),
               [&](const std::string& name)
               { return holds(known, name) || layout.mentions(name); });
}

//- By zoneID. Empty if it cannot be read, which is for convergenceOrder to say.
std::map<int, double> cellsByZone(const fs::path& folder)
{
    std::map<int, double> counts;
    try
    {
        finishedCase grid(folder, "");
        grid.readMesh(
            grid.times().empty() ? timeFolder{"0", 0} : grid.times().front());
        for (const int zone : grid.zones())
        {
            ++counts[zone];
        }
    }
    catch (const std::exception&)
    {
        counts.clear();
    }
    return counts;
}

} // namespace

void gridStudy::checkReportOptions(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings)
{
    const nameList& given = settings.reportOptions;
    if (given.empty())
    {
        return;
    }
    if (runShell(checkCommand(grids, layout, settings), fs::current_path())
        != 0)
    {
        throw inputError(
            "convergenceOrder refuses the options after --. Mend them, and "
            "give the command again; any finished grid is kept.");
    }
    const auto option = std::find(given.begin(), given.end(), "-function");
    if (given.end() - option < 2)
    {
        return;
    }
    const fs::path first = grids.front().folder / layout.solverCase;
    for (const std::string& name : partsOf(option[1], "() ,\""))
    {
        if (!mayWrite(name, first, layout))
        {
            throw inputError(
                "-function: neither system nor the scripts of ",
                layout.root.string(),
                " name '",
                name,
                "'. The functions of system/controlDict are: ",
                listed(dictionaryFile(first / "system/controlDict", first)
                           .keys("functions")),
                ".");
        }
    }
}

void gridStudy::checkRefinement(
    const scaledGrid& coarse,
    const scaledGrid& fine,
    const caseLayout& layout,
    noteList& notes)
{
    const auto before = cellsByZone(coarse.folder / layout.solverCase);
    const auto after = cellsByZone(fine.folder / layout.solverCase);
    std::map<int, double> growths;
    double most = 0;
    for (const auto& [zone, cells] : before)
    {
        if (after.count(zone))
        {
            growths[zone] = std::log(after.at(zone) / cells);
            most = std::max(most, growths[zone]);
        }
    }

    // Refining one direction of three gives a third of the growth, and a mesh
    // that is nearly all surface two thirds
    for (const auto& [zone, growth] : growths)
    {
        const std::string counts = text(
            std::lround(before.at(zone)),
            " cells in ",
            coarse.name(),
            " and ",
            std::lround(after.at(zone)),
            " in ",
            fine.name());
        if (growth <= 0.4 * most)
        {
            throw inputError(
                "Zone ",
                zone,
                " is not refined",
                growth > 0 ? " as the others are" : "",
                ": it has ",
                counts,
                ". Its error would be missing from the uncertainty, so none is "
                "given. Have the case's scripts make its mesh, with cells that "
                "are $",
                scaleVariable,
                " times smaller.");
        }
        if (growth < 0.6 * most)
        {
            notes.add(
                "Zone ",
                zone,
                " is refined much less than another, perhaps not in "
                "every direction: it has ",
                counts,
                ". The uncertainty may be too small.");
        }
    }
}
