// SPDX-License-Identifier: GPL-3.0-or-later
// Where a case's solver runs, and which commands run it.

#include "caseLayout.H"

#include "caseFiles.H"
#include "folderEntries.H"
#include "madeMeshes.H"
#include "childProcess.H"

namespace
{

using namespace gridStudy;
using namespace convergence;

//- The root and the folders below it that could be, or hold, a case
void findFolders(
    const fs::path& root,
    const fs::path& below,
    int depth,
    std::vector<fs::path>& found)
{
    found.push_back(below);
    for (const std::string& name : entriesOf(root / below))
    {
        const fs::path folder = root / below / name;
        if (depth > 0 && fs::is_directory(folder) && name.front() != '.'
            && !plainNumber(name) && !beginsWith(name, "processor")
            && !fs::exists(folder / studyMark)
            && !fs::exists(folder / commandRecord)
            && !isWordOf(name, "constant system postProcessing dynamicCode"))
        {
            findFolders(root, below / name, depth - 1, found);
        }
    }
}

std::vector<fs::path> foldersOf(const fs::path& root)
{
    std::vector<fs::path> found;
    findFolders(root, "", 3, found);
    return found;
}

bool hasInitialFields(const fs::path& folder)
{
    const auto times = timeFoldersIn(folder);
    const auto holdsField = [&](const std::string& name)
    { return !isWordOf(name, "polyMesh cellLevel pointLevel uniform"); };
    const nameList first =
        times.empty() ? nameList() : entriesOf(folder / times.begin()->second);
    return fs::exists(folder / "0.orig") || fs::exists(folder / "0.org")
           || std::any_of(first.begin(), first.end(), holdsField);
}

bool isScript(const fs::path& file)
{
    const std::string name = file.filename();
    constexpr std::uintmax_t largest = 1 << 20;
    return fs::is_regular_file(file) && !holds(lowerCase(name), "clean")
           && name.back() != '~' && fs::file_size(file) < largest
           && (beginsWith(name, "All") || beginsWith(contentsOf(file), "#!"));
}

nameList linesOf(const fs::path& script)
{
    nameList lines;
    for (const std::string& line : partsOf(contentsOf(script), "\n"))
    {
        const nameList words = partsOf(line, " \t\r");
        if (!words.empty() && words.front().front() != '#')
        {
            lines.push_back(line.substr(0, line.find(" #")));
        }
    }
    return lines;
}

std::string logged(const std::string& command)
{
    return command + " > log."
           + partsOf(command, " /").at(beginsWith(command, "./")) + " 2>&1";
}

//- A copy would not find a folder beside the case, and could write into the original
void checkSelfContained(
    const fs::path& root, const fs::path& script, bool atTop)
{
    for (const std::string& line : linesOf(script))
    {
        for (const std::string& word : partsOf(line, " \t\r\"'();=<>|&"))
        {
            if (beginsWith(word + '/', root.string() + '/'))
            {
                throw inputError(
                    script.string(),
                    " names the case by its full path, so a copy would run"
                    " in the original. Make the path relative.");
            }
            const nameList parts = partsOf(word, "/");
            if (atTop && parts.size() > 1 && parts[0] == ".."
                && parts[1] != ".." && fs::exists(root / ".." / parts[1])
                && !fs::exists(root / parts[1]))
            {
                throw inputError(
                    script.string(),
                    " uses ../",
                    parts[1],
                    ", which is outside the case. Give gridStudy the folder "
                    "that holds both: ",
                    root.parent_path().string(),
                    ".");
            }
        }
    }
}

} // namespace

gridStudy::caseLayout::caseLayout(
    const studySettings& settings, noteList& notes)
{
    if (!fs::is_directory(settings.original))
    {
        throw inputError(
            "The case folder ", settings.original.string(), " does not exist.");
    }
    root = fs::canonical(settings.original);
    chooseSolverCase(settings, notes);
    readScripts();
    chooseCommands(settings, notes);
    if (!keepsMesh && !mentions("makeOversetMesh"))
    {
        remakeBodies(meshCommands.empty());
    }
    freeBodiesAgain();
    for (const std::string& kept : settings.kept)
    {
        if (!fs::is_regular_file(root / kept))
        {
            throw inputError(
                "-keep: ", root.string(), " has no file ", kept, ".");
        }
    }
}

