// SPDX-License-Identifier: GPL-3.0-or-later
// Plans the files of a mesh that has been merged, ordered or given zones.
//
// OpenFOAM's streams format the lists, but polyMesh::write cannot serve. It
// overwrites every file as it goes, so an error leaves half a mesh and a dry
// run sees nothing. It also drops the comments in boundary, and takes the
// format and the compression from controlDict, not from the files.

#include "meshParts.H"

#include "dictionaryText.H"

#include "StringStream.H"

#include <limits>

namespace oversetSetUp
{

namespace
{

using namespace Foam;

template<class... Items>
std::string written(bool isBinary, const Items&... items)
{
    OStringStream stream(isBinary ? IOstream::BINARY : IOstream::ASCII);
    stream.precision(std::numeric_limits<scalar>::max_digits10);
    (stream << ... << items);
    return stream.str();
}

std::string facesFile(const meshParts& mesh)
{
    if (!mesh.isBinary)
    {
        return fileHeader("faceList", "faces") + written(false, mesh.faces, nl);
    }
    DynamicList<label> starts, corners;
    for (const face& one : mesh.faces)
    {
        starts.append(corners.size());
        corners.append(one);
    }
    starts.append(corners.size());
    return fileHeader("faceCompactList", "faces", true)
           + written(true, labelList(starts), labelList(corners), nl);
}

void writeCells(
    const meshParts& mesh, const meshParts& stored, caseChanges& changes)
{
    if (mesh.points != stored.points)
    {
        changes.write(
            meshFolder / "points",
            fileHeader("vectorField", "points", mesh.isBinary)
                + written(mesh.isBinary, UList<point>(mesh.points), nl),
            {text(mesh.points.size(), " points")});
    }
    if (mesh.faces == stored.faces && mesh.owner == stored.owner)
    {
        return;
    }

    const label nInternal = mesh.neighbour.find(-1);
    const std::string note = text(
        "nPoints:",
        mesh.points.size(),
        "  nCells:",
        mesh.nCells(),
        "  nFaces:",
        mesh.faces.size(),
        "  nInternalFaces:",
        nInternal);
    const auto write = [&](const char* name, const labelUList& cells)
    {
        changes.write(
            meshFolder / name,
            fileHeader("labelList", name, mesh.isBinary, note)
                + written(mesh.isBinary, cells, nl),
            {text(mesh.nCells(), " cells")});
    };
    changes.write(
        meshFolder / "faces",
        facesFile(mesh),
        {text(mesh.faces.size(), " faces, in the order of the patches")});
    write("owner", mesh.owner);
    if (mesh.neighbour != stored.neighbour)
    {
        write("neighbour", SubList<label>(mesh.neighbour, nInternal));
    }
}

void writeBoundary(
    const meshParts& mesh, const meshParts& stored, caseChanges& changes)
{
    std::string contents = text(mesh.boundaryHead, mesh.patches.size(), "\n(");
    const labelList sizes = mesh.patchSizes();
    label start = mesh.neighbour.find(-1);
    nameList names, storedNames, remarks;
    forAll(sizes, patchi)
    {
        const meshPatch& patch = mesh.patches[patchi];
        dictionaryText entry(
            "boundary", patch.comments + "patch" + patch.entries);
        if (entry.value({"patch", "type"}) != patch.type)
        {
            entry.set({"patch", "type"}, patch.type);
            entry.set(
                {"patch", "inGroups"},
                text(
                    patch.groups.size(),
                    '(',
                    convergence::joinedBy(patch.groups, " "),
                    ')'));
            remarks.push_back(patch.name + " is now of type " + patch.type);
        }
        entry.set({"patch", "nFaces"}, text(sizes[patchi]));
        entry.set({"patch", "startFace"}, text(start));
        start += sizes[patchi];
        contents += patch.comments + patch.name;
        contents += entry.contents().substr(
            entry.find({"patch"})->whole.start + std::strlen("patch"));
        names.push_back(patch.name);
    }
    for (const meshPatch& patch : stored.patches)
    {
        storedNames.push_back(patch.name);
    }

    const auto sameType = [](const meshPatch& a, const meshPatch& b)
    { return a.type == b.type; };
    if (names != storedNames || mesh.patchOfFace != stored.patchOfFace
        || !std::equal(
            mesh.patches.begin(),
            mesh.patches.end(),
            stored.patches.begin(),
            sameType))
    {
        remarks.push_back("the patches are " + listed(names));
        changes.write(
            meshFolder / "boundary", contents + mesh.boundaryTail, remarks);
    }
}

std::string nameOf(element of)
{
    return of == element::cell   ? "cell"
           : of == element::face ? "face"
                                 : "point";
}

bool isIn(const selection& chosen, const meshParts& mesh)
{
    const selection* twin = mesh.findLike(chosen);
    return twin && twin->members == chosen.members
           && twin->flips == chosen.flips;
}

std::string zoneEntry(const selection& zone, bool isBinary)
{
    const std::string kind = nameOf(zone.of);
    std::string entry = text(zone.name, "\n{\n    type ", kind, "Zone;\n");
    if (!zone.groups.empty())
    {
        entry += "    inGroups " + zone.groups + ";\n";
    }
    entry += text(
        "    ", kind, "Labels List<label> ", written(isBinary, zone.members));
    if (zone.of == element::face)
    {
        entry += ";\n    flipMap List<bool> " + written(isBinary, zone.flips);
    }
    return entry + ";\n}\n";
}

void writeZones(
    element of,
    const meshParts& mesh,
    const meshParts& stored,
    caseChanges& changes)
{
    const auto isZone = [&](const selection& chosen)
    { return chosen.of == of && !chosen.isSet; };
    std::string entries;
    nameList remarks;
    label count = 0;
    for (const selection& zone : mesh.selections)
    {
        if (!isZone(zone))
        {
            continue;
        }
        ++count;
        entries += zoneEntry(zone, mesh.isBinary);
        if (!isIn(zone, stored))
        {
            remarks.push_back(text(
                zone.name, " has ", zone.members.size(), ' ', nameOf(of), 's'));
        }
    }
    const auto& before = stored.selections;
    if (!remarks.empty()
        || count != std::count_if(before.begin(), before.end(), isZone))
    {
        const std::string name = nameOf(of) + "Zones";
        changes.write(
            meshFolder / name,
            fileHeader("regIOobject", name, mesh.isBinary)
                + text(count, "\n(\n", entries, ")\n"),
            remarks);
    }
}

} // namespace

void writeMesh(
    const meshParts& mesh, const meshParts& stored, caseChanges& changes)
{
    writeCells(mesh, stored, changes);
    writeBoundary(mesh, stored, changes);
    for (const element of : {element::cell, element::face, element::point})
    {
        writeZones(of, mesh, stored, changes);
    }
    for (const selection& set : mesh.selections)
    {
        if (set.isSet && !isIn(set, stored))
        {
            changes.write(
                meshFolder / "sets" / set.name,
                fileHeader(nameOf(set.of) + "Set", set.name)
                    + written(false, set.members, nl),
                {"renumbered"});
        }
    }

    // Tools that read these would stop at their length
    if (mesh.nCells() != stored.nCells())
    {
        for (const char* name :
             {"cellLevel",
              "pointLevel",
              "level0Edge",
              "surfaceIndex",
              "refinementHistory"})
        {
            changes.remove(
                meshFolder / name,
                "removed, as snappyHexMesh's record fits the mesh no longer");
        }
    }
}

} // namespace oversetSetUp
