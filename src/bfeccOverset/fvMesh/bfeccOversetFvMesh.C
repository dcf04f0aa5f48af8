// SPDX-License-Identifier: GPL-3.0-or-later
// The overset mesh that two lines of dynamicMeshDict select.

#include "bfeccOversetFvMesh.H"
#include "addToRunTimeSelectionTable.H"
#include "beforeFunctions.H"
#include "cellCellStencilObject.H"
#include "choiceChecks.H"
#include "gapField.H"
#include "gapPressure.H"
#include "holeDisplay.H"
#include "massFluxInterface.H"
#include "momentumWalls.H"
#include "solverAdvice.H"
#include "multigridSolver.H"
#include "phaseBalance.H"
#include "releaseHabits.H"
#include "runStop.H"
#include "weightField.H"

namespace Foam
{

defineTypeNameAndDebug(bfeccOversetFvMesh, 0);
addToRunTimeSelectionTable(dynamicFvMesh, bfeccOversetFvMesh, IOobject);

namespace
{

void requireMotion(const dictionary& dynamicMeshDict)
{
    for (const char* key : {"solvers", "solver", "motionSolver"})
    {
        if (dynamicMeshDict.found(key))
        {
            return;
        }
    }
    FatalIOErrorInFunction(dynamicMeshDict)
        << "There is no motion: give 'motionSolver' or 'solvers'. "
        << "If the mesh stands still, add\n    solvers {}"
        << exit(FatalIOError);
}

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
    const dictionary dynamicMeshDict =
        read("dynamicMeshDict", io.time().constant());
    dictionary settings = bfecc::oversetSettings::merge(
        read("fvSchemes", io.time().system()), dynamicMeshDict);
    requireMotion(dynamicMeshDict);
    bfecc::oversetZones::requireZoneFile(io);
    return settings;
}

wordList cellFieldNames(const fvMesh& mesh)
{
    wordList names = mesh.sortedNames<volScalarField>();
    names.append(mesh.sortedNames<volVectorField>());
    return names;
}

} // namespace

bfeccOversetFvMesh::bfeccOversetFvMesh(const IOobject& io)
    : bfeccOversetFvMesh(io, readSettings(io))
{
}

bfeccOversetFvMesh::bfeccOversetFvMesh(
    const IOobject& io, const dictionary& settings)
    : dynamicOversetFvMesh(io),
      settings_(settings),
      motionFields_(cellFieldNames(*this)),
      offsets_(IOobject(
          "oversetOffsets",
          time().timeName(),
          "uniform",
          *this,
          IOobject::READ_IF_PRESENT)),
      advice_(std::make_unique<bfecc::solverAdvice>())
{
    bfecc::keepAlgebraLocal(*this);
    bfecc::freeMotionAtFringe(*this, motionFields_);
    bfecc::writeMotionStates(*this);
    bfecc::readMeshFluxAgain(*this);
    installStencil();
    if (stencil().settings().fillHoles)
    {
        bfecc::fillHolesBeforeFunctions(*this);
    }
}

bfeccOversetFvMesh::~bfeccOversetFvMesh() = default;

