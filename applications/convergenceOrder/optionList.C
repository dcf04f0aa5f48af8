// SPDX-License-Identifier: GPL-3.0-or-later
// Which options convergenceOrder has, and which of them go together.

#include "optionList.H"

#include "inputError.H"

#include "argList.H"

#include <algorithm>

namespace
{

using namespace convergence;
using Foam::argList;

struct optionSpec
{
    const char* name;

    //- Empty for a switch
    const char* value;

    int use;
    const char* help;
};

constexpr optionSpec optionSpecs[] = {
    {"fields",
     "names",
     fields,
     "Fields to compare, e.g. '(p U)'. Default: all that the cases share"},
    {"time",
     "ranges",
     fields,
     "Times to compare, e.g. '0.5,1:2'. Default: all common times but 0"},
    {"latestTime", "", fields, "Only the latest common time"},
    {"latestOfEach",
     "",
     fields,
     "Compare each case's own last time, for steady runs"},
    {"withZero", "", fields, "Compare time 0 too"},
    {"window",
     "span",
     fields | functions,
     "Average over these times, e.g. '(5 10)'"},
    {"meanOfLast",
     "N",
     functions,
     "Average each steady run's last N iterations, or a share such as 10%"},
    {"norm", "name", fields, "L1, L2 (default) or max"},
    {"ratios",
     "values",
     fields | functions,
     "Ratios of spacing in place of the meshes': one for all steps, or"
     " '(coarse/medium medium/fine)'"},
    {"cells",
     "counts",
     functions,
     "Cell counts of cases that hold only postProcessing"},
    {"excludeBox",
     "boxes",
     fields,
     "Leave out '(x0 y0 z0) (x1 y1 z1)'. More corners make more boxes"},
    {"cellZones", "names", fields, "Add these cell zones as regions"},
    {"removeMean",
     "names",
     fields,
     "Remove the free constant of these fields, e.g. p"},
    {"reference", "case", fields, "Also give the errors against this case"},
    {"region",
     "name",
     fields | functions,
     "Mesh region of a multi-region case"},
    {"function",
     "names",
     functions,
     "Analyse function objects' output: NAME or NAME/FILE in postProcessing"},
    {"allFunctions",
     "",
     functions,
     "Analyse every function object that can be read, and the fields"},
    {"table",
     "file",
     tables,
     "Analyse a table with a column for the size, such as h or cells"},
    {"size", "column", tables, "The table's size column, by name or number"},
    {"sizeIs",
     "kind",
     tables,
     "What that measures: spacing, divisions (cells along one side), cells"
     " or timeStep"},
    {"group", "columns", tables, "Columns that tell a table's studies apart"},
    {"quantities",
     "names",
     functions | tables,
     "Analyse only these, e.g. '(Cd \"lift force\")'"},
    {"formalOrder",
     "p",
     anyRun,
     "The scheme's order, for the limited GCI and the warnings. Default: 2"},
    {"safetyFactor",
     "F",
     functions | tables,
     "Of the limited GCI. Default: 1.25 near the formal order, else 3"},
    {"dimension",
     "N",
     functions | tables,
     "1, 2 or 3, for cell counts in a table or in -cells"},
    {"decimal", "mark", tables, "point or comma, where a table is ambiguous"},
    {"targetGci",
     "fraction",
     functions | tables,
     "Give the grid that would reach this GCI. Default: 0.01"},
    {"output",
     "dir",
     anyRun,
     "Default: postProcessing/convergenceOrder in the fine case or, for a"
     " table, in the current folder"},
    {"noPictures", "", anyRun, "Write gnuplot scripts, but do not run them"},
    {"dry-run",
     "",
     anyRun,
     "Only check the options, against the first case if that has run"}};

} // namespace

void convergence::declareOptions()
{
    argList::addNote("Order of convergence of three or more finished cases, or "
                     "order, Richardson"
                     " extrapolation and GCI of the quantities in a table "
                     "(bfeccOverset " BFECC_VERSION ")");
    argList::noBanner();
    argList::noJobInfo();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::removeOption("case");
    argList::noMandatoryArgs();
    for (const char* grid : {"coarse", "medium", "fine"})
    {
        argList::addArgument(grid);
    }
    for (const optionSpec& spec : optionSpecs)
    {
        if (*spec.value)
        {
            argList::addOption(spec.name, spec.value, spec.help);
        }
        else
        {
            argList::addBoolOption(spec.name, spec.help);
        }
    }
}

void convergence::refuseRepeats(int argc, char** argv)
{
    for (const optionSpec& spec : optionSpecs)
    {
        if (std::count(argv, argv + argc, text('-', spec.name)) > 1)
        {
            throw inputError(
                '-',
                spec.name,
                " is given twice. Give it once, with a list if it takes one.");
        }
    }
}

void convergence::refuseMisfits(const argList& args, int run)
{
    for (const optionSpec& spec : optionSpecs)
    {
        if (args.found(spec.name) && !(spec.use & run))
        {
            throw inputError(
                '-',
                spec.name,
                " has no effect ",
                run == tables        ? "on a table."
                : spec.use == tables ? "without -table."
                : spec.use & fields
                    ? "on -function, unless -fields is given too."
                    : "without -table or -function.");
        }
    }
    if (args.found("time") + args.found("latestTime")
            + args.found("latestOfEach")
        > 1)
    {
        throw inputError(
            "Give only one of -time, -latestTime and -latestOfEach.");
    }
    for (const auto& [one, other] :
         {std::pair{"window", "meanOfLast"},
          {"ratios", "cells"},
          {"function", "allFunctions"}})
    {
        if (args.found(one) && args.found(other))
        {
            throw inputError("Give only one of -", one, " and -", other, ".");
        }
    }
    if (run != tables && args.found("cells") != args.found("dimension"))
    {
        throw inputError(
            args.found("cells")
                ? "-cells needs -dimension 1, 2 or 3."
                : "-dimension has no effect without -table or -cells.");
    }
    if (args.found("cells") && (run & fields))
    {
        throw inputError(
            "-cells has no effect on fields, which come with their meshes.");
    }
}
