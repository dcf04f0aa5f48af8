// SPDX-License-Identifier: GPL-3.0-or-later
// A table of the quantities that function objects wrote in three cases.

#include "functionStudy.H"

#include "functionOutput.H"

namespace
{

using namespace convergence;

//- One quantity in the coarse, medium and fine case
using seriesTriple = std::array<const timeSeries*, 3>;

//- The grids, without values
quantityTable gridsOf(const caseTriple& cases, const studyOptions& options)
{
    // The first time, at which moving meshes are in the same place
    for (finishedCase* grid : cases)
    {
        grid->readMesh(
            grid->times().empty() ? timeFolder{"0", 0} : grid->times().front());
    }
    checkSameDomain(cases);
    const refinementRatios ratios = meshRatios(cases, options.ratios);

    quantityTable table;
    table.dimension = cases[2]->grid().dimension;
    double spacing = describe(*cases[2]).spacing;
    for (int i = 2; i >= 0; --i)
    {
        table.grids.push_back({spacing, cases[i]->grid().size(), {}});
        spacing *= i == 2 ? ratios.fine : ratios.coarse;
    }

    // Given ratios need not be those of the cell counts
    if (options.ratios)
    {
        table.spacingLabel = "Spacing over that of the finest grid";
        const double finest = table.grids.front().spacing;
        for (quantityTable::grid& grid : table.grids)
        {
            grid = {grid.spacing / finest, {}, {}};
        }
    }
    return table;
}

//- The part of the window that all three cases have written
timeWindow coveredPart(
    const timeWindow& window,
    const seriesTriple& series,
    const caseTriple& cases,
    noteList& notes)
{
    timeWindow covered = window;
    std::string spans;
    for (int i = 0; i < 3; ++i)
    {
        const std::vector<double>& times = series[i]->times;
        covered.start = std::max(covered.start, times.front());
        covered.end = std::min(covered.end, times.back());
        spans += text(
            "\n    ",
            cases[i]->name(),
            ": ",
            times.front(),
            " to ",
            times.back());
    }
    if (covered.start >= covered.end)
    {
        throw inputError(
            "-window holds no span of time in which all cases wrote ",
            series[0]->name,
            ":",
            spans);
    }
    const bool cut = !sameTime(covered.start, window.start)
                     || !sameTime(covered.end, window.end);
    notes.add(
        "Values are averages from time ",
        covered.start,
        " to ",
        covered.end,
        cut ? ", the part of the window that all cases have written." : ".");
    return covered;
}

std::array<double, 3> valuesOf(
    const seriesTriple& series,
    const caseTriple& cases,
    const studyOptions& options,
    noteList& notes)
{
    if (options.window)
    {
        const timeWindow span =
            coveredPart(*options.window, series, cases, notes);
        return {
            series[0]->average(span),
            series[1]->average(span),
            series[2]->average(span)};
    }

    const auto end = [&](int i) { return series[i]->times.back(); };
    if (sameTime(end(0), end(2)) && sameTime(end(1), end(2)))
    {
        notes.add("Values are those of time ", end(2), ".");
    }
    else
    {
        notes.add(
            "The last values are of different times: ",
            end(0),
            ", ",
            end(1),
            " and ",
            end(2),
            ". That is only sound for steady runs.");
    }
    return {
        series[0]->values.back(),
        series[1]->values.back(),
        series[2]->values.back()};
}

} // namespace

convergence::quantityTable convergence::studyFunctions(
    const caseTriple& cases,
    const std::vector<std::string>& functions,
    const studyOptions& options,
    noteList& notes)
{
    std::array<std::vector<timeSeries>, 3> outputs;
    std::vector<std::string> names;
    for (int i = 0; i < 3; ++i)
    {
        for (const std::string& function : functions)
        {
            for (timeSeries& series : readFunctionOutput(
                     cases[i]->path() / "postProcessing", function, notes))
            {
                if (functions.size() > 1)
                {
                    series.name = function + '/' + series.name;
                }
                if (!std::count(names.begin(), names.end(), series.name))
                {
                    names.push_back(series.name);
                }
                outputs[i].push_back(std::move(series));
            }
        }
    }

    quantityTable table = gridsOf(cases, options);
    std::vector<std::string> leftOut;
    std::vector<std::string> zeroed;
    for (const std::string& name : names)
    {
        seriesTriple series{};
        for (int i = 0; i < 3; ++i)
        {
            for (const timeSeries& candidate : outputs[i])
            {
                series[i] = candidate.name == name ? &candidate : series[i];
            }
        }
        std::array<double, 3> values{NAN, NAN, NAN};
        if (series[0] && series[1] && series[2])
        {
            values = valuesOf(series, cases, options, notes);
        }
        if (!std::isfinite(values[0] + values[1] + values[2]))
        {
            leftOut.push_back(name);
            continue;
        }

        // Such as the side force of a 2-D flow
        const double size = std::max(
            {std::abs(values[0]), std::abs(values[1]), std::abs(values[2])});
        if (size > 0 && size <= series[2]->negligible)
        {
            zeroed.push_back(name);
            values = {0, 0, 0};
        }

        table.names.push_back(name);
        for (int i = 0; i < 3; ++i)
        {
            table.grids[2 - i].values.push_back(values[i]);
        }
    }

    if (table.names.empty())
    {
        throw inputError(
            "-function: none of these is a number in all three cases: ",
            listed(leftOut),
            ".");
    }
    if (!zeroed.empty())
    {
        notes.add(
            "Taken as 0, being round-off beside the rest of their file: ",
            listed(zeroed),
            ".");
    }
    if (!leftOut.empty())
    {
        notes.add(
            "Left out, as they are not numbers in all three cases: ",
            listed(leftOut),
            ".");
    }
    return table;
}
