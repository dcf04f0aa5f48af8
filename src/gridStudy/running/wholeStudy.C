// SPDX-License-Identifier: GPL-3.0-or-later
// Prepares and runs the grids of a study, and has them compared.

#include "wholeStudy.H"

#include "caseFiles.H"
#include "childProcess.H"
#include "progressLine.H"
#include "reportCommand.H"
#include "studyChecks.H"

#include <fcntl.h>
#include <iostream>
#include <sys/file.h>
#include <thread>

namespace
{

using namespace gridStudy;

bool isWithin(const fs::path& path, const fs::path& folder)
{
    return convergence::beginsWith(
        (path / "").string(), (folder / "").string());
}

fs::path studyFolder(const studySettings& settings)
{
    const fs::path original = fs::canonical(settings.original);
    const fs::path here = fs::current_path();
    const std::string name =
        original.filename().string()
        + (settings.scalesSpace ? "-gridStudy" : "-timeStudy");
    fs::path study = fs::weakly_canonical(
        !settings.output.empty()   ? here / settings.output
        : isWithin(here, original) ? original.parent_path() / name
                                   : here / name);
    if (isWithin(study, original) || isWithin(original, study))
    {
        throw inputError(
            "The case ",
            original.string(),
            " and the study ",
            study.string(),
            " must not hold one another. Choose another folder with -output.");
    }
    if (fs::exists(study) && !fs::exists(study / studyMark)
        && !(fs::is_directory(study) && fs::is_empty(study)))
    {
        throw inputError(
            study.string(),
            " exists, and is not a study. Choose another folder with -output.");
    }
    return study;
}

//- The runs inherit the lock, so it lasts for as long as any of them
void lock(const fs::path& study)
{
    std::error_code ignored;
    fs::create_directories(study, ignored);
    const int file = open((study / studyMark).c_str(), O_CREAT | O_RDWR, 0666);
    if (file < 0)
    {
        throw inputError(
            "Cannot write to ",
            study.string(),
            ". Choose another folder with -output.");
    }

    // A run that was just interrupted takes a moment to end
    for (int tries = 0;
         flock(file, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;
         ++tries)
    {
        if (tries == 30)
        {
            throw inputError(
                "Another gridStudy, or one of its runs, is still at work in ",
                study.string(),
                ".");
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
}

std::vector<scaledGrid> prepare(
    const caseLayout& layout,
    const studySettings& settings,
    const fs::path& study,
    noteList& notes)
{
    std::vector<scaledGrid> grids;
    grids.reserve(settings.scales.size());
    try
    {
        for (const double scale : settings.scales)
        {
            grids.emplace_back(layout, settings, study, scale, notes);
        }
    }
    catch (const std::exception&)
    {
        // Leave nothing behind of a study that never began
        fs::remove_all(study / ".draft");
        if (std::distance(fs::directory_iterator(study), {}) == 1)
        {
            fs::remove_all(study);
        }
        throw;
    }
    return grids;
}

void showPlan(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings)
{
    const runControl& first = grids.front().control;
    std::cout << "Study of " << layout.root.string() << "\n      in "
              << grids.front().folder.parent_path().string() << "\nThe case is "
              << (first.transient ? "transient" : "steady")
              << ", and is run by "
              << (layout.command.empty() ? first.application : layout.command)
              << ".\n";
    for (const scaledGrid& grid : grids)
    {
        nameList changes;
        if (settings.scalesSpace)
        {
            changes.push_back(text("cells in each direction x ", grid.scale));
        }
        if (grid.control.transient)
        {
            changes.push_back(text(
                grid.control.adjusted ? "first deltaT " : "deltaT ",
                grid.control.step));
        }
        std::cout << "  " << grid.name() << ": " << convergence::listed(changes)
                  << '\n';
    }
}

//- Those from `shown` on
void showNotes(const noteList& notes, std::size_t& shown)
{
    for (; shown < notes.lines().size(); ++shown)
    {
        std::cout << "Note: " << notes.lines()[shown] << '\n';
    }
}

} // namespace

void gridStudy::runStudy(const studySettings& settings)
{
    noteList notes;
    std::size_t shown = 0;
    const caseLayout layout(settings, notes);
    const fs::path study = studyFolder(settings);
    lock(study);
    std::vector<scaledGrid> grids = prepare(layout, settings, study, notes);
    checkReportOptions(grids, layout, settings);
    showPlan(grids, layout, settings);
    showNotes(notes, shown);
    if (settings.prepareOnly)
    {
        if (layout.mentions(scaleVariable))
        {
            std::cout << "Note: export " << scaleVariable
                      << " with each copy's factor before you run it.\n";
        }
        return;
    }

    for (std::size_t i = 0; i < grids.size(); ++i)
    {
        scaledGrid& grid = grids[i];
        const bool earlier = grid.seconds.has_value();
        if (!earlier)
        {
            progressLine progress(grids, i, layout);
            grid.run([&] { progress.update(); }, notes);
        }
        std::cout << "Grid " << i + 1 << " of " << grids.size() << ", "
                  << grid.name()
                  << (earlier ? ": finished earlier"
                              : ": finished in "
                                    + durationText(grid.seconds.value_or(0)))
                  << '\n';
        grid.addDoubts(notes);
        if (i == 0 && !earlier)
        {
            checkReportOptions(grids, layout, settings);
        }
        if (i > 0 && settings.scalesSpace)
        {
            checkRefinement(grids[i - 1], grid, layout, notes);
        }
        showNotes(notes, shown);
    }

    std::string lines;
    for (const std::string& line : notes.lines())
    {
        lines += line + '\n';
    }
    writeFile(study / "notes.txt", lines);

    const std::string command = reportCommand(grids, layout, settings);
    std::cout << '\n'
              << command.substr(command.find("convergenceOrder")) << '\n';
    if (runShell(command, fs::current_path()) != 0)
    {
        throw inputError("The grids have run, but convergenceOrder failed. "
                         "Call gridStudy again"
                         " with its options after --; the runs are kept.");
    }
}
