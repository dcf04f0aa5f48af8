// SPDX-License-Identifier: GPL-3.0-or-later
// The overset mesh that two lines of dynamicMeshDict select.

#include "bfeccOversetFvMesh.H"
#include "addToRunTimeSelectionTable.H"
#include "cellCellStencilObject.H"
#include "choiceChecks.H"
#include "exchange.H"
#include "foamCompat.H"
#include "fringeSolver.H"
#include "massFluxInterface.H"
#include "oversetFvPatchField.H"
#include "pinnedEquation.H"
#include "processorFvPatchField.H"
#include "surfaceFields.H"

namespace Foam
{

defineTypeNameAndDebug(bfeccOversetFvMesh, 0);
addToRunTimeSelectionTable(dynamicFvMesh, bfeccOversetFvMesh, IOobject);

namespace
{

//- Runs before the base class, whose own errors give no advice
dictionary readSettings(const IOobject& io)
{
    const auto read = [&](const word& name, const word& folder)
    {
        const IOdictionary file(IOobject(
            name,
            folder,
            io.name() == polyMesh::defaultRegion ? word::null : io.name(),
            io.db(),
            IOobject::MUST_READ,
            IOobject::NO_WRITE,
            false));
        return bfecc::fromFile(file, folder / name);
    };
    dictionary settings = bfecc::oversetSettings::merge(
        read("fvSchemes", io.time().system()),
        read("dynamicMeshDict", io.time().constant()));
    bfecc::oversetZones::requireZoneFile(io);
    return settings;
}

//- With localConsistency, field algebra interpolates the acceptors again but
//  tells no other rank, and the decomposition changes the answer.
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
    const bool scalars =
        bfecc::stopLocalEvaluation<volScalarField::Boundary>(0);
    const bool vectors =
        bfecc::stopLocalEvaluation<volVectorField::Boundary>(0);
    bfecc::stopLocalEvaluation<volSymmTensorField::Boundary>(0);
    bfecc::stopLocalEvaluation<volTensorField::Boundary>(0);
    if (scalars || vectors)
    {
        Info
            << "bfeccOverset: localConsistency is off for cell fields, so that "
            << "parallel runs match serial ones" << endl;
    }
}

label firstOversetPatch(const volScalarField& field)
{
    forAll(field.boundaryField(), patchi)
    {
        if (isA<oversetFvPatchField<scalar>>(field.boundaryField()[patchi]))
        {
            return patchi;
        }
    }
    return -1;
}

//- Interpolate the acceptors' pressure again, and keep the conservative fluxes.
//  Left in the pressure, the offset would push the cells next to the fringe.
void moveOffsetIntoFlux(fvScalarMatrix& equation, scalar diagonalSign)
{
    auto& pressure = const_cast<volScalarField&>(equation.psi());
    if (!pressure.mesh().fluxRequired(pressure.name()))
    {
        return;
    }
    surfaceScalarField lost("fringeFluxCorrection", equation.flux());
    pressure.correctBoundaryConditions();
    lost -= equation.flux();

    // Later releases' solvers rebuild the velocity from the equation's own flux
    auto* predicted =
        pressure.mesh().getObjectPtr<surfaceScalarField>("phiHbyA");
    if (predicted && predicted->dimensions() == lost.dimensions())
    {
        *predicted += diagonalSign * lost;
        return;
    }

    // A raw pointer in some releases, and a smart one in others
    auto& correction = equation.faceFluxCorrectionPtr();
    if (correction)
    {
        *correction += lost;
    }
    else
    {
        correction =
            std::decay_t<decltype(correction)>(new surfaceScalarField(lost));
    }
}

} // namespace

bfeccOversetFvMesh::bfeccOversetFvMesh(const IOobject& io)
    : bfeccOversetFvMesh(io, readSettings(io))
{
}

bfeccOversetFvMesh::bfeccOversetFvMesh(
    const IOobject& io, const dictionary& settings)
    : dynamicOversetFvMesh(io),
      settings_(settings)
{
    keepAlgebraLocal(*this);
    installStencil();
}

bfeccOversetFvMesh::~bfeccOversetFvMesh() = default;

void bfeccOversetFvMesh::installStencil()
{
    // Solvers add to the old stencil's list, and expect it to last
    const wordHashSet suppressed =
        Stencil::New(*this, false).nonInterpolatedFields();
    Stencil::Delete(*this);

    // OpenFOAM's holder reads fvSchemes only, so our block stands there briefly
    auto& block =
        const_cast<dictionary&>(schemesDict().subDict("oversetInterpolation"));
    const dictionary original(block);
    block = settings_;
    const cellCellStencilObject& holder = Stencil::New(*this, false);
    block = original;
    const_cast<wordHashSet&>(holder.nonInterpolatedFields()) |= suppressed;

    // Holes are known from the start, so the first step sees what it uncovers
    stencil().update();
    addressedRevision_ = -1;
    if (stencil().settings().method == "mfbi")
    {
        if (!massFlux_)
        {
            massFlux_ = std::make_unique<bfecc::massFluxInterface>(*this);
        }
        massFlux_->update(stencil());
    }
}

