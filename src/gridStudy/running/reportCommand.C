// SPDX-License-Identifier: GPL-3.0-or-later
// The call of convergenceOrder that suits a finished study.

#include "reportCommand.H"

#include "caseFiles.H"
#include "childProcess.H"
#include "folderEntries.H"

#include <iomanip>

namespace
{

using namespace gridStudy;
using namespace convergence;

//- The pressures that no boundary fixes, whose level hangs on a reference cell
nameList freePressures(const fs::path& folder)
{
    const auto times = timeFoldersIn(folder);
    if (times.empty()
        || !holds(contentsOf(folder / "system/fvSolution"), "RefValue"))
    {
        return {};
    }
    const fs::path last = folder / times.rbegin()->second;
    const auto has = [&](const std::string& name)
    { return fs::exists(last / name) || fs::exists(last / (name + ".gz")); };
    const std::string solved = has("p_rgh") ? "p_rgh" : "p";
    if (!has(solved))
    {
        return {};
    }

    const dictionaryFile field(last / solved, folder);
    for (const std::string& patch : field.keys("boundaryField"))
    {
        if (!isWordOf(
                field.word("boundaryField/" + patch + "/type"),
                "zeroGradient fixedFluxPressure fixedGradient slip empty wedge "
                "symmetry"
                " symmetryPlane cyclic cyclicAMI overset"))
        {
            return {};
        }
    }
    return solved == "p_rgh" && has("p") ? nameList{"p", "p_rgh"}
                                         : nameList{solved};
}

//- That of this installation, whatever the PATH holds
std::string reportProgram()
{
    const fs::path beside =
        fs::canonical("/proc/self/exe").parent_path() / "convergenceOrder";
    return fs::exists(beside) ? beside.string() : "convergenceOrder";
}

} // namespace

std::string gridStudy::checkCommand(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings)
{
    const nameList& given = settings.reportOptions;
    nameList words{reportProgram()};
    for (const scaledGrid& grid : grids)
    {
        // Half of a run says nothing of what the whole will write
        words.push_back(
            grid.folder / (grid.seconds ? layout.solverCase : ".unfinished"));
    }
    words.emplace_back("-dry-run");
    if (!isAmong("-function", given) && !isAmong("-allFunctions", given))
    {
        words.emplace_back("-allFunctions");
    }
    words.insert(words.end(), given.begin(), given.end());
    std::transform(words.begin(), words.end(), words.begin(), shellWord);
    return joinedBy(words, " ");
}

std::string gridStudy::reportCommand(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings)
{
    const nameList& given = settings.reportOptions;
    const auto hasGiven = [&](std::string_view options)
    {
        return std::any_of(
            given.begin(),
            given.end(),
            [&](const std::string& word) { return isWordOf(word, options); });
    };
    const auto shown = [](const fs::path& path)
    {
        const std::string near = fs::proximate(path);
        return beginsWith(near, "-")       ? "./" + near
               : beginsWith(near, "../..") ? path.string()
                                           : near;
    };

    nameList words{reportProgram()};
    nameList ratios;
    for (std::size_t i = 0; i < grids.size(); ++i)
    {
        words.push_back(shown(grids[i].folder / layout.solverCase));
        if (i > 0)
        {
            ratios.push_back(text(
                std::setprecision(10),
                grids[i].control.refinement / grids[i - 1].control.refinement));
        }
    }
    const auto add =
        [&](bool wanted, std::string_view rivals, const nameList& option)
    {
        if (wanted && !hasGiven(rivals) && !hasGiven(option.front()))
        {
            words.insert(words.end(), option.begin(), option.end());
        }
    };

    const runControl& control = grids.back().control;
    const fs::path finest = grids.back().folder / layout.solverCase;
    const bool fields = !hasGiven("-function") || hasGiven("-fields");
    const auto chosen = std::find(given.begin(), given.end(), "-fields");
    nameList pressures;
    for (const std::string& name : freePressures(finest))
    {
        if (given.end() - chosen < 2
            || isAmong(name, partsOf(chosen[1], "() ,\"")))
        {
            pressures.push_back(name);
        }
    }

    add(true,
        "",
        {"-output", shown(grids.back().folder.parent_path() / "report")});
    add(fs::exists(finest / "postProcessing"), "-function", {"-allFunctions"});
    add(fields && !control.transient, "-time -latestTime", {"-latestOfEach"});
    add(fields && !pressures.empty(),
        "",
        {"-removeMean", joinedBy(pressures, " ")});
    add(!settings.scalesSpace, "", {"-ratios", joinedBy(ratios, " ")});
    add(!settings.scalesSpace && control.formalOrder,
        "",
        {"-formalOrder", text(control.formalOrder.value_or(0))});
    words.insert(words.end(), given.begin(), given.end());
    std::transform(words.begin(), words.end(), words.begin(), shellWord);
    return joinedBy(words, " ");
}