void gridStudy::caseLayout::chooseSolverCase(
    const studySettings& settings, noteList& notes)
{
    nameList all;
    nameList withFields;
    for (const fs::path& below : foldersOf(root))
    {
        if (fs::exists(root / below / "system/controlDict"))
        {
            all.push_back(below.empty() ? "." : below);
            withFields.insert(
                withFields.end(), hasInitialFields(root / below), all.back());
        }
    }
    if (all.empty())
    {
        throw inputError(
            settings.original.string(),
            " is not an OpenFOAM case: neither it nor a folder in it has a "
            "system/controlDict.");
    }

    const nameList& choices = withFields.empty() ? all : withFields;
    const std::string name = root.filename();
    if (!settings.solverCase.empty())
    {
        solverCase =
            (settings.solverCase / "x").lexically_normal().parent_path();
        if (!isAmong(solverCase.empty() ? "." : solverCase.string(), all))
        {
            throw inputError(
                "-solverCase '",
                settings.solverCase.string(),
                "': expected one of ",
                listed(all),
                ".");
        }
    }
    else if (choices.size() == 1 || choices.front() == ".")
    {
        solverCase = choices.front() == "." ? "" : choices.front();
    }
    else if (isAmong(name, choices))
    {
        // As the tutorial cavity does, beside its variants
        root /= name;
        notes.add(
            settings.original.string(),
            " holds the cases ",
            listed(choices),
            ". Only ",
            name,
            " is studied; name another's folder to study that.");
    }
    else
    {
        throw inputError(
            settings.original.string(),
            " holds several cases: ",
            listed(choices),
            ". Give gridStudy one of them or, if they must run together, name "
            "the"
            " one to compare with -solverCase.");
    }
}

void gridStudy::caseLayout::readScripts()
{
    for (const fs::path& below : foldersOf(root))
    {
        for (const std::string& name : entriesOf(root / below))
        {
            if (isScript(root / below / name))
            {
                checkSelfContained(
                    root,
                    root / below / name,
                    below.empty() && beginsWith(name, "All"));
                const nameList lines = linesOf(root / below / name);
                lines_.insert(lines_.end(), lines.begin(), lines.end());
            }
        }
    }
}

void gridStudy::caseLayout::chooseCommands(
    const studySettings& settings, noteList&)
{
    const auto has = [&](const std::string& file)
    { return fs::exists(root / file); };
    command = settings.command.empty() && has("Allrun") ? "./Allrun"
                                                        : settings.command;
    lines_.push_back(command);
    if (command.empty() && !solverCase.empty())
    {
        throw inputError(
            root.string(),
            " has no Allrun that says how its folders are run. Give gridStudy ",
            (root / solverCase).string(),
            ", or give the command with -run.");
    }

    // An Allrun may leave the mesh to the user
    const std::string main = joinedBy(linesOf(root / "Allrun"), "\n");
    const std::string meshScript = has("Allrun.pre") ? "Allrun.pre"
                                   : has("Allmesh")  ? "Allmesh"
                                                     : "";
    const bool meshesItself =
        !settings.command.empty()
        || (!command.empty()
            && (!solverCase.empty() || holds(main, "blockMesh")
                || holds(main, "./") || holds(main, "Allrun.pre")
                || holds(main, "Allmesh")));
    keepsMesh = !settings.scalesSpace && !meshesItself
                && has("constant/polyMesh") && !timeFoldersIn(root).empty()
                && (has("constant/polyMesh/owner")
                    || has("constant/polyMesh/owner.gz"));
    if (meshesItself || keepsMesh)
    {
        return;
    }
    if (!meshScript.empty())
    {
        meshCommands = {logged("./" + meshScript)};
        return;
    }

    if (has("system/blockMeshDict.m4") && !has("system/blockMeshDict"))
    {
        meshCommands.emplace_back(
            "m4 system/blockMeshDict.m4 > system/blockMeshDict");
    }
    if (!meshCommands.empty() || has("system/blockMeshDict")
        || has("constant/polyMesh/blockMeshDict"))
    {
        meshCommands.push_back(logged("blockMesh"));
    }
    nameList notRun;
    for (const std::string program :
         {"surfaceFeatureExtract",
          "snappyHexMesh",
          "setFields",
          "setAlphaField",
          "setExprFields",
          "extrudeMesh",
          "refineMesh",
          "mirrorMesh",
          "topoSet",
          "createPatch",
          "createBaffles",
          "mapFields"})
    {
        if (!command.empty() || !has("system/" + program + "Dict"))
        {
            continue;
        }
        if (isWordOf(
                program,
                "surfaceFeatureExtract snappyHexMesh setFields setAlphaField "
                "setExprFields"))
        {
            meshCommands.push_back(logged(
                program + (program == "snappyHexMesh" ? " -overwrite" : "")));
        }
        else
        {
            notRun.push_back(program);
        }
    }
    lines_.insert(lines_.end(), meshCommands.begin(), meshCommands.end());
    if (!notRun.empty())
    {
        throw inputError(
            root.string(),
            " has dictionaries for ",
            listed(notRun),
            ", but no Allrun that says when they run. Give it one, or use "
            "-run; or remove those that it does not need.");
    }
}

