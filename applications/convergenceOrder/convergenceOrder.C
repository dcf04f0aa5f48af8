// SPDX-License-Identifier: GPL-3.0-or-later
// Three-grid orders, GCI and pictures from finished cases or from a table.

#include "commandLine.H"
#include "fieldReport.H"
#include "fieldStudy.H"
#include "functionStudy.H"
#include "quantityReport.H"

#include "OSspecific.H"
#include "error.H"
#include "fileName.H"

#include <iostream>

namespace
{

using namespace convergence;

void analyseCases(
    const commandLine& command, reportFolder& folder, noteList& notes)
{
    finishedCase coarse(command.cases[0], command.region);
    finishedCase medium(command.cases[1], command.region);
    finishedCase fine(command.cases[2], command.region);
    const caseTriple cases{&coarse, &medium, &fine};
    std::optional<finishedCase> reference;
    if (!command.reference.empty())
    {
        reference.emplace(command.reference, command.region);
    }

    if (!command.functions.empty())
    {
        const quantityTable table =
            studyFunctions(cases, command.functions, command.study, notes);
        reportQuantities(table, command.targetGci, folder, notes);
    }
    if (command.compareFields)
    {
        const fieldResults results = studyFields(
            cases,
            reference ? &*reference : nullptr,
            command.study,
            notes,
            std::cout);
        reportFields(results, command.study, folder);
    }
}

void run(const commandLine& command)
{
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();
    Foam::fileName::allowSpaceInFileName = 1;

    noteList notes;
    reportFolder folder(command.output, std::cout);
    if (command.table.empty())
    {
        analyseCases(command, folder, notes);
    }
    else
    {
        folder.protect(command.table);
        const quantityTable table =
            readTable(command.table, command.tableFormat, notes);
        reportQuantities(table, command.targetGci, folder, notes);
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
