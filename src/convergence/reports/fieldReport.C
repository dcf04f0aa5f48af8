// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of a comparison of fields.

#include "fieldReport.H"

namespace
{

using namespace convergence;

//- The folder's own spelling, so that scripts can match it
tableCell timeCell(const timeFolder& time)
{
    tableCell cell(time.name);
    cell.isNumber = true;
    return cell;
}

std::optional<double> valueIf(bool known, double value)
{
    return known ? std::optional(value) : std::nullopt;
}

void showGrids(const fieldResults& results, const reportFolder& folder)
{
    const refinementRatios& ratios = results.orders.front().ratios;
    textTable table({"case", "cells", "mean spacing", "read from"});
    for (const gridDescription& grid : results.grids)
    {
        table.addRow(
            {grid.name,
             number(grid.cells),
             number(grid.spacing, "%.4g"),
             grid.nParts ? text(grid.nParts, " processor folders")
                         : "the case folder"});
    }
    folder.show(
        text(
            results.dimension,
            "-D grids, with refinement ratios ",
            number(ratios.coarse, "%.4g").text,
            " and ",
            number(ratios.fine, "%.4g").text),
        table);
}

textTable orderTable(const fieldResults& results, normType norm)
{
    textTable table(
        {"time",
         "region",
         "field",
         "order",
         "status",
         "norm",
         "differenceCoarse",
         "differenceFine",
         "ratioCoarse",
         "ratioFine",
         "points"});
    for (const orderRow& row : results.orders)
    {
        const bool sampled = row.points > 0;
        table.addRow(
            {timeCell(row.time),
             row.region,
             row.field,
             number(valueIf(row.status == orderStatus::measured, row.order)),
             statusName(row.status),
             normName(norm),
             number(valueIf(sampled, row.coarseDifference)),
             number(valueIf(sampled, row.fineDifference)),
             number(valueIf(sampled, row.ratios.coarse)),
             number(valueIf(sampled, row.ratios.fine)),
             number(row.points)});
    }
    return table;
}

std::string summaryCaption(
    const fieldResults& results, const studyOptions& options)
{
    std::vector<std::string> times;
    for (const orderRow& row : results.orders)
    {
        if ((!options.window || options.window->contains(row.time.value))
            && (times.empty() || times.back() != row.time.name))
        {
            times.push_back(row.time.name);
        }
    }
    const std::string start =
        text("Order of convergence in the ", normName(options.norm), " norm");
    if (times.size() == 1)
    {
        return text(start, " at time ", times.front());
    }
    return text(
        start,
        ", averaged over ",
        times.size(),
        " times",
        times.empty() ? ""
                      : text(" from ", times.front(), " to ", times.back()));
}

void reportAverages(
    const fieldResults& results,
    const studyOptions& options,
    reportFolder& folder)
{
    std::vector<tableCell> header{"region"};
    header.insert(
        header.end(), results.components.begin(), results.components.end());
    header.emplace_back("mean");
    textTable wide(header);
    textTable records({"region", "field", "order", "status", "count"});

    const auto averages = results.averages(options.window);
    for (std::size_t region = 0; region < averages.size(); ++region)
    {
        std::vector<tableCell> row{results.regions[region]};
        for (const averageOrder& average : averages[region])
        {
            records.addRow(
                {results.regions[region],
                 header[row.size()],
                 number(valueIf(average.count > 0, average.order)),
                 statusName(average.status),
                 number(average.count)});
            row.push_back(
                average.count > 0 ? number(average.order, "%.2f")
                                  : statusName(average.status));
        }
        wide.addRow(row);
    }
    folder.write("summary.csv", records.csv());
    folder.publish("summary", summaryCaption(results, options), wide);
}

void reportReference(
    const std::vector<referenceRow>& rows, normType norm, reportFolder& folder)
{
    const std::string& lastTime = rows.back().time.name;
    textTable last({"region", "field", "coarse", "medium", "fine", "order"});
    textTable records(
        {"time",
         "region",
         "field",
         "errorCoarse",
         "errorMedium",
         "errorFine",
         "order",
         "norm",
         "points",
         "status"});
    for (const referenceRow& row : rows)
    {
        records.addRow(
            {timeCell(row.time),
             row.region,
             row.field,
             number(row.errors[0]),
             number(row.errors[1]),
             number(row.errors[2]),
             number(row.order),
             normName(norm),
             number(row.points),
             statusName(row.status)});
        if (row.time.name == lastTime && row.status != orderStatus::identical)
        {
            last.addRow(
                {row.region,
                 row.field,
                 number(row.errors[0], "%.2e"),
                 number(row.errors[1], "%.2e"),
                 number(row.errors[2], "%.2e"),
                 number(row.order, "%.2f")});
        }
    }
    folder.write("reference.csv", records.csv());
    folder.publish(
        "reference",
        text(
            "Difference from the reference in the ",
            normName(norm),
            " norm at time ",
            lastTime),
        last);
}

linePlot orderPlot(
    const fieldResults& results, const std::string& region, normType norm)
{
    linePlot plot;
    plot.xLabel = "Time";
    plot.yLabel =
        text("Order in region ", region, " (", normName(norm), " norm)");
    plot.leastHeight = 1;

    // A component keeps its colour from one region's picture to the next
    int series = 0;
    for (const std::string& component : results.components)
    {
        plotCurve curve{component, plotCurve::look::joinedMarks, series++, {}};
        for (const orderRow& row : results.orders)
        {
            if (row.status == orderStatus::measured && row.region == region
                && row.field == component)
            {
                curve.points.push_back({row.time.value, row.order});
            }
        }
        if (!curve.points.empty())
        {
            plot.curves.push_back(std::move(curve));
        }
    }
    return plot;
}

} // namespace

void convergence::reportFields(
    const fieldResults& results,
    const studyOptions& options,
    reportFolder& folder)
{
    showGrids(results, folder);
    folder.write("order.csv", orderTable(results, options.norm).csv());
    reportAverages(results, options, folder);
    if (!results.referenceErrors.empty())
    {
        reportReference(results.referenceErrors, options.norm, folder);
    }
    for (const std::string& region : results.regions)
    {
        const linePlot plot = orderPlot(results, region, options.norm);
        if (!plot.curves.empty())
        {
            folder.addPlot("order", region, plot);
        }
    }
}
