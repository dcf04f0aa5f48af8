// SPDX-License-Identifier: GPL-3.0-or-later
// The table and pictures of the uncertainty from four or more grids.

#include "leastSquaresReport.H"

#include "limitedIndex.H"
#include "quantityPlots.H"
#include "wordTools.H"

namespace
{

using namespace convergence;

bool hasEnoughGrids(const quantityTable& table)
{
    return table.grids.size() >= leastSquaresUncertainty::leastGrids;
}

leastSquaresUncertainty fitOf(
    const quantityTable& table, std::size_t quantity, double formalOrder)
{
    std::vector<double> spacings;
    std::vector<double> values;
    for (const quantityTable::grid& grid : table.grids)
    {
        spacings.push_back(grid.spacing);
        values.push_back(grid.values[quantity]);
    }
    return {spacings, values, formalOrder};
}

//- Such as "h^1 + h^2"
std::string termsOf(const errorFit& fit)
{
    nameList terms;
    for (const double power : fit.powers)
    {
        terms.push_back("h^" + number(power, "%.3g").text);
    }
    return terms.empty() ? "constant" : joinedBy(terms, " + ");
}

} // namespace

void convergence::reportLeastSquares(
    const std::vector<quantityTable>& tables,
    double formalOrder,
    reportFolder& folder,
    noteList& notes)
{
    if (std::none_of(tables.begin(), tables.end(), hasEnoughGrids))
    {
        return;
    }

    textTable brief(
        {"quantity",
         "grids",
         "order",
         "extrapolated",
         "uncertainty",
         "uncertainty (%)",
         "as in the paper (%)",
         "fit"});
    nameList scattered;
    nameList orderless;
    const auto add =
        [&](const quantityTable& table, std::size_t i, std::ostream& csv)
    {
        const std::string& name = table.names[i];
        const leastSquaresUncertainty result = fitOf(table, i, formalOrder);
        const double fine = table.grids.front().values[i];
        const double uncertainty = result.uncertainties.front();
        csv << csvLine(
            {name,
             number(result.order),
             number(result.fit.limit, "%.15g"),
             number(uncertainty),
             number(fractionOf(uncertainty, fine)),
             number(result.published.front()),
             number(result.safetyFactor),
             number(result.fit.standardDeviation),
             termsOf(result.fit),
             result.fit.weighted ? "yes" : "no",
             number(table.grids.size()),
             number(fine, "%.15g")});
        if (brief.nRows() == maxReportRows)
        {
            return;
        }
        brief.addRow(
            {name,
             text("1-", table.grids.size()),
             number(result.order, "%.2f"),
             number(result.fit.limit, "%.7g"),
             number(uncertainty, "%.3g"),
             percent(fractionOf(uncertainty, fine)),
             percent(fractionOf(result.published.front(), fine)),
             termsOf(result.fit)});
        scattered.insert(scattered.end(), result.scattered, name);
        orderless.insert(
            orderless.end(), !result.order && uncertainty > 0, name);
        if (brief.nRows() <= maxPictures)
        {
            folder.addPlot("fit", name, fitPlot(table, i, result));
        }
    };

    folder.stream(
        "leastSquares.csv",
        [&](std::ostream& csv)
        {
            csv << "quantity,order,extrapolated,uncertainty,"
                   "relativeUncertainty,"
                   "uncertaintyPaper,safetyFactor,standardDeviation,fit,"
                   "weighted,grids,"
                   "valueFine\n";
            for (const quantityTable& table : tables)
            {
                for (std::size_t i = 0;
                     hasEnoughGrids(table) && i < table.names.size();
                     ++i)
                {
                    add(table, i, csv);
                }
            }
        });
    folder.publish(
        "leastSquares",
        "Uncertainty of the fine value by least squares, after Eca and "
        "Hoekstra (2014)",
        brief);
    if (!orderless.empty())
    {
        notes.add(
            "No positive order fits all the grids, so the least-squares"
            " uncertainty rests on fixed powers: ",
            listed(orderless),
            ".");
    }
    if (!scattered.empty())
    {
        notes.add(
            "The values scatter by more than their mean step, which widens the"
            " least-squares uncertainty: ",
            listed(scattered),
            ".");
    }
}
