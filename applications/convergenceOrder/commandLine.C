// SPDX-License-Identifier: GPL-3.0-or-later
// The options of convergenceOrder, checked and turned into values.

#include "commandLine.H"

#include "optionValue.H"

#include "argList.H"

namespace
{

using namespace convergence;
using Foam::argList;

//- The kinds of run, as bits
enum usedFor
{
    fields = 1,
    functions = 2,
    tables = 4,
    anyRun = fields | functions | tables
};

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
    {"norm", "name", fields, "L1, L2 (default) or max"},
    {"ratios",
     "values",
     fields | functions,
     "Ratios of spacing in place of the meshes': one for both steps, or"
     " '(coarse/medium medium/fine)'"},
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
    {"table",
     "file",
     tables,
     "Analyse a table whose first column is h or cells"},
    {"dimension", "N", tables, "1, 2 or 3, for a table of cell counts"},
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
    {"noPictures", "", anyRun, "Write gnuplot scripts, but do not run them"}};

void declareOptions()
{
    argList::addNote(
        "Order of convergence of three finished cases, or order, Richardson"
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

//- OpenFOAM would silently keep the last one
void refuseRepeats(int argc, char** argv)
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

void refuseMisfits(const argList& args, int run)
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
}

std::optional<optionValue> valueOf(const argList& args, const char* name)
{
    if (!args.found(name))
    {
        return {};
    }
    return optionValue(name, args.options()[name]);
}

std::vector<std::string> namesIn(const argList& args, const char* name)
{
    const auto value = valueOf(args, name);
    return value ? value->names() : std::vector<std::string>();
}

std::string textOf(const argList& args, const char* name)
{
    const auto value = valueOf(args, name);
    return value ? value->whole() : "";
}

studyOptions readStudyOptions(const argList& args)
{
    studyOptions options;
    options.fields = namesIn(args, "fields");
    options.removeMean = namesIn(args, "removeMean");
    options.cellZones = namesIn(args, "cellZones");
    options.withZero = args.found("withZero");
    options.latestTime = args.found("latestTime");
    options.latestOfEach = args.found("latestOfEach");
    if (const auto value = valueOf(args, "norm"))
    {
        options.norm = normType(value->choice({"L1", "L2", "max"}));
    }
    if (const auto value = valueOf(args, "time"))
    {
        options.times = value->timeRanges();
    }
    if (const auto value = valueOf(args, "window"))
    {
        options.window = value->window();
    }
    if (const auto value = valueOf(args, "ratios"))
    {
        options.ratios = value->ratios();
    }
    if (const auto value = valueOf(args, "excludeBox"))
    {
        options.excludedBoxes = value->boxes();
    }
    return options;
}

} // namespace

convergence::commandLine::commandLine(int argc, char** argv)
{
    declareOptions();
    refuseRepeats(argc, argv);

    // Not initialised, which would trap floating-point exceptions. Never
    // destroyed, which in v1912 would end the program with status 0.
    static const argList& args = *new argList(argc, argv, false, true, false);
    for (Foam::label i = 1; i < args.size(); ++i)
    {
        cases.emplace_back(args[i].c_str());
    }
    table = textOf(args, "table");
    if (cases.size() != (table.empty() ? 3 : 0))
    {
        throw inputError(
            "Give either three cases or a table:\n"
            "    convergenceOrder <coarse> <medium> <fine> [OPTIONS]\n"
            "    convergenceOrder -table FILE [OPTIONS]\n"
            "Quote lists, as in -fields '(p U)'. See convergenceOrder -help.");
    }

    functions = namesIn(args, "function");
    compareFields =
        table.empty() && (functions.empty() || args.found("fields"));
    refuseMisfits(
        args,
        !table.empty() ? tables
                       : (compareFields ? fields : 0)
                             | (functions.empty() ? 0 : usedFor::functions));

    study = readStudyOptions(args);
    reference = textOf(args, "reference");
    region = textOf(args, "region");
    drawPictures = !args.found("noPictures");
    output = textOf(args, "output");
    if (output.empty())
    {
        output = (cases.empty() ? "" : cases.back())
                 / "postProcessing/convergenceOrder";
    }
    if (const auto value = valueOf(args, "targetGci"))
    {
        targetGci = value->fraction();
    }
    if (const auto value = valueOf(args, "dimension"))
    {
        tableFormat.dimension = 1 + value->choice({"1", "2", "3"});
    }
    if (const auto value = valueOf(args, "decimal"))
    {
        tableFormat.decimalMark = value->choice({"point", "comma"}) ? ',' : '.';
    }
}
