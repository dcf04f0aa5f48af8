// SPDX-License-Identifier: GPL-3.0-or-later
// The choice of times at which three cases are compared.

#include "commonTimes.H"

namespace
{

using namespace convergence;

std::string timesOf(const caseTriple& cases)
{
    std::string result;
    for (const finishedCase* grid : cases)
    {
        std::vector<std::string> names;
        for (const timeFolder& time : grid->times())
        {
            names.push_back(time.name);
        }
        result += text("\n    ", grid->name(), ": ", listed(names));
    }
    return result;
}

std::vector<timeTriple> sharedTimes(const caseTriple& cases)
{
    std::vector<timeTriple> result;
    for (const timeFolder& fine : cases[2]->times())
    {
        // Each must be the other's nearest, or long runs would match twice
        const auto match = [&](const finishedCase& grid)
        {
            const auto found = grid.findTime(fine.value);
            const auto back = found ? cases[2]->findTime(found->value) : found;
            return back && back->name == fine.name ? found : std::nullopt;
        };
        const auto coarse = match(*cases[0]);
        const auto medium = match(*cases[1]);
        if (coarse && medium)
        {
            result.push_back({*coarse, *medium, fine});
        }
    }
    return result;
}

std::vector<timeTriple> chosenTimes(
    const caseTriple& cases,
    const std::vector<timeTriple>& shared,
    const std::vector<timeWindow>& choices)
{
    std::vector<bool> chosen(shared.size(), false);
    for (timeWindow choice : choices)
    {
        const auto named = cases[2]->findTime(choice.start);
        if (choice.start == choice.end && named)
        {
            choice = {named->value, named->value};
        }
        bool found = false;
        for (std::size_t i = 0; i < shared.size(); ++i)
        {
            if (choice.contains(shared[i][2].value))
            {
                chosen[i] = found = true;
            }
        }
        if (!found)
        {
            throw inputError(
                "-time: the cases have no common time ",
                choice.start == choice.end ? text(choice.start)
                                           : "in that range",
                ". Their times are:",
                timesOf(cases));
        }
    }

    std::vector<timeTriple> result;
    for (std::size_t i = 0; i < shared.size(); ++i)
    {
        if (chosen[i])
        {
            result.push_back(shared[i]);
        }
    }
    return result;
}

} // namespace

std::vector<convergence::timeTriple> convergence::commonTimes(
    const caseTriple& cases, const studyOptions& options, noteList& notes)
{
    bool onlyZero = true;
    for (const finishedCase* grid : cases)
    {
        if (grid->times().empty())
        {
            throw inputError(
                "The cases have no common time: ",
                grid->name(),
                " has no time folder. Run it first.");
        }
        onlyZero = onlyZero && grid->times().size() == 1
                   && grid->times()[0].value == 0;
    }

    if (options.latestOfEach)
    {
        const timeTriple last{
            cases[0]->times().back(),
            cases[1]->times().back(),
            cases[2]->times().back()};
        notes.add(
            "The times compared are ",
            last[0].name,
            ", ",
            last[1].name,
            " and ",
            last[2].name,
            "; the results carry the last of these.");
        return {last};
    }

    std::vector<timeTriple> times = sharedTimes(cases);
    if (!options.times.empty())
    {
        return chosenTimes(cases, times, options.times);
    }

    // Initial conditions say nothing of the scheme
    if (onlyZero)
    {
        notes.add("The cases have no time but 0. Have they been run?");
    }
    else if (!options.withZero)
    {
        times.erase(
            std::remove_if(
                times.begin(),
                times.end(),
                [](const timeTriple& time) { return time[2].value == 0; }),
            times.end());
    }
    if (times.empty())
    {
        throw inputError(
            "The cases have no common time",
            options.withZero ? "" : " after 0",
            ". Write them at the same times or, for steady runs, use"
            " -latestOfEach. Their times are:",
            timesOf(cases));
    }
    if (options.latestTime)
    {
        times.erase(times.begin(), times.end() - 1);
    }
    return times;
}