void gridStudy::caseLayout::remakeBodies(bool makesBackground)
{
    nameList bodies, commands;
    for (const std::string& name : entriesOf(root))
    {
        // A folder whose own script is run has been taken over by the user
        const nameList record = linesOf(root / name / commandRecord);
        if (!record.empty() && mentions(name + "/Allmesh"))
        {
            const nameList script = linesOf(root / name / "Allmesh");
            lines_.insert(lines_.end(), script.begin(), script.end());
        }
        else if (!record.empty())
        {
            bodies.push_back(name);
            commands.push_back(
                record[0] + " > log.makeOversetMesh." + name + " 2>&1");
        }
    }
    if (bodies.empty())
    {
        return;
    }

    // A script that joins the meshes needs them before it starts
    const bool joins = mentions("setOversetZones");
    auto place = std::find_if(
        meshCommands.begin(),
        meshCommands.end(),
        [&](const std::string& line) {
            return beginsWith(line, "set") || (joins && beginsWith(line, "./"));
        });
    if (makesBackground || place == meshCommands.begin())
    {
        commands.insert(commands.begin(), logged("blockMesh"));
    }
    if (!joins)
    {
        commands.push_back(
            logged("setOversetZones " + joinedBy(bodies, " ") + " -switch"));
    }
    meshCommands.insert(place, commands.begin(), commands.end());
    lines_.insert(lines_.end(), commands.begin(), commands.end());
}

void gridStudy::caseLayout::freeBodiesAgain()
{
    // Only after commands of ours have joined the meshes. A script that joins
    // them does the rest too.
    const auto joins = [](const std::string& line)
    { return beginsWith(line, "setOversetZones"); };
    if (mentions("setFreeBody")
        || std::none_of(meshCommands.begin(), meshCommands.end(), joins))
    {
        return;
    }
    for (const std::string& name : entriesOf(root / freedRecords))
    {
        for (const std::string& line : linesOf(root / freedRecords / name))
        {
            meshCommands.push_back(
                line + " > " + shellWord("log.setFreeBody." + name) + " 2>&1");
        }
    }
}

bool gridStudy::caseLayout::isRemade(const fs::path& folder) const
{
    return fs::exists(folder / commandRecord) && mentions("makeOversetMesh")
           && !mentions(folder.filename().string() + "/Allmesh");
}

bool gridStudy::caseLayout::mentions(const std::string& word) const
{
    return std::any_of(
        lines_.begin(),
        lines_.end(),
        [&](const std::string& line) { return holds(line, word); });
}

bool gridStudy::caseLayout::isBlockDictionary(const std::string& name) const
{
    return std::any_of(
        lines_.begin(),
        lines_.end(),
        [&](const std::string& line)
        {
            const nameList words =
                partsOf(holds(line, "-dict") ? line : "", " \t\r\"'();");
            const auto option = std::find(
                std::find(words.begin(), words.end(), "blockMesh"),
                words.end(),
                "-dict");
            return words.end() - option > 1
                   && fs::path(option[1]).filename() == name;
        });
}
