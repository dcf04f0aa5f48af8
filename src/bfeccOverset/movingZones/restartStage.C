// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a restart what the unbroken run had, where OpenFOAM loses it.

#include "restartStage.H"
#include "sideFiles.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

void restartStage::beforeRun()
{
    const word time = mesh_.time().timeName();

    // The model has made it anew, on rows that the last step had limited
    // further
    if (auto* eddies = mesh_.getObjectPtr<volScalarField>("nut");
        eddies && isOnAllRanks<volScalarField>(sideFile("nut", time, mesh_)))
    {
        *eddies == volScalarField(sideFile("nut", time, mesh_), mesh_);
    }

    // A solver for two phases may correct the flux as if the mesh stood still,
    // and then set the time step by that
    const IOobject file = sideFile(solverFields::flux, time, mesh_);
    if (!profileOf(mesh_).hasTwoPhases
        || !isOnAllRanks<surfaceScalarField>(file))
    {
        return;
    }
    mesh_.lookupObjectRef<surfaceScalarField>(solverFields::flux)
        == surfaceScalarField(file, mesh_);

    const volVectorField stored(
        sideFile(solverFields::velocity, time, mesh_), mesh_);
    for (fvPatchVectorField& patch :
         mesh_.lookupObjectRef<volVectorField>(solverFields::velocity)
             .boundaryFieldRef())
    {
        if (patch.fixesValue())
        {
            patch == stored.boundaryField()[patch.patch().index()];
        }
    }
}

void restartStage::afterMotion(const meshUpdate& update)
{
    const Time& time = mesh_.time();
    if (!update.beginsStep || time.timeIndex() != time.startTimeIndex() + 1
        || !mesh_.moving() || hasOtherCells_)
    {
        return;
    }
    if (const IOobject file = sideFile("V0", startTimeOf(time), mesh_);
        isOnAllRanks<volScalarField::Internal>(file))
    {
        const_cast<volScalarField::Internal&>(mesh_.V00()).field() =
            volScalarField::Internal(file, mesh_).field();
    }
}

void requireMovedPoints(const fvMesh& mesh)
{
    const word time = mesh.time().timeName();
    const IOobject file = sideFile("meshPhi", time, mesh);
    if (returnReduce(mesh.pointsInstance() != time, orOp<bool>())
        && isOnAllRanks<surfaceScalarField>(file) && mesh.time().timeIndex() > 0
        && max(mag(surfaceScalarField(file, mesh))).value() > 0)
    {
        FatalErrorInFunction << "The mesh was moving at time " << time
                             << ", but " << time
                             << "/polyMesh/points is missing.\nCopy it with "
                                "the fields, or start from a time that has it."
                             << exit(FatalError);
    }
}

} // namespace Foam::bfecc
