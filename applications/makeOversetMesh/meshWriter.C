// SPDX-License-Identifier: GPL-3.0-or-later
// Gathers the faces of a mesh round a wall, and writes it.

#include "meshWriter.H"
#include "polyMeshTools.H"
#include "polygon.H"

namespace meshMaker
{

meshWriter::meshWriter(const meshRequest& part)
    : part_(part),
      patches_{{rim(), {}}}
{
}

void meshWriter::add(const Foam::face& f, label from, label to)
{
    inner_.push_back(
        {std::min(from, to),
         std::max(from, to),
         from < to ? f : f.reverseFace()});
}

void meshWriter::add(const patchName& patch, const Foam::face& f, label cell)
{
    auto found = std::find_if(
        patches_.begin(),
        patches_.end(),
        [&](const patchFaces& p) { return p.patch.name == patch.name; });

    // The rim and the wall come first
    if (found == patches_.end())
    {
        found = patches_.insert(
            patch.name == part_.name ? patches_.begin() + 1 : found,
            {patch, {}});
    }
    found->faces.emplace_back(f, cell);
}

double meshWriter::write(const fs::path& to)
{
    std::stable_sort(
        inner_.begin(),
        inner_.end(),
        [](const innerFace& a, const innerFace& b) {
            return std::pair(a.owner, a.neighbour)
                   < std::pair(b.owner, b.neighbour);
        });
    Foam::DynamicList<Foam::face> faces;
    Foam::DynamicList<label> owners, neighbours;
    for (const auto& [owner, neighbour, f] : inner_)
    {
        faces.append(f);
        owners.append(owner);
        neighbours.append(neighbour);
    }
    for (const patchFaces& patch : patches_)
    {
        for (const auto& [f, cell] : patch.faces)
        {
            faces.append(f);
            owners.append(cell);
        }
    }

    const Foam::Time time(
        Foam::Time::controlDictName,
        Foam::fileName(to.parent_path().string()),
        Foam::fileName(to.filename().string()));
    Foam::polyMesh mesh(
        Foam::IOobject(Foam::polyMesh::defaultRegion, time.constant(), time),
        Foam::pointField(points),
        Foam::faceList(faces),
        Foam::labelList(owners),
        Foam::labelList(neighbours));
    Foam::List<Foam::polyPatch*> boundary;
    label start = neighbours.size();
    for (const auto& [patch, members] : patches_)
    {
        boundary.append(Foam::polyPatch::New(
                            Foam::word(patch.type),
                            Foam::word(patch.name),
                            members.size(),
                            start,
                            boundary.size(),
                            mesh.boundaryMesh())
                            .ptr());
        start += members.size();
    }
    for (const std::string& group : part_.rimGroups())
    {
        boundary[0]->inGroups().append(Foam::word(group));
    }
    mesh.addPatches(boundary);
    mesh.addZones(
        {},
        {},
        Foam::List<Foam::cellZone*>(
            1,
            new Foam::cellZone(
                Foam::word(part_.name),
                Foam::identity(mesh.nCells()),
                0,
                mesh.cellZones())));
    mesh.setInstance(time.constant());
    if (!mesh.write())
    {
        throw inputError("Cannot write the mesh into ", to.string(), '.');
    }
    return std::acos(std::min(
               min(Foam::polyMeshTools::faceOrthogonality(
                   mesh, mesh.faceAreas(), mesh.cellCentres())),
               1.0))
           / degree;
}

void writeTurnedCopy(
    const meshRequest& from,
    const meshRequest& to,
    const fs::path& folder,
    const Foam::tensor& turn,
    const point& centre)
{
    const storedMesh stored(folder / from.nearCase);
    const Foam::polyMesh& mesh = stored.mesh;
    meshWriter copy(to);
    for (const point& p : mesh.points())
    {
        copy.points.append(centre + (turn & (p - centre)));
    }
    forAll(mesh.faceNeighbour(), facei)
    {
        copy.add(
            mesh.faces()[facei],
            mesh.faceOwner()[facei],
            mesh.faceNeighbour()[facei]);
    }
    for (const Foam::polyPatch& patch : mesh.boundaryMesh())
    {
        const bool isOwn = convergence::isWordOf(patch.type(), "wall overset");
        const std::string& name = patch.name();
        forAll(patch, i)
        {
            copy.add(
                {isOwn ? to.name + name.substr(from.name.size()) : name,
                 patch.type()},
                patch[i],
                patch.faceCells()[i]);
        }
    }
    copy.write(folder / to.nearCase);
}

} // namespace meshMaker
