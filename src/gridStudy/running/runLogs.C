// SPDX-License-Identifier: GPL-3.0-or-later
// What the logs of a run say of its progress and its outcome.

#include "runLogs.H"

#include "folderEntries.H"

#include <fstream>

namespace
{

using namespace gridStudy;
using namespace convergence;
using datedLogs = std::multimap<fs::file_time_type, fs::path>;

void findLogs(const fs::path& folder, int depth, datedLogs& found)
{
    for (const std::string& name : entriesOf(folder))
    {
        std::error_code error;
        const fs::path path = folder / name;
        if (fs::is_directory(path, error))
        {
            if (depth > 0 && !plainNumber(name)
                && !beginsWith(name, "processor")
                && !isWordOf(
                    name, "constant system postProcessing dynamicCode"))
            {
                findLogs(path, depth - 1, found);
            }
        }
        else if (beginsWith(name, "log") || path.extension() == ".log")
        {
            found.emplace(fs::last_write_time(path, error), path);
        }
    }
}

std::string tailOf(const fs::path& file)
{
    constexpr std::streamoff most = 1 << 16;
    std::ifstream stream(file, std::ios::binary | std::ios::ate);
    const std::streamoff size =
        std::clamp<std::streamoff>(stream.tellg(), 0, most);
    std::string tail(size, '\0');
    stream.seekg(-size, std::ios::end);
    stream.read(tail.data(), size);
    return '\n' + tail;
}

bool showsCrash(const std::string& tail)
{
    return holds(tail, "FOAM FATAL") || holds(tail, "sigHandler")
           || holds(tail, "Segmentation fault");
}

//- The number after the last of these words
std::optional<double> lastNumber(
    const std::string& tail, const std::string& key)
{
    const std::size_t at = tail.rfind(key);
    const nameList words =
        at == tail.npos ? nameList()
                        : partsOf(tail.substr(at + key.size()), " ,\n", 1);
    return words.empty() ? std::nullopt : plainNumber(words.front());
}

//- Empty unless the solver's log shows that the solution has blown up
std::string signOfDivergence(const std::string& tail, bool hasFinished)
{
    const double courant =
        lastNumber(
            tail.substr(0, tail.find('\n', tail.rfind("\nCourant Number") + 1)),
            " max: ")
            .value_or(0);
    const double defect = lastNumber(tail, "sum local = ").value_or(0);
    if (holds(tail, "residual = nan") || holds(tail, "residual = -nan"))
    {
        return "its residuals are no longer numbers";
    }

    // Some runs march to a steady state in very long steps
    if (courant > (hasFinished ? 1e8 : 100))
    {
        return text("its Courant number has reached ", courant);
    }
    if (defect > 1e8)
    {
        return text("its continuity error has reached ", defect);
    }

    // In the first step these more often show a fault of the set-up
    if (hasFinished || !holds(tail, "\nExecutionTime = "))
    {
        return "";
    }
    return holds(tail, "sigFpe::sigHandler") ? "its numbers have overflowed"
           : holds(tail, "Negative initial temperature")
                   || holds(tail, "Maximum number of iterations exceeded")
               ? "its temperature has left the range of its gas or liquid"
               : "";
}

bool showsError(const std::string& tail)
{
    return showsCrash(tail) || holds(tail, ": not found")
           || holds(tail, "command not found");
}

} // namespace

gridStudy::runLogs::runLogs(
    const fs::path& grid, const caseLayout& layout, runControl control)
    : solverCase_(grid / layout.solverCase),
      control_(std::move(control))
{
    datedLogs found;
    findLogs(grid, 3, found);
    for (const auto& [date, path] : found)
    {
        logs_.push_back({path, tailOf(path)});
    }
}

const gridStudy::runLogs::logFile* gridStudy::runLogs::solverLog() const
{
    const logFile* timed = nullptr;
    for (auto log = logs_.rbegin(); log != logs_.rend(); ++log)
    {
        const bool inCase =
            (log->path.parent_path() / "") == (solverCase_ / "");
        if (inCase
            && isAmong(
                control_.application,
                partsOf(log->path.filename().string(), ".")))
        {
            return &*log;
        }
        if (!timed && holds(log->tail, "\nTime = ")
            && holds(log->tail, "\nExecutionTime = "))
        {
            timed = &*log;
        }
    }
    return timed;
}

