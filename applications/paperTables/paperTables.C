// SPDX-License-Identifier: GPL-3.0-or-later
// Measures the paper's interpolation tables, and prints its orders beside ours.

#include "argList.H"
#include "paperTable.H"

#include <algorithm>
#include <cstdio>
#include <fstream>

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

constexpr scalar orderTolerance = 0.1;

//- One column's errors, from the coarsest grid to the finest
struct errorSeries
{
    std::vector<scalar> errors;

    scalar order(label grid) const
    {
        return std::log2(errors[grid - 1] / errors[grid]);
    }
};

scalar spacing(const paperTable& table, label grid)
{
    return table.coarsest / (1 << grid);
}

std::vector<errorSeries> measure(const paperTable& table)
{
    std::vector<errorSeries> measured;
    for (const tableColumn& column : table.columns)
    {
        measured.emplace_back();
        for (label grid = 0; grid < table.nGrids; ++grid)
        {
            measured.back().errors.push_back(rmsError(
                table.grids(spacing(table, grid)),
                column.choices,
                table.field,
                table.nPlaces));
        }
    }
    return measured;
}

//- An order, or a blank where there is none
std::string orderText(bool exists, const std::function<scalar()>& order)
{
    std::array<char, 32> text{};
    if (exists)
    {
        std::snprintf(text.data(), text.size(), "%.2f", order());
    }
    return text.data();
}

void print(
    const paperTable& table,
    const std::vector<errorSeries>& measured,
    std::ostream& csv)
{
    std::printf("\n%s: %s\n%-11s", table.name.c_str(), table.title.c_str(), "");
    for (const tableColumn& column : table.columns)
    {
        std::printf(" | %-20s", column.name.c_str());
    }
    std::printf("\n%-11s", "spacing");
    for (std::size_t i = 0; i < measured.size(); ++i)
    {
        std::printf(" | error    order paper");
    }

    for (label grid = 0; grid < table.nGrids; ++grid)
    {
        std::printf("\n%-11g", spacing(table, grid));
        for (std::size_t i = 0; i < measured.size(); ++i)
        {
            const tableColumn& column = table.columns[i];
            const scalar error = measured[i].errors[grid];
            const std::string ours =
                orderText(grid > 0, [&] { return measured[i].order(grid); });
            const std::string theirs = orderText(
                grid > 0 && grid <= label(column.printed.size()),
                [&] { return column.printed[grid - 1]; });
            std::printf(" | %.2e %5s %5s", error, ours.c_str(), theirs.c_str());
            csv << table.name << ',' << column.name << ','
                << spacing(table, grid) << ',' << error << ',' << ours << ','
                << theirs << ',' << column.theory << '\n';
        }
    }
    std::printf("\n");

    for (std::size_t i = 1; i < measured.size(); ++i)
    {
        if (table.columns[i].choices.method == correction::macCormack)
        {
            std::printf(
                "%s has %.2f times the error of %s on the finest grid\n",
                table.columns[i].name.c_str(),
                measured[i].errors.back() / measured[i - 1].errors.back(),
                table.columns[i - 1].name.c_str());
        }
    }
}

//- Counts the orders that agree with a reference
struct agreement
{
    const char* reference;
    label nCompared = 0;
    std::vector<std::string> misses = {};

    void compare(const std::string& name, scalar ours, scalar theirs)
    {
        ++nCompared;
        if (mag(ours - theirs) > orderTolerance)
        {
            misses.push_back(
                name + ": " + orderText(true, [=] { return ours; })
                + " against " + orderText(true, [=] { return theirs; }));
        }
    }

    void print() const
    {
        std::printf(
            "%d of %d orders are within %g of %s\n",
            int(nCompared - label(misses.size())),
            int(nCompared),
            orderTolerance,
            reference);
        for (const std::string& miss : misses)
        {
            std::printf("    not %s\n", miss.c_str());
        }
    }
};

std::vector<paperTable> chosenTables(const argList& args)
{
    std::vector<paperTable> tables = allTables();
    word name;
    if (!args.readIfPresent("table", name))
    {
        return tables;
    }

    std::string names;
    for (const paperTable& table : tables)
    {
        if (table.name == name)
        {
            return {table};
        }
        names += ' ' + table.name;
    }
    FatalErrorInFunction << "Unknown -table '" << name
                         << "'. The valid choices are:" << names.c_str()
                         << exit(FatalError);
    return {};
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addNote(
        "Measure the interpolation tables of the BFECC paper. Needs no case.\n"
        "Fails if an order is more than 0.1 from theory.");
    argList::noBanner();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::addOption("table", "name", "Only this table");
    argList::addOption("csv", "file", "Also write the figures to this file");
    const argList args(argc, argv);
    const std::vector<paperTable> tables = chosenTables(args);

    std::ofstream csv;
    if (args.found("csv"))
    {
        csv.open(args["csv"]);
        if (!csv)
        {
            FatalErrorInFunction << "Cannot write the -csv file " << args["csv"]
                                 << exit(FatalError);
        }
    }
    csv << "table,scheme,spacing,rmsError,order,paperOrder,theoryOrder\n";

    agreement withPaper{"the paper's, on its finest pair of grids"};
    agreement withTheory{"theory, on our finest pair"};
    for (const paperTable& table : tables)
    {
        const std::vector<errorSeries> measured = measure(table);
        print(table, measured, csv);
        for (std::size_t i = 0; i < measured.size(); ++i)
        {
            const tableColumn& column = table.columns[i];
            const std::string name = table.name + ", " + column.name;
            withTheory.compare(
                name, measured[i].order(table.nGrids - 1), column.theory);
            if (!column.printed.empty())
            {
                withPaper.compare(
                    name,
                    measured[i].order(nPaperGrids - 1),
                    column.printed.back());
            }
        }
    }

    std::printf("\n");
    withPaper.print();
    withTheory.print();
    return withTheory.misses.empty() ? 0 : 1;
}