void bfeccOversetFvMesh::installStencil()
{
    // Solvers add to the old stencil's list, and expect it to last
    wordHashSet suppressed = Stencil::New(*this, false).nonInterpolatedFields();
    suppressed.insert(motionFields_);
    suppressed.insert(bfecc::weightField::name);
    display_.reset();
    phases_.reset();
    weight_.reset();
    hierarchies_.clear();
    Stencil::Delete(*this);

    // OpenFOAM's holder reads fvSchemes only, so our block stands there briefly
    auto& block =
        const_cast<dictionary&>(schemesDict().subDict("oversetInterpolation"));
    const dictionary original(block);
    block = settings_;
    const cellCellStencilObject& holder = Stencil::New(*this, false);
    block = original;
    const_cast<wordHashSet&>(holder.nonInterpolatedFields()) |= suppressed;
    stencil().filler().policy().addMotionFields(motionFields_);

    // Holes are known from the start, so the first step sees what it uncovers
    stencil().update();
    gapPressure_ = std::make_unique<bfecc::gapPressure>(stencil());
    addressedRevision_ = -1;
    rowsAreSeparate_ = stencil().settings().separateRows;
    stencil().allowRowsByField(rowsAreSeparate_);
    lduPtr_.reset(nullptr);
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

bfecc::weightField& bfeccOversetFvMesh::weight() const
{
    if (!weight_)
    {
        weight_ = std::make_unique<bfecc::weightField>(stencil());
    }
    return *weight_;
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

    if (stencil().settings().fillHoles)
    {
        bfecc::fillHolesBeforeFunctions(*this);
    }

    if (time().timeIndex() == time().startTimeIndex() + 1)
    {
        bfecc::refuseToGoOnFromAStop(*this);
    }
    const bool beginsStep =
        std::exchange(updatedAt_, time().timeIndex()) != time().timeIndex()
        && time().timeIndex() > time().startTimeIndex();
    levels_.beforeMotion(stencil());
    if (beginsStep && stencil().settings().conserveMass
        && bfecc::findTwoPhases(*this))
    {
        if (!phases_)
        {
            phases_ =
                std::make_unique<bfecc::phaseBalance>(stencil(), weight());
        }
        phases_->settle();
    }
    stencil().filler().holdVelocity(true);

    // Skips the base class, which would rebuild the addressing every step
    // NOLINTNEXTLINE(bugprone-parent-virtual-call)
    dynamicMotionSolverListFvMesh::update();
    stencil().filler().holdVelocity(false);
    stencil().update();
    if (stencil().gaps().nGhosts)
    {
        bfecc::constrainMomentumAtWalls(*this);
    }

    const label revision = stencil().revision();
    const bool isRevised =
        std::exchange(addressedRevision_, revision) != revision;
    if (isRevised)
    {
        updateAddressing();
    }

    // The fields of a restart already suit a mesh that has not moved. But the
    // limiter starts each step afresh, and what it last did is not stored.
    if ((isRevised && (revision > 1 || time().startTimeIndex() == 0))
        || (beginsStep && stencil().watchesFronts()))
    {
        interpolateFields();
    }
    if (stencil().settings().fillHoles)
    {
        bfecc::resetFractionsInHoles(stencil());
    }
    if (isRevised && massFlux_)
    {
        massFlux_->update(stencil());
    }
    return true;
}

void bfeccOversetFvMesh::fillHoles() const
{
    // Only after a solve: not for utilities, nor when an update stops the run
    const label timeIndex = time().timeIndex();
    if (solvedAt_ != timeIndex || !stencil().settings().fillHoles
        || std::exchange(filledAt_, timeIndex) == timeIndex)
    {
        return;
    }
    if (!display_)
    {
        display_ = std::make_unique<bfecc::holeDisplay>(stencil());
    }
    display_->fillAllFields();
}

bool bfeccOversetFvMesh::writeObject(BFECC_WRITE_PARAMETERS) const
{
    fillHoles();
    const bool hasGapField = solvedAt_ == time().timeIndex()
                             && stencil().settings().connectivity == "native";
    return (!hasGapField || bfecc::writeGapField(stencil()))
           && dynamicOversetFvMesh::writeObject(BFECC_WRITE_ARGUMENTS);
}

template<class Type>
void bfeccOversetFvMesh::fillAcceptors(Field<Type>& values) const
{
    // There is none between reading the mesh again and the next update
    if (const auto* ours = findObject<bfeccStencil>(bfeccStencil::typeName))
    {
        ours->fillAcceptors(values);
    }
    else
    {
        dynamicOversetFvMesh::interpolate(values);
    }
}

void bfeccOversetFvMesh::interpolate(scalarField& values) const
{
    fillAcceptors(values);
}

void bfeccOversetFvMesh::interpolate(vectorField& values) const
{
    fillAcceptors(values);
}

void bfeccOversetFvMesh::interpolate(sphericalTensorField& values) const
{
    fillAcceptors(values);
}

void bfeccOversetFvMesh::interpolate(symmTensorField& values) const
{
    fillAcceptors(values);
}

void bfeccOversetFvMesh::interpolate(tensorField& values) const
{
    fillAcceptors(values);
}

bool bfeccOversetFvMesh::interpolateFields()
{
    levels_.afterMotion(stencil());
    return true;
}

} // namespace Foam