std::string gridStudy::runLogs::excerpt(const logFile& log)
{
    constexpr std::size_t shown = 12;
    const std::size_t fatal = log.tail.find("--> FOAM FATAL");
    const bool hasFatal = fatal != std::string::npos;
    nameList lines = partsOf(
        log.tail.substr(hasFatal ? fatal : 0),
        "\n",
        hasFatal ? shown : std::string::npos);
    lines.erase(
        lines.begin(), lines.end() - long(std::min(lines.size(), shown)));
    return text(
        "See ", log.path.string(), ":\n    ", joinedBy(lines, "\n    "));
}

std::string gridStudy::runLogs::latestStep() const
{
    // An Allrun's own log only announces each step
    for (auto log = logs_.rbegin(); log != logs_.rend(); ++log)
    {
        const std::string name = log->path.filename();
        if (beginsWith(name, "log.") && !beginsWith(name, "log.All"))
        {
            return name.substr(4);
        }
    }
    return "starting";
}

std::optional<double> gridStudy::runLogs::solverTime() const
{
    const logFile* log = solverLog();
    return log ? lastNumber(log->tail, "\nTime = ") : std::nullopt;
}

bool gridStudy::runLogs::converged() const
{
    const logFile* log = solverLog();
    return log && holds(log->tail, "solution converged in");
}

double gridStudy::runLogs::written() const
{
    double last = control_.start;
    nameList folders = entriesOf(solverCase_);
    folders.emplace_back("");
    for (const std::string& name : folders)
    {
        if (name.empty() || name == "processor0"
            || beginsWith(name, "processors"))
        {
            const auto times = timeFoldersIn(solverCase_ / name);
            last = times.empty() ? last : std::max(last, times.rbegin()->first);
        }
    }
    return last;
}

bool gridStudy::runLogs::finished(int status) const
{
    if (const logFile* solver = solverLog())
    {
        return holds(solver->tail, "\nEnd") && !showsCrash(solver->tail);
    }
    return status == 0
           && written()
                  > (control_.transient ? control_.end - control_.step
                                        : control_.start);
}

void gridStudy::runLogs::checkFinished(int status, noteList& notes) const
{
    const logFile* solver = solverLog();
    const bool done = finished(status);
    if (const std::string sign =
            solver ? signOfDivergence(solver->tail, done) : "";
        solver && !sign.empty())
    {
        throw inputError(
            "It has diverged: by time ",
            solverTime().value_or(control_.start),
            ' ',
            sign,
            ". Shorten the case's deltaT or lower its relaxation factors, run "
            "checkMesh on this grid, or choose other -scales. See ",
            solver->path.string(),
            '.');
    }
    for (const logFile& log : logs_)
    {
        // An Allrun may well call for a viewer that is not installed
        const bool harmless =
            (solver && &log > solver)
            || (log.path.filename() == "log.Allrun" && !showsCrash(log.tail));
        if (showsError(log.tail) && done && harmless)
        {
            notes.add(
                "The solver finished, but ",
                log.path.string(),
                " shows an error.");
        }
        else if (showsError(log.tail))
        {
            throw inputError("A step failed. ", excerpt(log));
        }
    }
    if (!done)
    {
        throw inputError(
            solver ? "The solver stopped before its end. "
                   : text(
                       "The run ended with status ",
                       status,
                       ", and no solver has finished. "),
            solver          ? excerpt(*solver)
            : logs_.empty() ? ""
                            : excerpt(logs_.back()));
    }
    if (status != 0)
    {
        notes.add(
            "In ",
            solverCase_.string(),
            " the solver finished, but the run ended with status ",
            status,
            ".");
    }
}

bool gridStudy::runLogs::succeeded() const
{
    try
    {
        noteList unused;
        checkFinished(0, unused);
        return true;
    }
    catch (const inputError&)
    {
        return false;
    }
}
