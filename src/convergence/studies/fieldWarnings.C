// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of orders of fields that should not be taken at face value.

#include "fieldWarnings.H"

#include "folderEntries.H"
#include "warningText.H"

namespace
{

using namespace convergence;
namespace fs = std::filesystem;

//- That of its oldest file, since post-processing adds newer ones
std::optional<fs::file_time_type> dateOf(const fs::path& folder)
{
    std::optional<fs::file_time_type> oldest;
    for (const std::string& name : entriesOf(folder))
    {
        std::error_code error;
        const fs::file_time_type date =
            fs::last_write_time(folder / name, error);
        if (!error)
        {
            oldest = std::min(oldest.value_or(date), date);
        }
    }
    return oldest;
}

void warnIfStale(
    const finishedCase& grid, const timeFolder& compared, noteList& notes)
{
    for (const fs::path& root : {grid.path(), grid.path() / "processor0"})
    {
        const auto date = dateOf(root / compared.name);
        for (auto time = grid.times().rbegin();
             date && time != grid.times().rend();
             ++time)
        {
            const bool earlier =
                time->value > 0 && time->value < compared.value;
            if (earlier
                && clearlyNewer(
                    dateOf(root / time->name).value_or(*date), *date))
            {
                notes.add(
                    grid.name(),
                    ": the files of time ",
                    compared.name,
                    " are older than those of time ",
                    time->name,
                    ". If an earlier run left them, remove them.");
                return;
            }
        }
    }
}

} // namespace

void convergence::warnOfOrders(
    const fieldResults& results, const studyOptions& options, noteList& notes)
{
    nameList negative;
    nameList implausible;
    const auto averages = results.averages(options.window);
    for (std::size_t region = 0; region < results.regions.size(); ++region)
    {
        for (std::size_t i = 0; i < results.components.size(); ++i)
        {
            const averageOrder& average = averages[region][i];
            if (average.count > 0 && !options.limits.plausible(average.order))
            {
                (average.order < 0 ? negative : implausible)
                    .push_back(
                        results.components[i] + " in "
                        + results.regions[region]);
            }
        }
    }
    if (!negative.empty())
    {
        notes.add(
            "The order is negative, so the differences grow as the grid is "
            "refined: ",
            listed(negative),
            ".");
    }
    if (!implausible.empty())
    {
        notes.add(
            implausibleOrderWarning(options.limits),
            ": ",
            listed(implausible),
            ".");
    }

    const auto close = std::find_if(
        results.orders.begin(),
        results.orders.end(),
        [](const orderRow& row)
        { return row.points > 0 && tooClose(row.ratios); });
    if (close != results.orders.end())
    {
        notes.add(
            closeGridsWarning(close->ratios), " (region ", close->region, ").");
    }
}

void convergence::warnOfTimes(
    const caseTriple& cases,
    const timeTriple& last,
    const studyOptions& options,
    noteList& notes)
{
    bool atEnds = true;
    for (int i = 0; i < 3; ++i)
    {
        atEnds = atEnds && last[i].name == cases[i]->times().back().name;
        warnIfStale(*cases[i], last[i], notes);
    }
    const auto end = [&](int i) -> const timeFolder&
    { return cases[i]->times().back(); };
    const bool together = sameTime(end(0).value, end(2).value)
                          && sameTime(end(1).value, end(2).value);
    if (!atEnds && !together && !options.latestOfEach)
    {
        notes.add(
            "The runs end at ",
            end(0).name,
            ", ",
            end(1).name,
            " and ",
            end(2).name,
            ", but are compared no later than ",
            last[2].name,
            ". For steady runs that compares unfinished iterations: give"
            " -latestOfEach.");
    }
}
