// SPDX-License-Identifier: GPL-3.0-or-later
// Tells whether a restarted mesh has moved.

#include "meshMotion.H"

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

} // namespace Foam::bfecc
