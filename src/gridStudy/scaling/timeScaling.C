// SPDX-License-Identifier: GPL-3.0-or-later
// Scales the time step of a copy of a case, keeping its write times.

#include "timeScaling.H"

#include "caseFiles.H"
#include "folderEntries.H"

#include <cmath>
#include <set>

namespace
{

using namespace gridStudy;
using convergence::isWordOf;

//- Rising
std::set<long> divisorsOf(long number)
{
    std::set<long> divisors;
    for (long i = 1; i * i <= number; ++i)
    {
        if (number % i == 0)
        {
            divisors.insert({i, number / i});
        }
    }
    return divisors;
}

//- The schemes that march in real time, over all mesh regions
std::set<std::string> timeSchemes(const fs::path& folder)
{
    nameList regions = convergence::entriesOf(folder / "system");
    regions.emplace_back("");
    std::set<std::string> schemes;
    for (const std::string& region : regions)
    {
        const fs::path file = folder / "system" / region / "fvSchemes";
        if (!fs::exists(file))
        {
            continue;
        }
        const dictionaryFile dictionary(file, folder);
        for (const std::string& key : dictionary.keys("ddtSchemes"))
        {
            const nameList words = dictionary.tokens("ddtSchemes/" + key);
            const std::size_t at = words.size() > 1 && words[0] == "bounded";
            if (!words.empty()
                && !isWordOf(
                    words[at], "steadyState localEuler CoEuler SLTS none"))
            {
                schemes.insert(words[at]);
            }
        }
        if (convergence::isAmong(
                dictionary.word("d2dt2Schemes/default"), {"Euler"}))
        {
            schemes.insert("Euler");
        }
    }
    return schemes;
}

bool writesByTime(const dictionaryFile& controls)
{
    return isWordOf(
        controls.word("writeControl"), "runTime adjustableRunTime adjustable");
}

//- Function objects that count steps keep their pace, and write at the end
std::string functionEntries(
    const dictionaryFile& controls, long steps, double refinement)
{
    const std::set<long> divisors = divisorsOf(steps);
    std::string entries;
    for (const std::string& name : controls.keys("functions"))
    {
        const std::string scope = "functions/" + name + '/';
        for (const std::string action : {"write", "execute"})
        {
            const double interval =
                controls.findNumber(scope + action + "Interval").value_or(1);
            if (interval > 1
                && controls.word(scope + action + "Control", "timeStep")
                       == "timeStep")
            {
                const long most =
                    std::max(1L, std::lround(interval * refinement));
                entries += text(
                    "functions { ",
                    name,
                    " { ",
                    action,
                    "Interval ",
                    *std::prev(divisors.upper_bound(most)),
                    "; } }\n");
            }
        }
    }
    return entries;
}

std::string fixedStepEntries(
    const dictionaryFile& controls,
    const studySettings& settings,
    double scale,
    runControl& run,
    noteList& notes)
{
    const long steps = std::max(
        1L, std::lround(std::min((run.end - run.start) / run.step, 1e12)));
    const double interval =
        writesByTime(controls) ? controls.number("writeInterval") / run.step
        : controls.word("writeControl", "timeStep") == "timeStep"
            ? controls.number("writeInterval")
            : double(steps);
    const long wanted =
        std::max(1L, std::lround(std::min(interval, double(steps))));
    const long period = commonWritePeriod(steps, wanted, settings.scales);
    if (period != wanted)
    {
        notes.add(
            "The grids write every ",
            double(period) * run.step,
            " in time, not every ",
            double(wanted) * run.step,
            ", so that their time steps meet there.");
    }

    const long scaled = std::max(1L, std::lround(double(period) * scale));
    run.refinement = double(scaled) / double(period);
    run.end = run.start + double(steps) * run.step;
    run.step /= run.refinement;
    return numberEntry("deltaT", run.step) + numberEntry("endTime", run.end)
           + "writeControl timeStep;\n"
           + numberEntry("writeInterval", double(scaled))
           + functionEntries(controls, steps / period * scaled, run.refinement);
}

std::string adjustedStepEntries(
    const dictionaryFile& controls,
    const studySettings& settings,
    double scale,
    runControl& run)
{
    // At the same Courant number, the step follows the cells by itself
    nameList keys{"deltaT", "maxDeltaT"};
    if (!settings.scalesSpace)
    {
        keys.insert(
            keys.end(), {"maxCo", "maxAlphaCo", "maxDi", "maxAcousticCo"});
    }
    std::string entries;
    for (const std::string& key : keys)
    {
        if (const auto value = controls.findNumber(key))
        {
            entries += numberEntry(key, *value / scale);
        }
    }
    run.refinement = scale;
    run.step /= scale;
    return entries;
}

} // namespace

