// SPDX-License-Identifier: GPL-3.0-or-later
// One scaled copy of the case, and how far it has been run.

#include "scaledGrid.H"

#include "caseCopy.H"
#include "caseFiles.H"
#include "childProcess.H"
#include "folderEntries.H"
#include "meshScaling.H"
#include "runLogs.H"

#include <cmath>
#include <iomanip>

namespace
{

//- It holds the copy's fingerprint, then a stage or the seconds that it took
constexpr const char* stateFile = ".gridState";

std::string folderOfScale(double scale)
{
    return convergence::text("scale", std::setprecision(3), scale);
}

} // namespace

gridStudy::scaledGrid::scaledGrid(
    const caseLayout& layout,
    const studySettings& settings,
    const fs::path& study,
    double factor,
    noteList& notes)
    : layout_(layout),
      meshScale_(settings.scalesSpace ? factor : 1),
      scale(factor),
      folder(study / folderOfScale(factor))
{
    const fs::path draft = study / ".draft";
    fs::remove_all(draft);
    copyCase(layout, draft, settings.scalesSpace, notes);
    const int dimension =
        settings.scalesSpace
            ? scaleMeshes(draft, layout, settings, scale, notes)
            : 0;
    if (settings.scalesSpace && layout.mentions("makeOversetMesh"))
    {
        const double coarsest = settings.scales.front();
        holdLayout(
            draft / layout.solverCase,
            scale,
            coarsest,
            (study / folderOfScale(coarsest) / layout.solverCase)
                .lexically_relative(folder / layout.solverCase));
    }
    if (settings.scalesSpace)
    {
        scaleRefinement(
            draft / layout.solverCase, scale, layout.mentions("-adaptive"));
    }
    control = scaleTime(draft / layout.solverCase, settings, scale, notes);
    if (layout.command.empty() && control.application.empty())
    {
        throw inputError(
            layout.root.string(),
            " has no Allrun, and its system/controlDict has no entry "
            "'application'."
            " Add one of them, or give the command with -run.");
    }

    // A finer grid takes more steps, or more iterations
    work = std::pow(
        scale, dimension + (settings.scalesTime || !control.transient));
    fingerprint_ = fingerprintOf(draft, fullCommand());
    adopt(draft, settings.overwrite);
    fs::remove_all(draft);
}

void gridStudy::scaledGrid::saveState(const std::string& stage) const
{
    writeFile(folder / stateFile, fingerprint_ + ' ' + stage + '\n');
}

void gridStudy::scaledGrid::adopt(const fs::path& draft, bool overwrite)
{
    nameList state =
        convergence::partsOf(contentsOf(folder / stateFile), " \n");
    bool foreign = state.size() != 2 && fs::exists(folder);
    state.resize(2);
    std::optional<double> took = convergence::plainNumber(state[1]);

    // The user may have run the copy, or may still be running it
    if (state[1] == "prepared" || state[1] == "failed")
    {
        const runLogs logs(folder, layout_, control);
        took = logs.succeeded() ? std::optional(0.0) : std::nullopt;
        foreign = !took && state[1] == "prepared" && logs.begun();
    }
    const bool same = state[0] == fingerprint_;
    if (same && took)
    {
        seconds = took;
        return;
    }
    if ((took || foreign) && !overwrite)
    {
        throw inputError(
            folder.string(),
            foreign ? " holds work that is not gridStudy's."
                    : " holds a finished run, but the case or the options have "
                      "changed since.",
            " Replace it with -overwrite, or choose another folder with "
            "-output.");
    }

    // An Allrun cannot be entered halfway. The last write may be cut short.
    const auto times = convergence::timeFoldersIn(folder);
    continues_ =
        same && state[1] == "started" && layout_.command.empty()
        && std::distance(times.upper_bound(control.start), times.end()) >= 2;
    if (!continues_)
    {
        writeFile(draft / stateFile, fingerprint_ + " prepared\n");
        fs::remove_all(folder);
        fs::rename(draft, folder);
    }
}

std::string gridStudy::scaledGrid::fullCommand() const
{
    nameList commands = continues_ ? nameList() : layout_.meshCommands;
    commands.push_back(
        layout_.command.empty()
            ? shellWord(control.application) + " >> "
                  + shellWord("log." + control.application) + " 2>&1"
            : "{ " + layout_.command + "\n} > log.Allrun 2>&1");
    return convergence::joinedBy(commands, " && ");
}

void gridStudy::scaledGrid::run(
    const std::function<void()>& tick, noteList& notes)
{
    if (continues_)
    {
        fs::remove_all(
            folder / convergence::timeFoldersIn(folder).rbegin()->second);
        appendEntries(folder / "system/controlDict", "startFrom latestTime;\n");
    }
    saveState("started");

    const auto start = std::chrono::steady_clock::now();
    const int status = runShell(
        text(
            "export ",
            scaleVariable,
            '=',
            std::setprecision(10),
            meshScale_,
            "; ",
            fullCommand()),
        folder,
        tick);
    try
    {
        runLogs(folder, layout_, control).checkFinished(status, notes);
    }
    catch (const inputError& error)
    {
        saveState("failed");
        throw inputError(name(), " did not finish. ", error.what());
    }
    const std::chrono::duration<double> took =
        std::chrono::steady_clock::now() - start;
    seconds = took.count();
    saveState(text(took.count()));
}

void gridStudy::scaledGrid::addDoubts(noteList& notes) const
{
    const fs::path solverCase = folder / layout_.solverCase;
    const runLogs logs(folder, layout_, control);
    if (!control.transient && logs.solverTime() && !logs.converged())
    {
        notes.add(
            name(),
            " ran to its endTime without meeting a residualControl. Check that "
            "its"
            " iterations have converged, as finer grids need more.");
    }
    if (logs.converged())
    {
        const dictionaryFile solution(
            solverCase / "system/fvSolution", solverCase);
        double loosest = 0;
        for (const std::string& field : solution.keys("SIMPLE/residualControl"))
        {
            const std::string tolerance =
                solution.word("SIMPLE/residualControl/" + field);
            loosest = std::max(
                loosest, convergence::plainNumber(tolerance).value_or(0));
        }
        if (loosest > 1e-4)
        {
            notes.add(
                "The runs stopped at a residualControl as loose as ",
                loosest,
                ". What the iterations left undone may exceed the differences"
                " between the grids.");
        }
    }
    const double step =
        dictionaryFile(solverCase / "system/controlDict", solverCase)
            .number("deltaT");
    if (control.transient && std::abs(step / control.step - 1) > 1e-5)
    {
        notes.add(
            name(),
            ": the case's own scripts set deltaT to ",
            step,
            ", in place of the scaled ",
            control.step,
            ".");
    }
}
