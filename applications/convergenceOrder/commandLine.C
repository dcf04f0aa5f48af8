// SPDX-License-Identifier: GPL-3.0-or-later
// The options of convergenceOrder, checked and turned into values.

#include "commandLine.H"

#include "optionList.H"
#include "optionValue.H"

#include "argList.H"

namespace
{

using namespace convergence;
using Foam::argList;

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

std::vector<std::string> titlesIn(const argList& args, const char* name)
{
    const auto value = valueOf(args, name);
    return value ? value->titles() : std::vector<std::string>();
}

std::string textOf(const argList& args, const char* name)
{
    const auto value = valueOf(args, name);
    return value ? value->whole() : "";
}

studyOptions readStudyOptions(const argList& args, std::size_t nCases)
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
        options.everyRatio = value->ratios(nCases - 1);
        options.ratios = {
            options.everyRatio[nCases - 3], options.everyRatio[nCases - 2]};
    }
    if (const auto value = valueOf(args, "cells"))
    {
        options.cells = value->cellCounts(nCases);
    }
    if (const auto value = valueOf(args, "dimension"))
    {
        options.dimension = 1 + value->choice({"1", "2", "3"});
    }
    if (const auto value = valueOf(args, "meanOfLast"))
    {
        options.meanOfLast = value->lastPart();
    }
    if (const auto value = valueOf(args, "formalOrder"))
    {
        options.limits.formalOrder = value->numberFrom(0.5, 10);
    }
    if (const auto value = valueOf(args, "safetyFactor"))
    {
        options.limits.safetyFactor = value->numberFrom(1, 10);
    }
    options.quantities = titlesIn(args, "quantities");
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
    if (table.empty() ? cases.size() < 3 : !cases.empty())
    {
        throw inputError(
            "Give either three cases or a table:\n"
            "    convergenceOrder [<coarser>...] <coarse> <medium> <fine> "
            "[OPTIONS]\n"
            "    convergenceOrder -table FILE [OPTIONS]\n"
            "Quote lists, as in -fields '(p U)'. See convergenceOrder -help.");
    }

    functions = namesIn(args, "function");
    allFunctions = args.found("allFunctions");
    compareFields =
        table.empty() && (functions.empty() || args.found("fields"));
    refuseMisfits(
        args,
        !table.empty()
            ? tables
            : (compareFields ? fields : 0)
                  | (functions.empty() && !allFunctions ? 0
                                                        : usedFor::functions));

    study = readStudyOptions(args, cases.size());
    reference = textOf(args, "reference");
    region = textOf(args, "region");
    drawPictures = !args.found("noPictures");
    dryRun = args.found("dry-run");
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
    tableFormat.dimension = study.dimension;
    tableFormat.quantities = study.quantities;
    tableFormat.size = textOf(args, "size");
    tableFormat.groups = titlesIn(args, "group");
    if (const auto value = valueOf(args, "sizeIs"))
    {
        tableFormat.sizeIs = sizeKind(
            value->choice({"spacing", "divisions", "cells", "timeStep"}));
    }
    if (const auto value = valueOf(args, "decimal"))
    {
        tableFormat.decimalMark = value->choice({"point", "comma"}) ? ',' : '.';
    }
}
