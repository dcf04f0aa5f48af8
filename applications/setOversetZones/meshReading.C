// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a case's mesh with OpenFOAM, and finds its connected parts.

#include "meshParts.H"

#include "dictionaryText.H"
#include "folderEntries.H"

#include "IFstream.H"
#include "Time.H"
#include "cyclicAMIPolyPatch.H"
#include "polyMesh.H"
#include "regionSplit.H"

#include <set>

namespace oversetSetUp
{

namespace
{

using namespace Foam;

//- Pairs of faces, one for each two regions that the AMI joins
void linkAcross(
    const cyclicAMIPolyPatch& patch,
    const labelList& regions,
    DynamicList<labelPair>& links)
{
    const polyPatch& far = patch.neighbPatch();
    if (patch.empty() || far.empty())
    {
        return;
    }
    const labelList& owner = patch.boundaryMesh().mesh().faceOwner();
    std::set<std::pair<label, label>> joined;
    const auto link = [&](label a, label b)
    {
        if (joined.emplace(regions[owner[a]], regions[owner[b]]).second)
        {
            links.append(labelPair(a, b));
        }
    };

    // With one region on a side there is no doubt, even if an ACMI is shut now
    const auto isOneRegion = [&](const polyPatch& side)
    { return labelHashSet(labelList(regions, side.faceCells())).size() == 1; };
    if (isOneRegion(patch) || isOneRegion(far))
    {
        for (const labelRange& side : {patch.range(), far.range()})
        {
            for (const label facei : side)
            {
                link(patch.start(), facei);
            }
        }
        return;
    }
    const labelListList& facing = patch.AMI().srcAddress();
    forAll(facing, facei)
    {
        for (const label other : facing[facei])
        {
            link(patch.start() + facei, far.start() + other);
        }
    }
}

void findParts(const polyMesh& mesh, meshParts& result)
{
    // regionSplit crosses an AMI only where it is given the faces
    result.partOfCell = regionSplit(mesh);
    DynamicList<labelPair> links;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* ami = dynamic_cast<const cyclicAMIPolyPatch*>(&patch);
        if (ami && ami->owner())
        {
            linkAcross(*ami, result.partOfCell, links);
        }
    }
    if (!links.empty())
    {
        result.partOfCell = regionSplit(mesh, boolList(), links);
    }
    result.nParts = max(result.partOfCell) + 1;
}

dictionaryText meshText(const fs::path& folder, const char* name)
{
    const fs::path file = folder / meshFolder / name;
    return {file, contentsOf(file).value_or("")};
}

void readPatches(
    const polyMesh& mesh, const fs::path& folder, meshParts& result)
{
    const dictionaryText file = meshText(folder, "boundary");
    const textEntry* list = file.find({"("});
    if (!list || label(list->entries.size()) != mesh.boundaryMesh().size())
    {
        throw inputError(
            (folder / meshFolder / "boundary").string(),
            " must be a plain list of patches, with no directives or macros.");
    }

    // The head ends before the count of patches
    const std::string& all = file.contents();
    std::size_t done = list->value.start;
    result.boundaryHead = all.substr(
        0,
        all.find_last_not_of(
            "0123456789", all.find_last_not_of(" \t\r\n", done - 2))
            + 1);

    result.patchOfFace.resize(mesh.nFaces(), -1);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const textEntry& entry = list->entries[patch.index()];
        result.patches.push_back(
            {patch.name(),
             patch.type(),
             {patch.inGroups().begin(), patch.inGroups().end()},
             file.value({"(", entry.key, "neighbourPatch"}),
             file.at({done, entry.whole.start}),
             file.at({entry.whole.start + entry.key.size(), entry.whole.end})});
        done = entry.whole.end;
        std::fill_n(
            result.patchOfFace.begin() + patch.start(),
            patch.size(),
            patch.index());
    }
    result.boundaryTail = all.substr(done);
}

template<class Zones>
void readZones(
    const Zones& zones,
    element of,
    const dictionaryText& file,
    meshParts& result)
{
    for (const zone& one : zones)
    {
        const auto* faces = dynamic_cast<const faceZone*>(&one);
        result.selections.push_back(
            {of,
             false,
             one.name(),
             one,
             faces ? faces->flipMap() : boolList(),
             file.value({"(", one.name(), "inGroups"})});
    }
}

