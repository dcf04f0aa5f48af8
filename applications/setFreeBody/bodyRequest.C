// SPDX-License-Identifier: GPL-3.0-or-later
// What the command line asks of setFreeBody.

#include "bodyRequest.H"
#include "argList.H"
#include "childProcess.H"
#include "numberText.H"

namespace oversetSetUp
{

namespace
{

using Foam::argList;

//- Name, value and meaning
const char* const optionTable[][3] = {
    {"mass", "kg", "Of the whole body; in 2-D, of the mesh's depth"},
    {"density", "kg/m3", "Or its density"},
    {"afloat", "", "Or the mass that floats at the present draught"},
    {"centre", "point", "The centre of mass; default is that of the volume"},
    {"gyration", "radii", "About x, y and z; default is a uniform solid's"},
    {"along", "axes", "The free translations, e.g. '(x z)' or none"},
    {"about", "axes", "The free rotations: one axis, all three, or none"},
    {"freeSurface", "height", "Of still water; default is the mesher's"},
    {"fluidDensity", "kg/m3", "If the case does not give it"},
    {"dry-run", "", "Show the changes, but make none"}};

const argList& readArguments(int argc, char** argv)
{
    argList::addNote(
        "Set a meshed body free: work out its mass and inertia, and write its "
        "motion and the still water (bfeccOverset " BFECC_VERSION ")");
    argList::noBanner();
    argList::noJobInfo();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::addArgument("name", "Of the body's wall and cell zone");
    for (const auto& [name, value, meaning] : optionTable)
    {
        *value ? argList::addOption(name, value, meaning)
               : argList::addBoolOption(name, meaning);
    }

    // Never destroyed, which in v1912 would end the program with status 0
    static const argList& args = *new argList(argc, argv, true, true, false);
    return args;
}

//- One number is taken for all three, if the count is 1
std::optional<vector> numbersOf(
    const argList& args, const char* name, std::size_t count, bool isPositive)
{
    if (!args.found(name))
    {
        return {};
    }
    const nameList parts = convergence::partsOf(args.options()[name], "() \t");
    vector values = Foam::Zero;
    for (std::size_t d = 0; d < 3; ++d)
    {
        const auto value = parts.size() == count
                               ? convergence::plainNumber(parts[d % count])
                               : std::nullopt;
        if (!value || (isPositive && *value < 0))
        {
            throw inputError(
                '-',
                name,
                " '",
                args.options()[name].c_str(),
                "': expected ",
                count > 1 ? "three numbers, as in '(0.1 0.2 0.2)'"
                          : "a number, as in 0.5",
                isPositive ? ", and nothing negative." : ".");
        }
        values[d] = *value;
    }
    return values;
}

std::optional<vector> axesOf(const argList& args, const char* name)
{
    if (!args.found(name))
    {
        return {};
    }
    vector axes = Foam::Zero;
    for (const std::string& axis :
         convergence::partsOf(args.options()[name], "(), \t"))
    {
        if (!convergence::isWordOf(axis, "x y z none"))
        {
            throw inputError(
                '-',
                name,
                " names '",
                axis,
                "'. The choices are x, y, z and none, as in '(x z)'.");
        }
        if (axis != "none")
        {
            axes[axis[0] - 'x'] = 1;
        }
    }
    return axes;
}

} // namespace

bodyRequest::bodyRequest(int argc, char** argv)
{
    const argList& args = readArguments(argc, argv);
    root = args.found("case") ? args.options()["case"].c_str() : ".";
    if (!contentsOf(root / "system/controlDict"))
    {
        throw inputError(
            root.string(),
            " has no system/controlDict. Run setFreeBody in the case, or name "
            "that with -case.");
    }
    root = fs::canonical(root);
    name = args[1];
    while (name.size() > 1 && name.back() == '/')
    {
        name.pop_back();
    }

    const auto number = [&](const char* key, bool isPositive)
    {
        const auto values = numbersOf(args, key, 1, isPositive);
        return values ? std::optional(values->x()) : std::nullopt;
    };
    mass = number("mass", true);
    density = number("density", true);
    fluidDensity = number("fluidDensity", true);
    freeSurface = number("freeSurface", false);
    centre = numbersOf(args, "centre", 3, false);
    gyration = numbersOf(args, "gyration", 3, true);
    along = axesOf(args, "along");
    about = axesOf(args, "about");
    isAfloat = args.found("afloat");
    isDryRun = args.found("dry-run");
    if (int(bool(mass)) + bool(density) + isAfloat != 1)
    {
        throw inputError("Give one of -mass, -density and -afloat.");
    }

    command = "setFreeBody " + gridStudy::shellWord(name);
    for (const auto& [key, value, meaning] : optionTable)
    {
        if (args.found(key) && key != std::string("dry-run"))
        {
            command += text(
                " -",
                key,
                *value ? ' ' + gridStudy::shellWord(args.options()[key]) : "");
        }
    }
}

} // namespace oversetSetUp