long gridStudy::commonWritePeriod(
    long steps, long wanted, const std::vector<double>& scales)
{
    for (const long period : divisorsOf(steps))
    {
        const auto nearlyWhole = [&](double scale)
        {
            const double exact = double(period) * scale;
            return std::abs(std::round(exact) / exact - 1) <= 0.03;
        };
        if (period >= wanted && (period % wanted == 0 || steps % wanted != 0)
            && std::all_of(scales.begin(), scales.end(), nearlyWhole))
        {
            return period;
        }
    }
    return steps;
}

gridStudy::runControl gridStudy::scaleTime(
    const fs::path& solverCase,
    const studySettings& settings,
    double scale,
    noteList& notes)
{
    const fs::path file = solverCase / "system/controlDict";
    const dictionaryFile controls(file, solverCase);
    const std::set<std::string> schemes = timeSchemes(solverCase);
    const auto times = convergence::timeFoldersIn(solverCase);

    runControl run;
    run.application = controls.word("application");
    run.start = controls.word("startFrom") == "startTime"
                    ? controls.number("startTime")
                : times.empty() ? 0
                                : times.begin()->first;
    run.end = controls.number("endTime");
    run.step = controls.number("deltaT");
    run.transient = !schemes.empty();
    run.adjusted = run.transient && controls.isOn("adjustTimeStep");
    if (schemes.count("Euler") || schemes.count("backward"))
    {
        run.formalOrder = schemes.count("Euler") ? 1 : 2;
    }
    if (run.step <= 0 || run.end <= run.start)
    {
        throw inputError("system/controlDict needs a positive deltaT, and an "
                         "endTime after its start.");
    }
    if (!run.transient && !settings.scalesSpace)
    {
        throw inputError("-timeOnly: the case is steady by the ddtSchemes of "
                         "system/fvSchemes,"
                         " so it has no time step to refine.");
    }

    // Six digits would hide the differences between fine grids
    std::string entries = numberEntry(
        "writePrecision",
        std::max(controls.findNumber("writePrecision").value_or(6), 10.0));
    const double span = run.end - run.start;
    if (controls.word("stopAt", "endTime") != "endTime")
    {
        entries += "stopAt endTime;\n";
        notes.add(
            "The grids run to endTime, though the case has stopAt ",
            controls.word("stopAt"),
            ".");
    }
    if (run.adjusted)
    {
        const double period = writesByTime(controls)
                                  ? controls.number("writeInterval")
                                  : span / 10;
        entries += "writeControl adjustableRunTime;\n"
                   + numberEntry("writeInterval", std::min(period, span));
        if (settings.scalesTime)
        {
            entries += adjustedStepEntries(controls, settings, scale, run);
        }
        else
        {
            notes.add("adjustTimeStep is on, so the time step follows the "
                      "cells despite -spaceOnly.");
        }
    }
    else if (run.transient && settings.scalesTime)
    {
        entries += fixedStepEntries(controls, settings, scale, run, notes);
    }
    else if (
        controls.number("writeInterval")
        > (writesByTime(controls) ? span : span / run.step))
    {
        entries += "writeControl timeStep;\n"
                   + numberEntry("writeInterval", std::round(span / run.step));
    }
    appendEntries(file, entries);
    return run;
}
