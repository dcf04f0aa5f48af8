// SPDX-License-Identifier: GPL-3.0-or-later
// Switches off OpenFOAM's evaluation of patches after each piece of algebra.

#include "foamCompat.H"
#include "releaseHabits.H"
#include "volFields.H"

namespace Foam::bfecc
{

void keepAlgebraLocal(const polyMesh& mesh)
{
    // Cyclic patches have a real use for it
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (patch.type().starts_with("cyclic"))
        {
            return;
        }
    }
    const bool scalars = stopLocalEvaluation<volScalarField::Boundary>(0);
    const bool vectors = stopLocalEvaluation<volVectorField::Boundary>(0);
    stopLocalEvaluation<volSymmTensorField::Boundary>(0);
    stopLocalEvaluation<volTensorField::Boundary>(0);
    const bool allFields = stopAllLocalEvaluation<scalarField>(0);
    if (scalars || vectors || allFields)
    {
        Info
            << "bfeccOverset: localConsistency is off for cell fields, so that "
            << "parallel runs match serial ones" << endl;
    }
}

} // namespace Foam::bfecc
