// SPDX-License-Identifier: GPL-3.0-or-later
// What the command line, and any grid study, ask of makeOversetMesh.

#include "meshRequest.H"

#include "caseFiles.H"
#include "childProcess.H"
#include "madeMeshes.H"
#include "numberText.H"

#include "argList.H"

#include <map>

namespace meshMaker
{

namespace
{

using Foam::argList;

//- Name, value and meaning
const char* const optionTable[][3] = {
    {"cellSize", "H", "The cells' length along the wall (required)"},
    {"firstHeight", "length", "The height of the wall's first cell"},
    {"yPlus", "number", "Or the y+ of its centre; needs -Re"},
    {"Re", "number", "The Reynolds number on the body's length"},
    {"growth", "ratio", "From one layer to the next; default 1.2"},
    {"wallLevel", "count", "snappyHexMesh's steps of size; default 1"},
    {"edgeLevel", "count", "Its further steps at bends and edges; default 1"},
    {"regions", "", "Make each region of a surface a patch"},
    {"cores", "count", "For snappyHexMesh; default all that it can use"},
    {"copies", "count", "Of each part, spaced evenly round an axis"},
    {"axis", "vector", "Its direction, in 3-D"},
    {"centre", "point", "A point on it; default the origin"},
    {"cornerAngle", "degrees", "An outline's sharper turns are its corners"},
    {"scale", "factor", "Scale the file's lengths, e.g. 0.001 for mm"},
    {"rotate", "degrees", "Then turn it; about x, y and z in 3-D: '(0 10 0)'"},
    {"origin", "point", "The centre of that turn, after scaling"},
    {"translate", "vector", "Then move it"},
    {"adaptive", "", "Make no blocks, but have the background refine itself"},
    {"wake", "vector", "Stretch the blocks by this much, e.g. '(3 0 0)'"},
    {"freeSurface", "height", "Give all meshes the background's flat cells"},
    {"waves", "vector", "Stretch the outermost block over a hull's waves"},
    {"levelBlocks", "", "Keep the blocks out of the body's cell zone"},
    {"backgroundCell", "length", "The largest on the body's path"},
    {"name", "word", "Of the folder and the wall; default is the file's"},
    {"maxCells", "count", "Refuse a larger mesh; default 5e6"},
    {"noPicture", "", "Do not draw the meshes"},
    {"overwrite", "", "Replace the folder of an earlier run"}};

const argList& readArguments(int argc, char** argv)
{
    argList::addNote(
        "Mesh a body from its outline or surface, with the blocks that lead to "
        "the case's background mesh (bfeccOverset " BFECC_VERSION ")");
    argList::noBanner();
    argList::noJobInfo();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::addArgument(
        "file ...",
        "Outlines, .sections, STL, OBJ, STEP or IGES; one for each part");
    for (const auto& [name, value, meaning] : optionTable)
    {
        *value ? argList::addOption(name, value, meaning)
               : argList::addBoolOption(name, meaning);
    }

    // Never destroyed, which in v1912 would end the program with status 0
    static const argList& args = *new argList(argc, argv, false, true, false);
    return args;
}

struct givenOptions : std::map<std::string, std::string>
{
    meshRequest::numbers list(const std::string& name) const
    {
        meshRequest::numbers values;
        if (!count(name))
        {
            return values;
        }
        const nameList parts = convergence::partsOf(at(name), "() \t");
        for (const std::string& part : parts)
        {
            if (const auto value = convergence::plainNumber(part))
            {
                values.push_back(*value);
            }
        }
        if (values.empty() || values.size() != parts.size())
        {
            throw inputError(
                '-', name, " '", at(name), "': expected numbers, as in 0.5.");
        }
        return values;
    }

    std::optional<double> number(
        const std::string& name, double above = 0, double most = 1e300) const
    {
        const meshRequest::numbers values = list(name);
        if (values.empty())
        {
            return std::nullopt;
        }
        if (values.size() > 1 || values[0] <= above || values[0] > most)
        {
            throw inputError(
                '-',
                name,
                " '",
                at(name),
                "': expected one number",
                above > -1e300 ? text(" above ", above) : "",
                most < 1e300 ? text(", and at most ", most) : "",
                '.');
        }
        return values[0];
    }

