// SPDX-License-Identifier: GPL-3.0-or-later
// The tables and pictures of the grid convergence of single quantities.

#include "quantityReport.H"

#include "celikTable.H"
#include "gridTriple.H"
#include "leastSquaresReport.H"
#include "quantityPlots.H"
#include "roundOff.H"
#include "warningText.H"

#include <cmath>
#include <map>

namespace
{

using namespace convergence;

//- Say why numbers are missing or doubtful
class remarks
{
    std::map<doubt, std::vector<std::string>> names_;
    refinementRatios closest_{HUGE_VAL, HUGE_VAL};

    std::string wording(doubt kind, const orderLimits& limits) const
    {
        switch (kind)
        {
        case doubt::growing:
            return "The differences do not shrink, so the order is negative or "
                   "0,"
                   " and there is no extrapolation or GCI";
        case doubt::oscillating:
            return "The values oscillate, so order, extrapolation and GCI are"
                   " only a guide";
        case doubt::zeroValue:
            return "The fine value is 0, so there is no GCI; see the column"
                   " uncertainty";
        case doubt::implausibleOrder:
            return implausibleOrderWarning(limits)
                   + ". Prefer the limited GCI or NASA's";
        case doubt::closeGrids:
            return closeGridsWarning(closest_);
        default:
            return "Two grids agree only to the digits given, so rounding "
                   "decides"
                   " the order and the GCI. Give more digits";
        }
    }

public:
    void consider(
        const std::string& name, std::size_t quantity, const gridTriple& grids)
    {
        closest_.coarse = std::min(closest_.coarse, grids.ratios.coarse);
        closest_.fine = std::min(closest_.fine, grids.ratios.fine);
        for (const doubt kind : grids.doubts)
        {
            std::vector<std::string>& names = names_[kind];
            names.push_back(name);
            if (kind == doubt::rounded && grids.values[2] != 0)
            {
                const double spare = roundOffOf(grids.values[2], 0)
                                     / grids.fine.roundOffs[quantity];
                names.back() +=
                    text(" (", std::round(std::log10(spare)), " digits)");
            }

            // A note shows only the ends of a long list
            if (names.size() > 21)
            {
                names.erase(names.begin() + 10);
            }
        }
    }

    bool any() const { return !names_.empty(); }

    void addTo(noteList& notes, const orderLimits& limits) const
    {
        for (const auto& [kind, names] : names_)
        {
            notes.add(wording(kind, limits), ": ", listed(names), ".");
        }
    }
};

constexpr const char* csvHeader =
    "quantity,order,extrapolated,gciFine,convergence,gciCoarse,asymptoticRatio,"
    "uncertainty,triple,hFine,hMedium,hCoarse,valueFine,valueMedium,"
    "valueCoarse,cellsFine,targetGci,hForTarget,cellsForTarget,formalOrder,"
    "orderLimited,safetyFactor,gciLimited,uncertaintyLimited,gciNasa,"
    "relativeChange,relativeError,warnings\n";

class quantityTables
{
    double targetGci_;
    orderLimits limits_;
    bool countsCells_;
    textTable brief_;
    textTable limited_;
    celikTable celik_;
    remarks doubts_;
    bool cut_ = false;

    std::string record(
        const std::string& name,
        std::size_t first,
        const gridTriple& grids) const
    {
        const gridConvergence& result = grids.result;
        return csvLine(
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
             number(grids.values[2], "%.15g"),
             number(grids.values[1], "%.15g"),
             number(grids.values[0], "%.15g"),
             number(grids.fine.cells, "%.15g"),
             number(targetGci_),
             number(grids.targetSpacing),
             number(grids.targetCells, "%.15g"),
             number(limits_.formal()),
             number(grids.limited.order),
             number(grids.limited.safetyFactor),
             number(grids.limitedGci()),
             number(grids.limited.uncertainty),
             number(grids.nasaGci),
             number(grids.relativeChange()),
             number(grids.relativeError()),
             grids.warnings()});
    }

