// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a merged mesh, or the meshes of several folders, into an overset case.

#include "caseSettings.H"
#include "cleanFields.H"
#include "fieldFiles.H"
#include "folderEntries.H"
#include "meshMerging.H"
#include "oversetPatches.H"
#include "shapeWarnings.H"
#include "zoneChoice.H"

#include "ListOps.H"
#include "OSspecific.H"
#include "argList.H"

#include <iostream>

namespace
{

using namespace oversetSetUp;
using Foam::argList;

const argList& readArguments(int argc, char** argv)
{
    argList::addNote(
        "Make the case ready for an overset solver: add the meshes of any "
        "folders to its own, write zoneID and a cell zone for each connected "
        "part, and set the overset patches and conditions "
        "(bfeccOverset " BFECC_VERSION ")");
    argList::noBanner();
    argList::noJobInfo();
    argList::noParallel();
    argList::noFunctionObjects();
    argList::noMandatoryArgs();
    argList::addArgument("folder ...");
    argList::addOption(
        "oversetPatches",
        "names",
        "Outer patches to make overset, e.g. outer or '(outer \"side.*\")'");
    argList::addBoolOption(
        "switch", "Switch over to bfeccOverset, with native connectivity");
    argList::addBoolOption(
        "keepPatchOrder", "Do not move the overset patches to the front");
    argList::addBoolOption("dry-run", "Show the changes, but make none");

    // Not initialised, which would trap floating-point exceptions. Never
    // destroyed, which in v1912 would end the program with status 0.
    static const argList& args = *new argList(argc, argv, false, true, false);
    return args;
}

fs::path existingFolder(const std::string& name)
{
    if (!fs::is_directory(name))
    {
        throw inputError("There is no folder ", name, '.');
    }
    return fs::canonical(name);
}

//- A pattern may have brackets of its own
nameList namesIn(std::string list)
{
    if (list.size() > 1 && list.front() == '(' && list.back() == ')')
    {
        list = list.substr(1, list.size() - 2);
    }
    return convergence::partsOf(list, " ,\"\t\n");
}

bool hasPieces(const fs::path& root)
{
    const nameList names = convergence::entriesOf(root);
    const auto isPiece = [](const std::string& name)
    { return convergence::beginsWith(name, "processor"); };
    return std::any_of(names.begin(), names.end(), isPiece);
}

//- Whether it may run on OpenFOAM's overset as it is
bool isOversetAlready(const fs::path& root)
{
    bool hasZones = fs::exists(storedAs(root / "constant/zoneID"));
    for (const auto& [time, name] : convergence::timeFoldersIn(root))
    {
        hasZones = hasZones || fs::exists(storedAs(root / name / "zoneID"));
    }
    return (hasZones || hasPieces(root)) && hasOversetMeshClass(root);
}

//- Results and pieces that were made from the case as it was
void warnOfStaleCopies(
    const fs::path& start, bool cellsChange, caseChanges& changes)
{
    nameList later;
    for (const auto& [time, name] : convergence::timeFoldersIn(changes.root()))
    {
        if (name != start && (cellsChange || changes.touches(start)))
        {
            later.push_back(name);
        }
    }
    if (!later.empty())
    {
        changes.warn(text(
            "The times ",
            listed(later),
            " are from before these changes. Start again from ",
            start.string(),
            '.'));
    }
    if (hasPieces(changes.root())
        && (changes.touches(meshFolder) || changes.touches(start)))
    {
        changes.warn("The processor folders are from before these changes. Run "
                     "'decomposePar -force'.");
    }
}

const char* const noMeshAdvice =
    "The case has no mesh of its own in constant/polyMesh. If that is the "
    "background, make it first, with blockMesh for instance.";

//- And the fields. The table lists the zones.
meshParts setUpMesh(
    const std::vector<fs::path>& folders,
    const nameList& oversetNames,
    bool keepsOrder,
    caseChanges& changes,
    std::string& table)
{
    const fs::path& root = changes.root();
    const meshParts stored =
        folders.empty() || hasMesh(root) ? readMesh(root) : meshParts();
    meshParts mesh = mergeFolders(stored, folders, oversetNames, changes);
    const bool cellsChange = mesh.neighbour != stored.neighbour;
    if (cellsChange && changes.leadsOutside(meshFolder))
    {
        throw inputError(
            "A link leads from constant/polyMesh to a mesh outside the case. "
            "Remove the link, and name that mesh's case among the folders.");
    }
    makeOverset(mesh, oversetNames, changes);
    orderPatches(
        mesh,
        keepsOrder ? Foam::identity(mesh.patches.size()) : oversetFirst(mesh));

    const initialFields fields(changes);
    const labelList zones = chooseZones(
        mesh,
        cellsChange ? Foam::scalarField() : fields.storedZoneID(),
        changes);
    table = addCellZones(mesh, zones, changes);
    warnOfShapes(mesh, stored, changes);
    const std::vector<nameList> rims = oversetPatchesOfParts(mesh);
    if (!stored.nParts && !std::count(rims.begin(), rims.end(), nameList()))
    {
        changes.warn(text("Every zone has an overset patch. ", noMeshAdvice));
    }

    writeMesh(mesh, stored, changes);
    fields.writeZoneID(mesh, zones);
    fields.setConditions(mesh, stored);
    for (const auto& stale : Foam::bfecc::compareWithCleanFields(root, root))
    {
        changes.warn(stale.message());
    }
    warnOfStaleCopies(fields.folder(), cellsChange, changes);
    return mesh;
}

void setUp(const argList& args)
{
    const auto option = [&](const char* name, const char* absent)
    { return args.found(name) ? args.options()[name].c_str() : absent; };
    const fs::path root = existingFolder(option("case", "."));
    if (!contentsOf(root / "system/controlDict"))
    {
        throw inputError(
            root.string(),
            " has no system/controlDict. Run setOversetZones in the case that "
            "is to be solved, or name that with -case.");
    }
    Foam::setEnv("FOAM_CASE", root.string(), true);
    Foam::setEnv("FOAM_CASENAME", root.filename().string(), true);

    std::vector<fs::path> folders;
    for (label i = 1; i < args.size(); ++i)
    {
        if (existingFolder(args[i]) != root)
        {
            folders.push_back(existingFolder(args[i]));
        }
    }

    caseChanges changes(root);
    const nameList oversetNames = namesIn(option("oversetPatches", ""));
    const bool switches = args.found("switch");
    const bool isAsItRan =
        folders.empty() && oversetNames.empty() && isOversetAlready(root);
    std::string table;
    try
    {
        // Another order would part the results in the pieces from the mesh
        const bool keepsOrder =
            args.found("keepPatchOrder") || (isAsItRan && hasPieces(root));
        const meshParts mesh =
            setUpMesh(folders, oversetNames, keepsOrder, changes, table);
        setDictionaries(&mesh, switches, changes);
    }
    catch (const std::exception& fault)
    {
        if (!folders.empty() && !hasMesh(root))
        {
            throw inputError(faultText(fault), '\n', noMeshAdvice);
        }
        if (!switches || !isAsItRan)
        {
            throw;
        }

        // The switch itself needs only the dictionaries
        changes = caseChanges(root);
        table.clear();
        setDictionaries(nullptr, true, changes);
        changes.warn(
            "The mesh and the fields are left as they are. "
            + faultText(fault));
    }

    if (!args.found("dry-run"))
    {
        changes.commit();
    }
    std::cout << table;
    changes.print(args.found("dry-run"));
}

} // namespace

int main(int argc, char** argv)
{
    Foam::fileName::allowSpaceInFileName = 1;
    const argList& args = readArguments(argc, argv);
    Foam::FatalError.throwExceptions();
    Foam::FatalIOError.throwExceptions();
    Foam::messageStream::level = 0;

    try
    {
        setUp(args);
        return 0;
    }
    catch (const std::exception& fault)
    {
        std::cerr << "Error: " << faultText(fault) << "\nThe case is as it was."
                  << std::endl;
    }
    return 1;
}
