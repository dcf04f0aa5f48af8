// SPDX-License-Identifier: GPL-3.0-or-later
// Evens out what OpenFOAM's releases do differently at run time.

#include "releaseHabits.H"
#include "arithmeticCheck.H"
#include "cellCellStencil.H"
#include "foamCompat.H"
#include "motionSolver.H"
#include "oversetFvPatch.H"
#include "surfaceFields.H"
#include "sideFiles.H"
#include "exchange.H"

namespace Foam::bfecc
{

namespace
{

template<class Type>
void freeAtFringe(const fvMesh& mesh, const word& name)
{
    auto* field =
        mesh.getObjectPtr<GeometricField<Type, fvPatchField, volMesh>>(name);
    for (const fvPatch& patch : mesh.boundary())
    {
        if (field && isA<oversetFvPatch>(patch)
            && field->boundaryField()[patch.index()].coupled())
        {
            auto& conditions = field->boundaryFieldRef();
            conditions.set(
                patch.index(),
                fvPatchField<Type>::New(
                    "zeroGradient", patch.type(), patch, *field));
            conditions[patch.index()].evaluate();
        }
    }
}

} // namespace

void freeMotionAtFringe(const fvMesh& mesh, const wordList& motionFields)
{
    for (const word& name : motionFields)
    {
        freeAtFringe<scalar>(mesh, name);
        freeAtFringe<vector>(mesh, name);
    }
}

void writeMotionStates(const fvMesh& mesh)
{
    for (const word& name : mesh.names<motionSolver>())
    {
        mesh.lookupObjectRef<motionSolver>(name).writeOpt() =
            IOobject::AUTO_WRITE;
    }
}

void readMeshFluxAgain(const fvMesh& mesh)
{
    const IOobject file = sideFile("meshPhi", mesh.time().timeName(), mesh);
    if (!isOnAllRanks<surfaceScalarField>(file))
    {
        return;
    }

    // v1912 does not find it in collated files. A motion by nothing makes room
    // for it.
    if (!mesh.moving())
    {
        const_cast<fvMesh&>(mesh).movePoints(pointField(mesh.points()));
    }

    (void)mesh.faceAreas();
    (void)mesh.cellVolumes();
    const surfaceScalarField stored(file, mesh);
    auto& flux = const_cast<surfaceScalarField&>(mesh.phi());
    flux.primitiveFieldRef() = stored.primitiveField();
    flux.boundaryFieldRef() == stored.boundaryField();
}

void checkCrankNicolson(const Time& runTime, label fieldTimeIndex)
{
    static bool hasWarned = false;
    if (fieldTimeIndex < runTime.timeIndex() - 1
        && !std::exchange(hasWarned, true))
    {
        Info
            << "bfeccOverset: warning: CrankNicolson is faulty in this build "
            << "of OpenFOAM, on single meshes too. In ddtSchemes of fvSchemes, "
            << "choose backward or Euler" << endl;
    }
}

void checkTranspose(const fvMesh& mesh)
{
    checkArithmetic(mesh);
}

void checkTypeCount(const word& stockMethod)
{
    static bool hasSaid = false;
    if (sizeof(label) > sizeof(int) && hasPorousCells<cellCellStencil>(0)
        && (stockMethod == "inverseDistance" || stockMethod == "leastSquares")
        && !std::exchange(hasSaid, true))
    {
        Info << "bfeccOverset: note: with 64-bit labels, OpenFOAM's "
             << stockMethod << " can crash where a cell lacks a sound donor. "
             << "'connectivity native' does not use it" << endl;
    }
}

void dropPureInflow(const fvPatch& patch, vectorField& values)
{
    const scalarField flux(values & patch.Sf());
    scalar out = sum(max(flux, scalar(0))), gross = sumMag(flux);
    sumOverRanks(out, gross);
    if (!patch.coupled() && out <= 1e-6 * gross)
    {
        values = Zero;
    }
}

void leaveDiagonalAsStock(
    scalarField& diagonal,
    const labelUList& acceptors,
    const scalarField& before,
    const scalarField& rowScales)
{
    forAll(acceptors, row)
    {
        if (diagonal[acceptors[row]] != before[row])
        {
            diagonal[acceptors[row]] += rowScales[row];
        }
    }
}

} // namespace Foam::bfecc
