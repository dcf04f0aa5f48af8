// SPDX-License-Identifier: GPL-3.0-or-later
// Orders, GCI and pictures from finished cases or from a table.

#include "commandLine.H"
#include "fieldReport.H"
#include "fieldStudy.H"
#include "folderEntries.H"
#include "functionChoice.H"
#include "functionStudy.H"
#include "lineReport.H"
#include "quantityReport.H"

#include "OSspecific.H"
#include "error.H"
#include "fileName.H"

#include <deque>
#include <iostream>

namespace
{

using namespace convergence;

void analyseFunctions(
    const commandLine& command,
    const quantityTable& grids,
    reportFolder& folder,
    noteList& notes)
{
    const studyOptions& options = command.study;
    functionChoice chosen;
    for (const std::string& selection : command.functions)
    {
        chosen.add(command.cases, selection);
    }
    if (command.allFunctions)
    {
        chosen.addAll(command.cases, options, notes);
    }

    std::vector<lineProfile> profiles;
    for (const std::string& line : chosen.lines)
    {
        const auto more = studyLine(command.cases, grids, line, options, notes);
        profiles.insert(profiles.end(), more.begin(), more.end());
    }
    if (!chosen.series.empty())
    {
        reportQuantities(
            {studyFunctions(
                command.cases, grids, chosen.series, options, notes)},
            command.targetGci,
            options.limits,
            folder,
            notes);
    }
    else if (!options.quantities.empty())
    {
        notes.add("-quantities has no effect, as there is no time series.");
    }
    if (!chosen.lines.empty())
    {
        reportLines(
            profiles, grids.ratiosFrom(0), options.limits, folder, notes);
    }
}

//- Whether the spacings must come from the options
bool lacksMeshes(const commandLine& command)
{
    const bool given = command.study.ratios || !command.study.cells.empty();
    for (const std::filesystem::path& folder : command.cases)
    {
        if (!std::filesystem::is_directory(folder / "postProcessing")
            || hasMesh(folder, command.region))
        {
            continue;
        }
        if (!given)
        {
            throw inputError(
                folder.string(),
                " has no mesh to take the spacing from. Give -ratios, or -cells"
                " and -dimension.");
        }
        return true;
    }
    return !command.study.cells.empty();
}

void analyseCases(
    const commandLine& command, reportFolder& folder, noteList& notes)
{
    const bool needsFields =
        command.compareFields
        && !(command.allFunctions && command.study.fields.empty());
    if (!needsFields && lacksMeshes(command))
    {
        if (command.compareFields)
        {
            notes.add("No field is compared, as a case has no mesh.");
        }
        analyseFunctions(
            command,
            gridsWithoutMeshes(command.cases, command.study),
            folder,
            notes);
        return;
    }

    std::deque<finishedCase> opened;
    std::vector<finishedCase*> cases;
    cases.reserve(command.cases.size());
    for (const std::filesystem::path& path : command.cases)
    {
        cases.push_back(&opened.emplace_back(path, command.region));
    }
    finishedCase* reference =
        command.reference.empty()
            ? nullptr
            : &opened.emplace_back(command.reference, command.region);

    if (!command.functions.empty() || command.allFunctions)
    {
        analyseFunctions(command, gridsOf(cases, command.study), folder, notes);
    }
    if (command.compareFields)
    {
        if (cases.size() > 3)
        {
            notes.add(
                "Fields are compared on the last three of the ",
                cases.size(),
                " cases.");
        }
        const fieldResults results = studyFields(
            {cases.end()[-3], cases.end()[-2], cases.end()[-1]},
            reference,
            command.study,
            notes,
            std::cout);
        reportFields(results, command.study, folder);
    }
}

//- Throws if the first case has run, and lacks what the options name
void tryFirstCase(const commandLine& command)
{
    const pathList thrice(3, command.cases.front());
    if (timeFoldersIn(thrice[0]).size()
            + timeFoldersIn(thrice[0] / "processor0").size()
        < 2)
    {
        return;
    }
    functionChoice chosen;
    for (const std::string& selection : command.functions)
    {
        chosen.add(thrice, selection);
    }
    noteList unused;
    if (command.allFunctions)
    {
        chosen.addAll(thrice, command.study, unused);
    }
    if (!chosen.series.empty()
        && (!command.allFunctions || !command.study.quantities.empty()))
    {
        quantityTable grids;
        grids.grids.resize(thrice.size());
        studyFunctions(thrice, grids, chosen.series, command.study, unused);
    }
    if (!command.study.fields.empty())
    {
        finishedCase first(thrice[0], command.region);
        for (const std::string& field : command.study.fields)
        {
            const auto has = [&](const timeFolder& time)
            { return isAmong(field, first.fieldNames(time)); };
            if (std::none_of(first.times().begin(), first.times().end(), has))
            {
                first.requireField(field, first.times().back());
            }
        }
    }
}

void run(const commandLine& command)
{
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();
    Foam::fileName::allowSpaceInFileName = 1;

    if (command.dryRun)
    {
        if (!command.cases.empty())
        {
            tryFirstCase(command);
        }
        return;
    }

    noteList notes;
    reportFolder folder(command.output, std::cout);
    if (command.table.empty())
    {
        analyseCases(command, folder, notes);
    }
    else
    {
        folder.protect(command.table);
        reportQuantities(
            readTables(command.table, command.tableFormat, notes),
            command.targetGci,
            command.study.limits,
            folder,
            notes);
    }
    folder.finish(command.drawPictures, notes);
}

int fail(const std::string& message)
{
    std::cout << std::endl;
    std::cerr << "Error: " << message << std::endl;
    return 1;
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        run(commandLine(argc, argv));
        return 0;
    }
    catch (const Foam::IOerror& error)
    {
        // Newer releases name the file relative to its case, and we have three
        const std::filesystem::path file =
            std::filesystem::path(Foam::getEnv("FOAM_CASE").c_str())
            / error.ioFileName().c_str();
        return fail(text(
            file.string(),
            ", line ",
            error.ioStartLineNumber(),
            ": ",
            error.message()));
    }
    catch (const Foam::error& error)
    {
        return fail(error.message());
    }
    catch (const std::exception& error)
    {
        return fail(error.what());
    }
}
