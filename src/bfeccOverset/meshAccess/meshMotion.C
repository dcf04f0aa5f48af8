// SPDX-License-Identifier: GPL-3.0-or-later
// Tells whether a mesh has moved, or can.

#include "meshMotion.H"
#include "IOdictionary.H"
#include "Time.H"

namespace Foam::bfecc
{

bool hasMovedSinceMade(const polyMesh& mesh)
{
    IOobject file(
        "points",
        mesh.facesInstance(),
        polyMesh::meshSubDir,
        mesh,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false);
    if (mesh.pointsInstance() == mesh.facesInstance()
        || !returnReduce(file.typeHeaderOk<pointIOField>(true), andOp<bool>()))
    {
        return false;
    }

    // OpenFOAM writes six digits by default
    const pointIOField made(file);
    return gMax(mag(mesh.points() - made)()) > 1e-5 * gMax(mag(made)());
}

bool caseHasMotion(const polyMesh& mesh)
{
    const IOdictionary file(IOobject(
        "dynamicMeshDict",
        mesh.time().constant(),
        mesh,
        IOobject::READ_IF_PRESENT,
        IOobject::NO_WRITE,
        false));
    if (file.isDict("solvers"))
    {
        return !file.subDict("solvers").empty();
    }
    return file.found("solver") || file.found("motionSolver");
}

} // namespace Foam::bfecc
