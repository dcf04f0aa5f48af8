// SPDX-License-Identifier: GPL-3.0-or-later
// What the free bodies' motion solvers of one mesh share.

#include "freeBodies.H"
#include "sideFiles.H"
#include "pointFields.H"
#include "bodySlips.H"
#include "firstPressure.H"
#include "motionSolver.H"
#include "balanceCheck.H"

namespace Foam::bfecc
{

namespace
{

IOobject stateFile(const fvMesh& mesh, IOobject::readOption reading)
{
    return sideFile(
        "freeBodies", mesh.time().timeName(), mesh, reading, "uniform");
}

} // namespace

std::shared_ptr<freeBodies> freeBodies::of(const fvMesh& mesh)
{
    static std::map<const fvMesh*, std::weak_ptr<freeBodies>> all;
    std::shared_ptr<freeBodies> bodies = all[&mesh].lock();
    if (!bodies)
    {
        all[&mesh] = bodies = std::make_shared<freeBodies>(mesh);
    }
    return bodies;
}

freeBodies::freeBodies(const fvMesh& mesh)
    : mesh_(mesh),
      stored_(IOdictionary(stateFile(mesh, IOobject::READ_IF_PRESENT)))
{
}

mechanism& freeBodies::add(
    const word& solverName,
    std::unique_ptr<mechanism> bodies,
    const pointField& points0)
{
    const dictionary states = stored_.subOrEmptyDict("solvers");

    // Format 3 has only what follows the last dot
    const word key =
        states.found(solverName, keyType::LITERAL) || !solverName.hasExt()
            ? solverName
            : solverName.ext();
    const bool isStored = bodies->isOurs && states.found(key);
    if (isStored)
    {
        bodies->read(states.subDict(key));
        bodies->readForces(states.subDict(key));
    }
    entries_.push_back(
        {solverName, std::move(bodies), isStored ? nullptr : &points0});
    return *entries_.back().bodies;
}

bool freeBodies::hasTwin(const mechanism& bodies) const
{
    return std::any_of(
        entries_.begin(),
        entries_.end(),
        [&](const entry& e)
        {
            const mechanism& other = *e.bodies;
            return &other != &bodies && typeid(other) == typeid(bodies);
        });
}

void freeBodies::start()
{
    std::vector<mechanism*> all;
    bool hasOurs = false;
    for (const entry& e : entries_)
    {
        if (e.bodies->isOurs && e.points0 && mesh_.time().startTimeIndex() > 0)
        {
            e.bodies->fitToMesh(*e.points0);
        }
        all.push_back(e.bodies.get());
        hasOurs = hasOurs || e.bodies->isOurs;
    }
    if (mesh_.nGeometricD() < 2)
    {
        if (hasOurs)
        {
            FatalErrorInFunction
                << "The solver addedMass in constant/dynamicMeshDict needs a "
                   "2-D or 3-D mesh."
                << exit(FatalError);
        }
        all.clear();
    }
    group_ = std::make_unique<bodyGroup>(mesh_, all);
    for (label body = 0; body < group_->scene().nBodies(); ++body)
    {
        watches_.emplace_back(*group_, body);
    }
}

problemList freeBodies::findSlips() const
{
    problemList all;
    for (const entry& e : entries_)
    {
        const auto* solver = mesh_.findObject<motionSolver>(e.key);
        all += checkBodies(
            mesh_, *e.bodies, solver ? *solver : e.bodies->settings());
        all += checkBalance(mesh_, *e.bodies);
    }
    return all;
}

problemList freeBodies::tryStart()
{
    start();
    group_->update();
    for (bodyWatch& watch : watches_)
    {
        watch.beforeStep();
    }
    return findSlips();
}

void freeBodies::advance()
{
    const label timeIndex = mesh_.time().timeIndex();
    if (std::exchange(advancedAt_, timeIndex) == timeIndex
        || timeIndex == mesh_.time().startTimeIndex())
    {
        return;
    }
    if (!group_)
    {
        for (const caseProblem& slip : findSlips())
        {
            Info << "bfeccOverset: warning: " << slip.message().c_str() << endl;
        }
        if (mesh_.time().startTimeIndex() == 0)
        {
            settleFirstPressure(mesh_);
        }
        start();
        if (group_->size())
        {
            motion_ = std::make_unique<coupledMotion>(*group_);
            motion_->read(stored_.subOrEmptyDict("coupling"));
        }
    }
    group_->update();
    for (bodyWatch& watch : watches_)
    {
        watch.beforeStep();
    }
    if (motion_)
    {
        motion_->advance();
        for (label body = 0; body < group_->nOurs(); ++body)
        {
            watches_[body].checkDepth(motion_->clearances()[body]);
        }
    }
}

bool freeBodies::writeDisplacement() const
{
    const word name = "pointDisplacement";
    if (mesh_.foundObject<pointVectorField>(name))
    {
        return true;
    }
    pointVectorField field(
        sideFile(name, mesh_.time().timeName(), mesh_, IOobject::NO_READ),
        pointMesh::New(mesh_),
        dimensionedVector(dimLength, Zero));
    field.primitiveFieldRef() = mesh_.points() - startPoints(mesh_);
    return field.write();
}

bool freeBodies::write() const
{
    IOobject file = stateFile(mesh_, IOobject::NO_READ);
    IOdictionary state(file, group_ ? dictionary() : stored_);
    if (motion_)
    {
        dictionary solvers, coupling;
        for (const entry& e : entries_)
        {
            if (e.bodies->isOurs)
            {
                dictionary own;
                e.bodies->write(own);
                e.bodies->writeForces(own);
                solvers.add(e.key, own);
            }
        }
        motion_->write(coupling);
        state.add("solvers", solvers);
        state.add("coupling", coupling);
    }

    // With OpenFOAM's solvers it only blanks what an earlier run left there
    if (state.empty()
        && !returnReduce(file.typeHeaderOk<IOdictionary>(false), orOp<bool>()))
    {
        return true;
    }
    const unsigned digits = IOstream::defaultPrecision(17);
    const bool isWritten = state.regIOobject::write();
    IOstream::defaultPrecision(digits);
    return isWritten && writeDisplacement();
}

} // namespace Foam::bfecc
