// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of the grid convergence of single quantities.

#include "quantityReport.H"

#include "gridConvergence.H"

#include <cmath>

namespace
{

using namespace convergence;

constexpr std::size_t maxPictures = 50;

//- One quantity on three consecutive grids
struct triple
{
    const quantityTable::grid& fine;
    const quantityTable::grid& medium;
    const quantityTable::grid& coarse;
    gridConvergence result;
    std::optional<double> targetSpacing;
    std::optional<double> targetCells;

    triple(
        const quantityTable& table,
        std::size_t quantity,
        std::size_t finest,
        double targetGci)
        : fine(table.grids[finest]),
          medium(table.grids[finest + 1]),
          coarse(table.grids[finest + 2]),
          result(
              coarse.values[quantity],
              medium.values[quantity],
              fine.values[quantity],
              {coarse.spacing / medium.spacing, medium.spacing / fine.spacing})
    {
        const std::optional<double> factor = result.spacingFactorFor(targetGci);
        if (!factor)
        {
            return;
        }
        targetSpacing = *factor * fine.spacing;
        if (fine.cells && table.dimension)
        {
            const double cells =
                *fine.cells / std::pow(*factor, *table.dimension);
            if (std::isfinite(cells))
            {
                targetCells = std::max(1.0, std::ceil(cells));
            }
        }
    }
};

tableCell percent(std::optional<double> fraction)
{
    return number(
        fraction ? std::optional(100 * *fraction) : std::nullopt, "%.3g");
}

linePlot valuePlot(
    const quantityTable& table, std::size_t quantity, const triple& finest)
{
    using look = plotCurve::look;
    linePlot plot;
    plot.xLabel = table.spacingLabel;
    plot.yLabel = table.names[quantity];
    plot.leastX = 0;

    plotCurve computed{"Computed", look::marks, 0, {}};
    for (const quantityTable::grid& grid : table.grids)
    {
        computed.points.push_back({grid.spacing, grid.values[quantity]});
    }

    const gridConvergence& result = finest.result;
    const double h = finest.fine.spacing;
    const double value = finest.fine.values[quantity];
    if (result.type == convergenceType::monotone && result.order
        && result.extrapolated)
    {
        plotCurve fit{
            "Order " + number(result.order, "%.2f").text,
            look::dashedLine,
            -1,
            {}};
        constexpr int steps = 60;
        for (int i = 0; i <= steps; ++i)
        {
            const double x = finest.coarse.spacing * i / steps;
            fit.points.push_back(
                {x,
                 *result.extrapolated
                     + (value - *result.extrapolated)
                           * std::pow(x / h, *result.order)});
        }
        plot.curves.push_back(fit);
    }
    else
    {
        computed.style = look::joinedMarks;
        computed.title += text(" (", convergenceName(result.type), ")");
    }
    if (result.uncertainty && *result.uncertainty > 0 && result.extrapolated)
    {
        plot.curves.push_back(
            {"GCI", look::errorBars, 0, {{h, value, *result.uncertainty}}});
        plot.curves.push_back(
            {"Extrapolated", look::marks, 1, {{0, *result.extrapolated}}});
    }
    plot.curves.push_back(computed);
    return plot;
}

//- Say why numbers are missing or doubtful
class remarks
{
    std::vector<std::string> oscillating_;
    std::vector<std::string> growing_;
    std::vector<std::string> zero_;

public:
    void consider(const std::string& name, const gridConvergence& result)
    {
        if (!result.extrapolated)
        {
            growing_.push_back(name);
        }
        else if (!result.gciFine)
        {
            zero_.push_back(name);
        }
        else if (result.type == convergenceType::oscillatory)
        {
            oscillating_.push_back(name);
        }
    }

    void addTo(noteList& notes) const
    {
        for (const auto& [names, remark] :
             {std::pair{
                  &growing_,
                  "The differences do not shrink, so there is no extrapolation"
                  " or GCI: "},
              {&oscillating_,
               "The values oscillate, so order, extrapolation and GCI are only "
               "a"
               " guide: "},
              {&zero_,
               "The fine value is 0, so there is no GCI; see the column"
               " uncertainty: "}})
        {
            if (!names->empty())
            {
                notes.add(remark, listed(*names), ".");
            }
        }
    }
};

} // namespace

void convergence::reportQuantities(
    const quantityTable& table,
    double targetGci,
    reportFolder& folder,
    noteList& notes)
{
    const bool countsCells = table.grids.front().cells.has_value();
    textTable records(
        {"quantity",
         "order",
         "extrapolated",
         "gciFine",
         "convergence",
         "gciCoarse",
         "asymptoticRatio",
         "uncertainty",
         "triple",
         "hFine",
         "hMedium",
         "hCoarse",
         "valueFine",
         "valueMedium",
         "valueCoarse",
         "cellsFine",
         "targetGci",
         "hForTarget",
         "cellsForTarget"});
    textTable brief(
        {"quantity",
         "grids",
         "fine value",
         "order",
         "extrapolated",
         "GCI (%)",
         "asymptotic ratio",
         text(countsCells ? "cells" : "h", " for ", 100 * targetGci, " %"),
         "convergence"});

    remarks doubts;
    for (std::size_t quantity = 0; quantity < table.names.size(); ++quantity)
    {
        const std::string& name = table.names[quantity];
        for (std::size_t first = 0; first + 2 < table.grids.size(); ++first)
        {
            const triple grids(table, quantity, first, targetGci);
            const gridConvergence& result = grids.result;
            const std::string span = text(first + 1, '-', first + 3);
            doubts.consider(
                table.grids.size() > 3 ? text(name, " (grids ", span, ")")
                                       : name,
                result);
            records.addRow(
                {name,
                 number(result.order),
                 number(result.extrapolated, "%.15g"),
                 number(result.gciFine),
                 convergenceName(result.type),
                 number(result.gciCoarse),
                 number(result.asymptoticRatio),
                 number(result.uncertainty),
                 number(first + 1),
                 number(grids.fine.spacing),
                 number(grids.medium.spacing),
                 number(grids.coarse.spacing),
                 number(grids.fine.values[quantity], "%.15g"),
                 number(grids.medium.values[quantity], "%.15g"),
                 number(grids.coarse.values[quantity], "%.15g"),
                 number(grids.fine.cells, "%.15g"),
                 number(targetGci),
                 number(grids.targetSpacing),
                 number(grids.targetCells, "%.15g")});
            brief.addRow(
                {name,
                 span,
                 number(grids.fine.values[quantity], "%.7g"),
                 number(result.order, "%.2f"),
                 number(result.extrapolated, "%.7g"),
                 percent(result.gciFine),
                 number(result.asymptoticRatio, "%.4f"),
                 countsCells ? number(grids.targetCells, "%.9g")
                             : number(grids.targetSpacing, "%.3g"),
                 convergenceName(result.type)});
        }
    }
    folder.write("gci.csv", records.csv());
    folder.publish("gci", "Grid convergence; grid 1 is the finest", brief);
    doubts.addTo(notes);

    for (std::size_t i = 0; i < std::min(table.names.size(), maxPictures); ++i)
    {
        folder.addPlot(
            "value",
            table.names[i],
            valuePlot(table, i, triple(table, i, 0, targetGci)));
    }
    if (table.names.size() > maxPictures)
    {
        notes.add(
            "Only the first ",
            maxPictures,
            " of ",
            table.names.size(),
            " quantities have a picture.");
    }
}
