// SPDX-License-Identifier: GPL-3.0-or-later
// Does for OpenFOAM's ordinary solvers what the overset ones do themselves.

#include "plainSolverStage.H"
#include "faceFields.H"
#include "fringeFields.H"
#include "fvcMeshPhi.H"
#include "holeNeighbours.H"
#include "oversetFvPatch.H"
#include "solverProfile.H"
#include "surfaceFields.H"
#include "wallValues.H"
#include "linear.H"

namespace Foam::bfecc
{

namespace
{

template<class Type, class ValueAt>
void setOnFaces(
    GeometricField<Type, fvsPatchField, surfaceMesh>& field,
    const labelUList& faces,
    const ValueAt& valueAt)
{
    const polyBoundaryMesh& patches = field.mesh().boundaryMesh();
    Field<Type>& inner = field.primitiveFieldRef();
    auto& outer = field.boundaryFieldRef();
    for (const label facei : faces)
    {
        const label patchi = patches.whichPatch(facei);
        if (patchi < 0)
        {
            inner[facei] = valueAt(facei);
        }
        else if (outer[patchi].size())
        {
            outer[patchi][patches[patchi].whichFace(facei)] = valueAt(facei);
        }
    }
}

template<class Type>
Field<Type>& cellsOf(const fvPatchField<Type>& patch)
{
    return const_cast<Field<Type>&>(patch.primitiveField());
}

} // namespace

bool plainSolverStage::isAtWork()
{
    if (!profileOf(mesh_).isPlain)
    {
        return false;
    }
    if (std::exchange(revision_, fringe_.revision()) != fringe_.revision())
    {
        const auto ofType = [&](label type)
        {
            return cellsWhere(
                mesh_,
                [&](label celli)
                { return fringe_.cellTypes()[celli] == type; });
        };
        const boolList isHole = ofType(holeCell);
        holes_ = findIndices(isHole, true);
        holeFaces_ = facesOfMarked(mesh_, isHole).toc();
        fringeFaces_ = facesOfMarked(mesh_, ofType(acceptorCell)).toc();
    }
    return true;
}

bool plainSolverStage::isMaster(const fvPatch& patch) const
{
    return refCast<const oversetFvPatch>(patch).master()
           && &mesh_.lduAddr() == &mesh_.fvMesh::lduAddr();
}

void plainSolverStage::maskFlux(bool isAbsolute) const
{
    auto* const flux =
        mesh_.getObjectPtr<surfaceScalarField>(solverFields::flux);
    if (!flux)
    {
        return;
    }
    const tmp<surfaceScalarField> swept =
        isAbsolute && mesh_.moving() ? fvc::meshPhi(
            mesh_.lookupObject<volVectorField>(solverFields::velocity))
                                     : tmp<surfaceScalarField>();
    setOnFaces(
        *flux,
        holeFaces_,
        [&](label facei)
        {
            return !swept.valid()                ? 0
                   : mesh_.isInternalFace(facei) ? swept()[facei]
                                                 : onBoundary(swept(), facei);
        });
}

void plainSolverStage::forgetFluxMemory() const
{
    // ddtCorr would keep what a face had under its cells' last role. v1912 has
    // no switch for it.
    const bool isWanted =
        mesh_.solutionDict().subOrEmptyDict("PIMPLE").getOrDefault(
            "ddtCorr", true);
    for (const char* name : {solverFields::faceVelocity, "rhoUf"})
    {
        if (mesh_.foundObject<surfaceVectorField>(name))
        {
            matchPastToCells(
                mesh_,
                name,
                isWanted ? fringeFaces_ : identity(mesh_.nFaces()));
        }
    }

    // The buoyant solver has no switch either, and takes the old flux for an
    // absolute one
    if (const solverProfile solver = profileOf(mesh_);
        solver.hasMassFlux && solver.pressure == solverFields::buoyantPressure)
    {
        mesh_.lookupObjectRef<surfaceScalarField>(solverFields::flux).oldTime()
            == (mesh_.Sf()
                & linearInterpolate(
                    mesh_.lookupObject<volScalarField>(solverFields::density)
                        .oldTime()
                    * mesh_.lookupObject<volVectorField>(solverFields::velocity)
                          .oldTime()));
    }
}

void plainSolverStage::beforeRun()
{
    if (isAtWork())
    {
        maskFlux(false);
    }
}

void plainSolverStage::afterMotion(const meshUpdate& update)
{
    awaitsVelocity_ = false;
    if (!isAtWork())
    {
        return;
    }
    maskFlux(false);
    if (update.beginsStep)
    {
        forgetFluxMemory();
    }

    // correctPhi starts from these
    for (const char* name : {solverFields::faceVelocity, "rhoUf"})
    {
        if (auto* onFaces = mesh_.getObjectPtr<surfaceVectorField>(name))
        {
            setOnFaces(
                *onFaces, holeFaces_, [](label) { return vector::zero; });
        }
    }
}

void plainSolverStage::beforeSolve(scalarSolve&)
{
    // v1912's density-based solver loses this mark, and its turbulence model
    // then aborts on a moving mesh
    if (auto* flux = mesh_.getObjectPtr<surfaceScalarField>(solverFields::flux);
        flux && profileOf(mesh_).isPlain)
    {
        flux->setOriented();
    }
}

void plainSolverStage::afterSolve(scalarSolve& solve)
{
    awaitsVelocity_ = awaitsVelocity_ || solve.isPressure();
}

void plainSolverStage::afterEvaluation(fvPatchVectorField& patch)
{
    const word& name = patch.internalField().name();
    if ((name != solverFields::velocity && name != solverFields::offDiagonal)
        || !isMaster(patch.patch()) || !isAtWork())
    {
        return;
    }
    UIndirectList<vector>(cellsOf(patch), holes_) = Zero;

    if (name == solverFields::velocity && std::exchange(awaitsVelocity_, false))
    {
        maskFlux(!profileOf(mesh_).hasMassFlux);
    }
    if (name == solverFields::velocity && fringe_.gaps().nDry)
    {
        fringe_.part<wallValues>().fillDry(name, cellsOf(patch));
    }
}

void plainSolverStage::afterScalarEvaluation(fvPatchScalarField& patch)
{
    const word& name = patch.internalField().name();
    if ((name != "A(U)" && name != "H(1)") || !isMaster(patch.patch())
        || !isAtWork())
    {
        return;
    }

    // A hole's own may be nothing. As the stiffest of all, it hardly conducts.
    scalarField& values = cellsOf(patch);
    UIndirectList<scalar>(values, holes_) = 0;
    if (name == "A(U)")
    {
        UIndirectList<scalar>(values, holes_) = gMax(values);
    }
}

} // namespace Foam::bfecc
