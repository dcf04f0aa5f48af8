// SPDX-License-Identifier: GPL-3.0-or-later
// Tells whether a mesh has moved, or can.

#include "meshMotion.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

bool hasMovedSinceMade(const polyMesh& mesh)
{
    // After a change of the cells, the points of the start are written beside
    // the faces
    const bool isChanged = mesh.pointsInstance() == mesh.facesInstance();
    const IOobject file = sideFile(
        isChanged ? "points0" : "points",
        mesh.facesInstance(),
        mesh,
        IOobject::MUST_READ,
        polyMesh::meshSubDir);
    if (!isOnAllRanks<pointIOField>(file))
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
