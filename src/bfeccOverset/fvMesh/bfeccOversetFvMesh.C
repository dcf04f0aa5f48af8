// SPDX-License-Identifier: GPL-3.0-or-later
// The overset mesh that two lines of dynamicMeshDict select.

#include "bfeccOversetFvMesh.H"
#include "addToRunTimeSelectionTable.H"
#include "bfeccStencil.H"
#include "cellCellStencilObject.H"
#include "choiceChecks.H"
#include "freeBodyLoader.H"
#include "freedMemory.H"
#include "releaseHabits.H"
#include "timeLevels.H"
#include "sideFiles.H"
#include "restartStage.H"
#include "refinementSettings.H"
#include "startPoints.H"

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
        const IOdictionary file(bfecc::sideFile(
            name,
            folder,
            io.db(),
            IOobject::MUST_READ,
            io.name() == polyMesh::defaultRegion ? word::null : io.name()));
        return bfecc::fromFile(file, folder / name);
    };
    const dictionary dynamicMeshDict =
        read("dynamicMeshDict", io.time().constant());
    dictionary settings = bfecc::oversetSettings::merge(
        read("fvSchemes", io.time().system()), dynamicMeshDict);
    requireMotion(dynamicMeshDict);
    bfecc::oversetZones::requireZoneFile(io);
    bfecc::restoreStartPoints(io);
    bfecc::loadFreeBodies(dynamicMeshDict);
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
      motionFields_(cellFieldNames(*this))
{
    bfecc::keepFreedMemory();
    bfecc::keepAlgebraLocal(*this);
    bfecc::freeMotionAtFringe(*this, motionFields_);
    bfecc::writeMotionStates(*this);
    bfecc::requireMovedPoints(*this);
    bfecc::readMeshFluxAgain(*this);
    rebuild();
}

void bfeccOversetFvMesh::rebuild()
{
    // Solvers add to the old stencil's list, and expect it to last
    wordHashSet suppressed = Stencil::New(*this, false).nonInterpolatedFields();
    suppressed.insert(motionFields_);
    if (stages_)
    {
        bfecc::zoneGeometry::of(*this)->renew(bfecc::oversetZones(*this));
    }
    stages_.reset();
    mover_.reset();
    Stencil::Delete(*this);

    // OpenFOAM's holder reads fvSchemes only, so our block stands there briefly
    auto& block =
        const_cast<dictionary&>(schemesDict().subDict("oversetInterpolation"));
    const dictionary original(block);
    block = settings_;
    const cellCellStencilObject& holder = Stencil::New(*this, false);
    block = original;
    const_cast<wordHashSet&>(holder.nonInterpolatedFields()) |= suppressed;
    stencil().policy().addMotionFields(motionFields_);

    if (time().timeIndex() == 0 && bfecc::refinementSettings::of(*this))
    {
        stencil().takeAsDraft();
    }

    // Holes are known from the start, so the first step sees what it uncovers
    stencil().update();
    stencil().allowRowsByField(stencil().settings().separateRows);
    addressedRevision_ = -1;
    lduPtr_.reset(nullptr);
    stencil().attach(dealer_);
    stages_ = std::make_unique<bfecc::stageList>(stencil());
    mover_ = std::make_unique<bfecc::meshMover>(*this, stencil().zones());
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
        rebuild();
    }
    bfecc::meshUpdate event = stages_->beforeMotion();

    stencil().beforeMotion(event.repeatsStep);
    if (event.beginsStep)
    {
        // Turbulence models and fvOptions follow a change in the step after it
        topoChanging(std::exchange(hasChanged_, false));
    }
    if (!mover_->update(stencil().settings().reuseGeometry))
    {
        // Skips the base class, which would rebuild the addressing every step
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        dynamicMotionSolverListFvMesh::update();
    }
    stencil().update();
    stencil().filler().holdVelocity(false);
    const label revision = stencil().revision();
    event.isRevised = std::exchange(addressedRevision_, revision) != revision;
    if (event.isRevised)
    {
        updateAddressing();
    }
    stages_->run(&bfecc::stage::afterMotion, event);
    return true;
}

void bfeccOversetFvMesh::fillHoles() const
{
    if (bfecc::stageList::find(*this))
    {
        stages_->beforeOutput();
    }
}

bool bfeccOversetFvMesh::writeObject(BFECC_WRITE_PARAMETERS) const
{
    bfecc::stageList* const stages = bfecc::stageList::find(*this);
    const bool beginsOutput = stages && stages->beforeOutput();
    if (stages && hasOwnCells_)
    {
        bfecc::writeChangedMesh(
            const_cast<bfeccOversetFvMesh&>(*this), stencil().zones());
    }
    const bool isWritten =
        (!stages || stages->write())
        && dynamicOversetFvMesh::writeObject(BFECC_WRITE_ARGUMENTS);
    if (beginsOutput)
    {
        stages->afterOutput();
    }
    return isWritten;
}

bool bfeccOversetFvMesh::interpolateFields()
{
    bfecc::timeLevels().afterMotion(stencil());
    return true;
}

} // namespace Foam
