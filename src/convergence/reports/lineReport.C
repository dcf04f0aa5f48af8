// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of the grid convergence along sampled lines.

#include "lineReport.H"

#include "quantityPlots.H"
#include "warningText.H"

namespace
{

using namespace convergence;

double barOf(const linePoint& point, bool limited)
{
    return limited ? point.limitedUncertainty : point.uncertainty.value_or(0);
}

linePlot profilePlot(const lineProfile& profile, bool limited)
{
    using look = plotCurve::look;
    linePlot plot;
    plot.xLabel = profile.axis;
    plot.yLabel = profile.field;
    plot.curves = {
        {"Coarse", look::dashedLine, 2, {}},
        {"Medium", look::dashedLine, 1, {}},
        {"Fine", look::joinedMarks, 0, {}},
        {limited ? "Limited GCI" : "GCI", look::errorBars, 0, {}}};
    for (const linePoint& point : profile.points)
    {
        for (int i = 0; i < 3; ++i)
        {
            plot.curves[i].points.push_back({point.position, point.values[i]});
        }
        plot.curves[3].points.push_back(
            {point.position, point.values[2], barOf(point, limited)});
    }

    // gnuplot clears the middle of each bar, so the bars go under the marks
    std::swap(plot.curves[2], plot.curves[3]);
    return plot;
}

void writePoints(const std::vector<lineProfile>& profiles, std::ostream& csv)
{
    csv << "line,field,position,order,extrapolated,gciFine,convergence,"
           "uncertainty,meanOrder,uncertaintyLimited,valueFine,valueMedium,"
           "valueCoarse\n";
    for (const lineProfile& profile : profiles)
    {
        for (const linePoint& point : profile.points)
        {
            csv << csvLine(
                {profile.line,
                 profile.field,
                 number(point.position),
                 number(point.local.order),
                 number(point.local.extrapolated, "%.15g"),
                 number(fractionOf(point.uncertainty, point.values[2])),
                 point.rounded ? "rounded" : convergenceName(point.local.type),
                 number(point.uncertainty),
                 number(profile.meanOrder),
                 number(point.limitedUncertainty),
                 number(point.values[2], "%.15g"),
                 number(point.values[1], "%.15g"),
                 number(point.values[0], "%.15g")});
        }
    }
}

//- The shares of a line's points that give no sound order, and its longest bar
struct lineSurvey
{
    double oscillating = 0;
    double growing = 0;
    double rounded = 0;
    double longestBar = 0;
    double largestValue = 0;

    //- Whether the error bars are those with the order limited
    bool limited;

    lineSurvey(const lineProfile& profile, const orderLimits& limits)
    {
        const double share = 1.0 / double(profile.points.size());
        for (const linePoint& point : profile.points)
        {
            const bool judged = !point.rounded;
            rounded += judged ? 0 : share;
            growing += judged && !point.local.extrapolated ? share : 0;
            oscillating +=
                judged && point.local.type == convergenceType::oscillatory
                    ? share
                    : 0;
        }
        limited = limits.chosen() || !profile.meanOrder
                  || !limits.plausible(*profile.meanOrder) || growing > 0.25;
        for (const linePoint& point : profile.points)
        {
            longestBar = std::max(longestBar, barOf(point, limited));
            largestValue = std::max(largestValue, std::abs(point.values[2]));
        }
    }
};

} // namespace

void convergence::reportLines(
    const std::vector<lineProfile>& profiles,
    const refinementRatios& ratios,
    const orderLimits& limits,
    reportFolder& folder,
    noteList& notes)
{
    folder.stream(
        "lines.csv", [&](std::ostream& csv) { writePoints(profiles, csv); });

    textTable brief(
        {"line",
         "field",
         "points",
         "mean order",
         "oscillating (%)",
         "growing (%)",
         "largest bar",
         "of peak (%)"});
    nameList implausible;
    nameList growing;
    nameList rounded;
    for (const lineProfile& profile : profiles)
    {
        const std::string name = profile.line + '/' + profile.field;
        const lineSurvey survey(profile, limits);
        brief.addRow(
            {profile.line,
             profile.field,
             number(profile.points.size()),
             number(profile.meanOrder, "%.2f"),
             percent(survey.oscillating),
             percent(survey.growing),
             number(survey.longestBar, "%.3g"),
             percent(fractionOf(survey.longestBar, survey.largestValue))});
        implausible.insert(
            implausible.end(),
            profile.meanOrder && !limits.plausible(*profile.meanOrder),
            name);
        growing.insert(growing.end(), survey.growing > 0.25, name);
        rounded.insert(rounded.end(), survey.rounded > 0.25, name);
        if (brief.nRows() <= maxPictures)
        {
            folder.addPlot("line", name, profilePlot(profile, survey.limited));
        }
    }
    folder.publish(
        "lines",
        "Grid convergence along lines, on the three finest grids",
        brief);

    const auto warn = [&](const nameList& names, const std::string& warning)
    {
        if (!names.empty())
        {
            notes.add(warning, ": ", listed(names), ".");
        }
    };
    warn(
        implausible,
        implausibleOrderWarning(limits) + ". The bars have the order limited");
    warn(
        growing,
        "The order is negative at over a quarter of the points. The mean leaves"
        " them out, and the bars are the limited ones");
    warn(
        rounded,
        "Two grids agree only to the digits written at over a quarter of the "
        "points");
    if (tooClose(ratios))
    {
        notes.add(closeGridsWarning(ratios), ".");
    }
    if (profiles.size() > maxPictures)
    {
        notes.add(
            "Only the first ",
            maxPictures,
            " of ",
            profiles.size(),
            " profiles have a picture.");
    }
}