void readSets(const polyMesh& mesh, const fs::path& folder, meshParts& result)
{
    const std::map<std::string, std::pair<element, label>> classes{
        {"cellSet", {element::cell, mesh.nCells()}},
        {"faceSet", {element::face, mesh.nFaces()}},
        {"pointSet", {element::point, mesh.nPoints()}}};
    for (fs::path name : convergence::entriesOf(folder / meshFolder / "sets"))
    {
        name = name.extension() == ".gz" ? name.stem() : name;
        IFstream stream((folder / meshFolder / "sets" / name).string());
        IOobject header(name.string(), mesh.time().constant(), mesh);
        if (!stream.good() || !header.readHeader(stream)
            || !classes.count(header.headerClassName()))
        {
            continue;
        }
        const auto [of, size] = classes.at(header.headerClassName());
        const labelList members = labelHashSet(stream).sortedToc();

        // One that does not fit is left from an earlier mesh
        if (members.empty() || (members.first() >= 0 && members.last() < size))
        {
            result.selections.push_back({of, true, name, members, {}, ""});
        }
    }
}

//- Meshing tools leave their result elsewhere, unless told otherwise
void requireFinalMesh(const fs::path& folder)
{
    for (const auto& [time, name] : convergence::timeFoldersIn(folder))
    {
        if (fs::exists(storedAs(folder / name / "polyMesh/faces")))
        {
            throw inputError(
                (folder / name / "polyMesh").string(),
                " holds a later mesh than constant/polyMesh. Give the meshing "
                "tools -overwrite, or move that mesh to constant, and remove "
                "the folder ",
                name,
                '.');
        }
    }
    for (const std::string& name : convergence::entriesOf(folder))
    {
        const fs::path piece = folder / name / meshFolder;
        if (convergence::beginsWith(name, "processor")
            && fs::exists(storedAs(piece / "faces"))
            && !fs::exists(storedAs(piece / "cellProcAddressing")))
        {
            throw inputError(
                "The mesh of ",
                folder.string(),
                " was made in parallel, and is only in its processor folders. "
                "Run 'reconstructParMesh -constant' there first.");
        }
    }
}

} // namespace

bool hasMesh(const fs::path& caseFolder)
{
    return fs::exists(storedAs(caseFolder / meshFolder / "faces"));
}

meshParts readMesh(const fs::path& caseFolder)
{
    requireFinalMesh(caseFolder);
    if (!hasMesh(caseFolder))
    {
        throw inputError(
            "There is no mesh in ",
            (caseFolder / meshFolder).string(),
            ". Make it first, with blockMesh for instance.");
    }

    // A body's folder needs no controlDict. Before all times, no run has moved
    // the points.
    const dictionary controls(
        IStringStream("startFrom startTime; startTime -1000000; deltaT 1; "
                      "writeControl timeStep; writeInterval 1;")());
    const Time time(
        controls,
        caseFolder.parent_path().string(),
        caseFolder.filename().string(),
        "system",
        "constant",
        false,
        false);
    const polyMesh mesh(IOobject(
        polyMesh::defaultRegion, time.constant(), time, IOobject::MUST_READ));

    meshParts result;
    result.points = mesh.points();
    result.faces = mesh.faces();
    result.owner = mesh.faceOwner();
    result.neighbour = mesh.faceNeighbour();
    result.neighbour.resize(mesh.nFaces(), -1);
    findParts(mesh, result);
    readPatches(mesh, caseFolder, result);

    const auto file = [&](const char* name)
    { return meshText(caseFolder, name); };
    readZones(mesh.cellZones(), element::cell, file("cellZones"), result);
    readZones(mesh.faceZones(), element::face, file("faceZones"), result);
    readZones(mesh.pointZones(), element::point, file("pointZones"), result);
    readSets(mesh, caseFolder, result);

    IFstream points((caseFolder / meshFolder / "points").string());
    IOobject("points", time.constant(), mesh).readHeader(points);
    result.isBinary = points.format() == IOstream::BINARY;
    return result;
}

} // namespace oversetSetUp