    void addRows(
        const std::string& name,
        const std::string& span,
        const gridTriple& grids)
    {
        const gridConvergence& result = grids.result;
        brief_.addRow(
            {name,
             span,
             number(grids.values[2], "%.7g"),
             number(result.order, "%.2f"),
             number(result.extrapolated, "%.7g"),
             percent(result.gciFine),
             number(result.asymptoticRatio, "%.4f"),
             countsCells_ ? number(grids.targetCells, "%.9g")
                          : number(grids.targetSpacing, "%.3g"),
             convergenceName(result.type)});
        limited_.addRow(
            {name,
             span,
             number(grids.limited.order, "%.2f"),
             number(grids.limited.safetyFactor, "%.3g"),
             percent(grids.limitedGci()),
             percent(grids.nasaGci),
             grids.warnings()});
    }

public:
    quantityTables(
        double targetGci, const orderLimits& limits, bool countsCells)
        : targetGci_(targetGci),
          limits_(limits),
          countsCells_(countsCells),
          brief_(
              {"quantity",
               "grids",
               "fine value",
               "order",
               "extrapolated",
               "GCI (%)",
               "asymptotic ratio",
               text(
                   countsCells ? "cells" : "h", " for ", 100 * targetGci, " %"),
               "convergence"}),
          limited_(
              {"quantity",
               "grids",
               "order used",
               "safety factor",
               "limited GCI (%)",
               "NASA GCI (%)",
               "warnings"})
    {
    }

    //- With finestOnly, the coarser triples go only to the CSV file
    void add(
        const quantityTable& table,
        std::size_t quantity,
        bool finestOnly,
        std::ostream& csv)
    {
        const std::string& name = table.names[quantity];
        for (std::size_t first = 0; first + 2 < table.grids.size(); ++first)
        {
            const gridTriple grids(table, quantity, first, targetGci_, limits_);
            const std::string span = text(first + 1, '-', first + 3);
            doubts_.consider(
                table.grids.size() > 3 ? text(name, " (grids ", span, ")")
                                       : name,
                quantity,
                grids);
            csv << record(name, first, grids);
            if (brief_.nRows() == maxReportRows || (finestOnly && first > 0))
            {
                cut_ = true;
                continue;
            }
            addRows(name, span, grids);
            if (first == 0)
            {
                celik_.add(name, grids);
            }
        }
    }

    void publish(reportFolder& folder, noteList& notes) const
    {
        folder.publish("gci", "Grid convergence; grid 1 is the finest", brief_);
        const std::string caption = text(
            "GCI with the order limited, for a formal order of ",
            limits_.formal());
        folder.save("limited", caption, limited_);
        if (limits_.chosen() || doubts_.any())
        {
            folder.show(caption, limited_);
        }
        folder.save(
            "celik",
            "Discretisation error, in the form of Celik et al. (2008)",
            celik_.table());
        doubts_.addTo(notes, limits_);
        if (cut_)
        {
            notes.add(
                "Only gci.csv has every row. The other tables have the three"
                " finest grids of at most ",
                maxReportRows,
                " quantities.");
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
    reportQuantities(std::vector{table}, targetGci, {}, folder, notes);
}

void convergence::reportQuantities(
    const std::vector<quantityTable>& tables,
    double targetGci,
    const orderLimits& limits,
    reportFolder& folder,
    noteList& notes)
{
    std::size_t triples = 0;
    for (const quantityTable& table : tables)
    {
        triples += table.names.size() * (table.grids.size() - 2);
    }

    quantityTables report(
        targetGci, limits, tables.front().grids.front().cells.has_value());
    folder.stream(
        "gci.csv",
        [&](std::ostream& csv)
        {
            csv << csvHeader;
            for (const quantityTable& table : tables)
            {
                for (std::size_t i = 0; i < table.names.size(); ++i)
                {
                    report.add(table, i, triples > maxReportRows, csv);
                }
            }
        });
    report.publish(folder, notes);
    reportLeastSquares(tables, limits.formal(), folder, notes);

    std::size_t quantities = 0;
    for (const quantityTable& table : tables)
    {
        for (std::size_t i = 0; i < table.names.size(); ++i)
        {
            if (++quantities <= maxPictures)
            {
                const gridTriple finest(table, i, 0, targetGci, limits);
                folder.addPlot(
                    "value",
                    table.names[i],
                    valuePlot(table, i, finest.result));
            }
        }
    }
    if (quantities > maxPictures)
    {
        notes.add(
            "Only the first ",
            maxPictures,
            " of ",
            quantities,
            " quantities have a picture.");
    }
}