bfeccStencil& bfeccOversetFvMesh::stencil() const
{
    return lookupObjectRef<bfeccStencil>(bfeccStencil::typeName);
}

bool bfeccOversetFvMesh::update()
{
    if (!foundObject<bfeccStencil>(bfeccStencil::typeName))
    {
        // Reading the mesh again drops the stencil, and stock would return
        installStencil();
    }
    if (massFlux_)
    {
        massFlux_->attachToVelocity();
    }

    // Skips the base class, which would rebuild the addressing every step
    // NOLINTNEXTLINE(bugprone-parent-virtual-call)
    dynamicMotionSolverListFvMesh::update();
    stencil().update();

    const label revision = stencil().revision();
    if (std::exchange(addressedRevision_, revision) != revision)
    {
        updateAddressing();

        // The fields of a restart already suit a mesh that has not moved
        if (revision > 1 || time().startTimeIndex() == 0)
        {
            interpolateFields();
        }
        if (massFlux_)
        {
            massFlux_->update(stencil());
        }
    }
    return true;
}

template<class Type>
void bfeccOversetFvMesh::interpolateAll(
    const wordHashSet& suppressed, bool anyUncovered)
{
    using fieldType = GeometricField<Type, fvPatchField, volMesh>;
    for (const word& name : sortedNames<fieldType>())
    {
        if (name.ends_with("_0") || suppressed.found(name))
        {
            continue;
        }

        // Asking for the values first makes the field store its old levels
        auto* level = getObjectPtr<fieldType>(name);
        interpolate(level->primitiveFieldRef());

        // Other ranks must see the new values, as neighbours on this one do
        correctBoundaryConditions<fieldType, processorFvPatchField<Type>>(
            level->boundaryFieldRef(), true);

        while (anyUncovered && level->nOldTimes())
        {
            level = &level->oldTime();
            Field<Type> values(level->primitiveField());
            interpolate(values);
            Field<Type>& old = level->primitiveFieldRef();
            for (const label celli : stencil().uncovered())
            {
                old[celli] = values[celli];
            }
        }
    }
}

bool bfeccOversetFvMesh::interpolateFields()
{
    wordHashSet suppressed(stencil().cellCellStencil::nonInterpolatedFields());
    if (const dictionary* listed =
            schemesDict().findDict("oversetInterpolationSuppressed"))
    {
        suppressed.insert(listed->toc());
    }

    const bool anyUncovered =
        bfecc::globalSum(stencil().uncovered().size()) > 0;
    interpolateAll<scalar>(suppressed, anyUncovered);
    interpolateAll<vector>(suppressed, anyUncovered);
    interpolateAll<sphericalTensor>(suppressed, anyUncovered);
    interpolateAll<symmTensor>(suppressed, anyUncovered);
    interpolateAll<tensor>(suppressed, anyUncovered);
    return true;
}

SolverPerformance<scalar> bfeccOversetFvMesh::solve(
    fvMatrix<scalar>& equation, const dictionary& controls) const
{
    const word& name = equation.psi().name();
    const label patch = firstOversetPatch(equation.psi());
    if (massFlux_ && patch >= 0 && (name == "p" || name == "p_rgh"))
    {
        massFlux_->correctPrediction(equation);
    }

    // With one-way coupling the closed zone balances by itself
    const bfeccStencil& fringe = stencil();
    const auto pin =
        patch >= 0 && fringe.settings().conserveMass && fringe.isTwoWay()
            ? bfecc::findPin(equation)
            : std::nullopt;
    if (!pin)
    {
        return fringe.whileSolving(
            equation.psi(),
            [&] { return dynamicOversetFvMesh::solve(equation, controls); });
    }

    if (offsets_.insert(name, 0))
    {
        Info << "bfeccOverset: the domain is closed, so the interface's mass "
                "defect "
             << "in " << name << " is cancelled at the fringe, with "
             << bfecc::fringeSolver::innerSolver(controls) << endl;
    }
    const bfecc::closedDomain domain{
        fringe.cellTypes(),
        fringe.interpolationCells(),
        fringe.cellInterpolationWeight(),
        patch,
        pin->cell,
        pin->coefficient,
        pin->value,
        offsets_[name]};
    const bfecc::fringeSolver::scope solving(domain);
    SolverPerformance<scalar> performance = dynamicOversetFvMesh::solve(
        equation, bfecc::fringeSolver::wrap(controls));
    moveOffsetIntoFlux(
        equation, sign(returnReduce(pin->coefficient, sumOp<scalar>())));
    return performance;
}

} // namespace Foam
