// SPDX-License-Identifier: GPL-3.0-or-later
// Tells whether a mesh has moved, or can.

#include "meshMotion.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

bool hasMovedSinceMade(const polyMesh& mesh)
{
    const IOobject file = sideFile(
        "points",
        mesh.facesInstance(),
        mesh,
        IOobject::MUST_READ,
        polyMesh::meshSubDir);
    if (mesh.pointsInstance() == mesh.facesInstance()
        || !isOnAllRanks<pointIOField>(file))
    {
        return false;
    }

    // OpenFOAM writes six digits by default
    const pointIOField made(file);
    return gMax(mag(mesh.points() - made)()) > 1e-5 * gMax(mag(made)());
}

bool caseHasMotion(const polyMesh& mesh)
{
    const IOdictionary file(sideFile(
        "dynamicMeshDict",
        mesh.time().constant(),
        mesh,
        IOobject::READ_IF_PRESENT));
    if (file.isDict("solvers"))
    {
        return !file.subDict("solvers").empty();
    }
    return file.found("solver") || file.found("motionSolver");
}

} // namespace Foam::bfecc
