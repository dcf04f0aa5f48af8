// SPDX-License-Identifier: GPL-3.0-or-later
// Pictures of a quantity against the grid spacing.

#include "quantityPlots.H"

#include "inputError.H"
#include "textTable.H"

#include <cmath>

namespace
{

using namespace convergence;
using look = plotCurve::look;

linePlot emptyPlot(const quantityTable& table, std::size_t quantity)
{
    linePlot plot;
    plot.xLabel = table.spacingLabel;
    plot.yLabel = table.names[quantity];
    plot.leastX = 0;
    return plot;
}

plotCurve computedValues(const quantityTable& table, std::size_t quantity)
{
    plotCurve computed{"Computed", look::marks, 0, {}};
    for (const quantityTable::grid& grid : table.grids)
    {
        computed.points.push_back({grid.spacing, grid.values[quantity]});
    }
    return computed;
}

template<class Function>
plotCurve fittedCurve(
    const std::string& title, double end, const Function& valueAt)
{
    constexpr int steps = 60;
    plotCurve curve{title, look::dashedLine, -1, {}};
    for (int i = 0; i <= steps; ++i)
    {
        curve.points.push_back({end * i / steps, valueAt(end * i / steps)});
    }
    return curve;
}

} // namespace

convergence::linePlot convergence::valuePlot(
    const quantityTable& table,
    std::size_t quantity,
    const gridConvergence& result)
{
    linePlot plot = emptyPlot(table, quantity);
    plotCurve computed = computedValues(table, quantity);
    const double h = table.grids.front().spacing;
    const double value = table.grids.front().values[quantity];
    if (result.type == convergenceType::monotone && result.order
        && result.extrapolated)
    {
        const double limit = *result.extrapolated;
        const double order = *result.order;
        plot.curves.push_back(fittedCurve(
            "Order " + number(order, "%.2f").text,
            table.grids[2].spacing,
            [&](double x)
            { return limit + (value - limit) * std::pow(x / h, order); }));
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

convergence::linePlot convergence::fitPlot(
    const quantityTable& table,
    std::size_t quantity,
    const leastSquaresUncertainty& result)
{
    linePlot plot = emptyPlot(table, quantity);
    const plotCurve computed = computedValues(table, quantity);
    plotCurve bars{"Uncertainty", look::errorBars, 0, computed.points};
    for (std::size_t i = 0; i < bars.points.size(); ++i)
    {
        bars.points[i].error = result.uncertainties[i];
    }
    plot.curves = {
        fittedCurve(
            "Least squares",
            table.grids.back().spacing,
            [&](double x)
            { return result.fit.at(x / table.grids.front().spacing); }),
        bars,
        {"Extrapolated", look::marks, 1, {{0, result.fit.limit}}},
        computed};
    return plot;
}
