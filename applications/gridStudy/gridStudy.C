// SPDX-License-Identifier: GPL-3.0-or-later
// Runs one case on several grids, and ends with convergenceOrder.

#include "childProcess.H"
#include "numberText.H"
#include "wholeStudy.H"

#include "argList.H"

#include <cmath>
#include <iostream>

namespace
{

using namespace gridStudy;
using Foam::argList;

void declareOptions()
{
    argList::addNote("Copy a case, run it on scaled grids, and report its "
                     "convergence. Options after"
                     " -- go to convergenceOrder (bfeccOverset " BFECC_VERSION
                     ")");
    argList::noBanner();
    argList::noJobInfo();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::removeOption("case");
    argList::noMandatoryArgs();
    argList::addArgument("case");
    argList::addOption(
        "ratio",
        "r",
        "Between successive grids. Default: 1.5, or 2 with -timeOnly");
    argList::addOption(
        "grids",
        "N",
        "How many. Default: 3, one of them coarser than the case");
    argList::addOption(
        "scales",
        "factors",
        "The grids, in place of -ratio and -grids, e.g. '(1 2 4)'");
    argList::addBoolOption("timeOnly", "Refine only the time step");
    argList::addBoolOption("spaceOnly", "Keep the time step");
    argList::addOption(
        "run", "command", "Run this in each copy, in place of Allrun");
    argList::addOption(
        "solverCase",
        "dir",
        "The folder to compare, if the case holds several");
    argList::addOption(
        "keep", "files", "Mesh dictionaries to leave as they are");
    argList::addOption(
        "output", "dir", "Default: CASE-gridStudy or CASE-timeStudy, here");
    argList::addBoolOption(
        "prepareOnly", "Make the copies, but do not run them");
    argList::addBoolOption(
        "overwrite", "Replace finished runs if the case has changed");
}

std::string textOf(const argList& args, const char* option)
{
    return args.found(option) ? args.options()[option] : Foam::string();
}

std::vector<double> scalesOf(const argList& args)
{
    const auto refuse = [&](const char* option, const char* expected)
    {
        return inputError(
            '-',
            option,
            " '",
            textOf(args, option),
            "': expected ",
            expected,
            ".");
    };
    const auto numberOf = [&](const char* option, double absent)
    {
        return args.found(option)
                   ? convergence::plainNumber(textOf(args, option)).value_or(0)
                   : absent;
    };

    // The folders are named by three digits of their scale
    constexpr double leastRatio = 1.02;
    std::vector<double> scales;
    if (args.found("scales"))
    {
        for (const std::string& word :
             convergence::partsOf(textOf(args, "scales"), "(), "))
        {
            scales.push_back(convergence::plainNumber(word).value_or(0));
        }
        std::sort(scales.begin(), scales.end());
        const auto tooClose = [](double a, double b)
        { return b < leastRatio * a; };
        if (scales.size() < 3 || scales.front() < 0.01 || scales.back() > 1000
            || std::adjacent_find(scales.begin(), scales.end(), tooClose)
                   != scales.end())
        {
            throw refuse(
                "scales",
                "three or more different factors from 0.01 to 1000, such as "
                "'(1 2 4)'");
        }
        return scales;
    }

    const bool timeOnly = args.found("timeOnly");
    const double ratio = numberOf("ratio", timeOnly ? 2 : 1.5);
    const double count = numberOf("grids", 3);
    if (ratio < leastRatio || ratio > 10)
    {
        throw refuse("ratio", "a number from 1.02 to 10");
    }
    if (count < 3 || count > 10 || count != std::floor(count))
    {
        throw refuse("grids", "a whole number from 3 to 10");
    }

    // A longer step on the same mesh could be unstable
    for (int i = 0; i < int(count); ++i)
    {
        scales.push_back(std::pow(ratio, timeOnly ? i : i - 1));
    }
    return scales;
}

studySettings readSettings(int argc, char** argv)
{
    studySettings settings;
    char** const rest = std::find(argv, argv + argc, std::string("--"));
    settings.reportOptions.assign(rest + (rest != argv + argc), argv + argc);
    argc = int(rest - argv);

    // Not initialised, which would trap floating-point exceptions. Never
    // destroyed, which in v1912 would end the program with status 0.
    declareOptions();
    static const argList& args = *new argList(argc, argv, false, true, false);
    if (args.size() != 2)
    {
        throw inputError(
            "Give one case:\n    gridStudy <case> [OPTIONS] [-- OPTIONS OF "
            "convergenceOrder]\n"
            "Quote lists, as in -scales '(1 2 4)'. See gridStudy -help.");
    }
    for (const auto& [one, other] :
         {std::pair{"timeOnly", "spaceOnly"},
          {"timeOnly", "keep"},
          {"scales", "ratio"},
          {"scales", "grids"}})
    {
        if (args.found(one) && args.found(other))
        {
            throw inputError("Give only one of -", one, " and -", other, ".");
        }
    }

    settings.original = args[1].c_str();
    settings.output = textOf(args, "output");
    settings.scales = scalesOf(args);
    settings.scalesSpace = !args.found("timeOnly");
    settings.scalesTime = !args.found("spaceOnly");
    settings.solverCase = textOf(args, "solverCase");
    settings.command = textOf(args, "run");
    settings.kept = convergence::partsOf(textOf(args, "keep"), "(), ");
    settings.prepareOnly = args.found("prepareOnly");
    settings.overwrite = args.found("overwrite");
    return settings;
}

} // namespace

int main(int argc, char** argv)
{
    try
    {
        runStudy(readSettings(argc, argv));
        return 0;
    }
    catch (const interruption& stop)
    {
        std::cerr << "\nInterrupted. The same command goes on from here."
                  << std::endl;
        return 128 + stop.signal;
    }
    catch (const std::exception& error)
    {
        std::cout.flush();
        std::cerr << "Error: " << error.what() << std::endl;
        return 1;
    }
}