    int whole(const std::string& name, int fallback, int least, int most) const
    {
        const double value = number(name, least - 1, most).value_or(fallback);
        if (value != std::floor(value))
        {
            throw inputError(
                '-', name, " '", at(name), "': expected a whole number.");
        }
        return int(value);
    }
};

std::string stemOf(const fs::path& file)
{
    return (file.extension() == ".gz" ? file.stem() : file).stem().string();
}

void readStudy(meshRequest& request)
{
    const fs::path file = request.root / gridStudy::scaleRecord;
    if (fs::exists(file))
    {
        const gridStudy::dictionaryFile study(file, request.root);
        request.coarsestScale = study.number("coarsestScale");
        request.refinement = study.number("scale") / request.coarsestScale;
        request.coarsestCase = request.root / study.word("coarsestCase");
    }
}

bool isPlainName(const std::string& name)
{
    const auto isPlain = [](unsigned char c)
    { return std::isalnum(c) || c == '_' || c == '-' || c == '.'; };
    return !name.empty() && std::isalpha(static_cast<unsigned char>(name[0]))
           && std::all_of(name.begin(), name.end(), isPlain)
           && !convergence::beginsWith(name, "processor")
           && !convergence::isWordOf(
               name, "system constant postProcessing background");
}

void checkName(const std::string& name)
{
    if (!isPlainName(name))
    {
        throw inputError(
            '\'',
            name,
            "' cannot name the body's folder and wall. Give -name a word of "
            "letters and digits, such as -name body.");
    }
}

void checkPartNames(const meshRequest& request)
{
    nameList names{request.name};
    for (std::size_t i = 0; request.isAssembly() && i < request.files.size();
         ++i)
    {
        for (int copy = 0; copy < request.copies; ++copy)
        {
            const std::string name = request.forPart(i, copy).name;
            if (!isPlainName(name) || convergence::isAmong(name, names))
            {
                throw inputError(
                    request.files[i].string(),
                    " would give its part the name '",
                    name,
                    "'. Each part, and the assembly, needs a word of letters "
                    "and digits of its own. Rename the file.");
            }
            names.push_back(name);
        }
    }
}

} // namespace

meshRequest::meshRequest(int argc, char** argv)
{
    const argList& args = readArguments(argc, argv);
    givenOptions given;
    forAllConstIters(args.options(), option)
    {
        given[option.key()] = *option;
    }
    root = given.count("case") ? given["case"] : ".";

    if (!fs::is_directory(root))
    {
        throw inputError("-case: there is no folder ", root.string(), '.');
    }
    root = fs::canonical(root);
    for (Foam::label i = 1; i < args.size(); ++i)
    {
        files.emplace_back(std::string(args[i]));
        if (!fs::is_regular_file(files.back()))
        {
            throw inputError("There is no file ", files.back().string(), '.');
        }
    }
    if (files.empty())
    {
        throw inputError("Give the body's file, as in 'makeOversetMesh "
                         "foil.dat -cellSize 0.02'.");
    }
    file = files[0];
    name = given.count("name") ? given["name"]
           : files.size() > 1  ? "assembly"
                               : stemOf(file);
    checkName(name);
    unfinished = root / ('.' + name + ".unfinished");
    copies = given.whole("copies", copies, 1, 200);
    checkPartNames(*this);

    if (!given.count("cellSize"))
    {
        throw inputError(
            "Give -cellSize, the length of the cells along the wall. A "
            "fiftieth of the body's length is a start.");
    }
    cellSize = given.number("cellSize").value_or(0);
    growth = given.number("growth", 1.01, 2).value_or(growth);
    scale = given.number("scale").value_or(scale);
    maxCells = given.number("maxCells").value_or(maxCells);
    wallLevel = int(given.number("wallLevel", -1, 8).value_or(wallLevel));
    firstHeight = given.number("firstHeight");
    yPlus = given.number("yPlus");
    reynolds = given.number("Re");
    cornerAngle = given.number("cornerAngle", -1e-9, 180);
    backgroundCell = given.number("backgroundCell");
    freeSurface = given.number("freeSurface", -1e300);
    rotate = given.list("rotate");
    origin = given.list("origin");
    translate = given.list("translate");
    wake = given.list("wake");
    waves = given.list("waves");
    if (!waves.empty() && !freeSurface)
    {
        throw inputError("-waves needs -freeSurface.");
    }
    isAdaptive = given.count("adaptive");
    for (const char* option : {"wake", "waves", "levelBlocks"})
    {
        if (isAdaptive && given.count(option))
        {
            throw inputError(
                "-adaptive makes no blocks, so leave -", option, " out.");
        }
    }
    axis = given.list("axis");
    centre = given.list("centre");
    if (copies == 1 && !(axis.empty() && centre.empty()))
    {
        throw inputError("-axis and -centre need -copies.");
    }

    // Small cells would set the time step of a free surface
    edgeLevel = given.whole("edgeLevel", !freeSurface, 0, 6);
    cores = given.whole("cores", cores, 1, 4096);
    keepsRegions = given.count("regions");

    // A rotor turns within its blocks
    levelBlocks = given.count("levelBlocks") || copies > 1;
    overwrite = given.count("overwrite");
    draws = !given.count("noPicture");
    if (bool(yPlus) != bool(reynolds) || (yPlus && firstHeight))
    {
        throw inputError("Give either -firstHeight, or both -yPlus and -Re.");
    }
    readStudy(*this);

    command = "makeOversetMesh";
    for (const fs::path& each : files)
    {
        const fs::path whole = fs::absolute(each).lexically_normal();
        const fs::path below = whole.lexically_relative(root);
        command +=
            ' ' + gridStudy::shellWord(*below.begin() == ".." ? whole : below);
    }
    for (const auto& [option, value] : given)
    {
        if (option != "case" && option != "overwrite")
        {
            command +=
                " -" + option
                + (value.empty() ? "" : ' ' + gridStudy::shellWord(value));
        }
    }
}

bool meshRequest::isSurface() const
{
    return isCad() || convergence::isWordOf(kindOf(file), ".stl .stlb .obj");
}

bool meshRequest::isCad() const
{
    return convergence::isWordOf(kindOf(file), ".step .stp .iges .igs");
}

meshRequest meshRequest::forPart(std::size_t index, int copy) const
{
    meshRequest part = *this;
    part.file = files[index];
    part.partIndex = index;
    if (isAssembly())
    {
        part.name = (files.size() > 1 ? stemOf(part.file) : name)
                    + (copies > 1 ? text(copy + 1) : "");
        part.nearCase = "parts/" + part.name;
    }
    return part;
}

nameList meshRequest::rimGroups(bool ofBlocks) const
{
    nameList groups{gridStudy::madeGroup};
    groups.insert(groups.end(), ofBlocks, gridStudy::blockGroup);
    groups.insert(
        groups.end(), !ofBlocks && isAssembly(), gridStudy::partGroup);
    groups.insert(groups.end(), isGuest, gridStudy::guestGroup);
    if (refinedLevels)
    {
        groups.push_back(text(gridStudy::refinedGroup, *refinedLevels));
    }
    return groups;
}

std::optional<double> meshRequest::wantedHeight(double bodyLength) const
{
    if (!yPlus || !reynolds)
    {
        return firstHeight;
    }

    // At the end of a flat plate: Blasius's law, or the seventh-power one
    const double friction = std::max(
        0.664 / std::sqrt(*reynolds), 0.027 / std::pow(*reynolds, 1.0 / 7));
    return 2 * *yPlus * bodyLength / (*reynolds * std::sqrt(friction / 2));
}

} // namespace meshMaker
