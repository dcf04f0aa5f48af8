// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of what a body's solver cannot do.

#include "bodyWatch.H"
#include "potentialFlow.H"

namespace Foam::bfecc
{

namespace
{

const char* const ourSolver =
    "'solver { type addedMass; }' in constant/dynamicMeshDict";

bool isInside(const wallClearance& near)
{
    return near.patch >= 0 && near.least < -near.thickness / 2;
}

} // namespace

bodyWatch::bodyWatch(const bodyGroup& group, label body)
    : group_(group),
      body_(body),
      name_(group.scene().body(body).name),
      lastCentre_(group.scene().wall(body).centre()),
      lastTurn_(group.scene().wall(body).move().rotation)
{
    mechanism& owner = group.ownerOf(body);
    const denseMatrix free = owner.freedom();
    const bodyPlace place =
        owner.places(column::Zero(owner.size()))[group.indexOf(body)];
    jacobian_ = group.jacobianAt(place, lastCentre_) * free;
    inertia_ = free.transpose() * owner.inertia() * free;
}

Ostream& bodyWatch::warn() const
{
    return Info << "bfeccOverset: warning: the free body " << name_;
}

void bodyWatch::checkStart()
{
    const fvMesh& mesh = group_.mesh();
    const wallClearance near = group_.clearance(body_, 2 * mesh.bounds().mag());
    if (!isInside(near))
    {
        return;
    }
    const word& patch = mesh.boundaryMesh()[near.patch].name();
    const bool isOurs = group_.ownerOf(body_).isOurs;
    if (isOurs && mesh.time().startTimeIndex() == 0)
    {
        FatalErrorInFunction
            << "The free body " << name_ << " starts inside the patch " << patch
            << ", by " << -near.least
            << ".\nMove them apart. If it is meant to "
            << "pass through, add 'ignore (" << patch << ");'\nor 'contact "
            << "off;' to its block 'solver' in constant/dynamicMeshDict."
            << exit(FatalError);
    }
    saidInside_ = true;
    warn() << " starts inside the patch " << patch << ", by " << -near.least
           << (isOurs ? ". Contact will ease it out"
                      : ". Unless that is meant, move them apart")
           << endl;
}

void bodyWatch::checkDepth(const wallClearance& near)
{
    if (!isInside(near) || std::exchange(saidInside_, true))
    {
        return;
    }
    warn() << " is passing into the patch "
           << group_.mesh().boundaryMesh()[near.patch].name();
    if (group_.ownerOf(body_).isOurs)
    {
        Info << ". It is squeezed by a driven wall or held by a constraint, or "
             << "the time step is too long" << endl;
        return;
    }
    Info << ". OpenFOAM's solvers have no contact, but " << ourSolver << " has"
         << endl;
}

void bodyWatch::checkMass()
{
    // Without relaxation they diverge at about 1
    constexpr scalar limit = 0.8;
    const auto ratio = [&](const denseMatrix& added)
    {
        const scalar share =
            largestShare(jacobian_.transpose() * added * jacobian_, inertia_);
        return returnReduce(share / max(1 - share, SMALL), maxOp<scalar>());
    };

    const wallScene& scene = group_.scene();
    const smoothWall& wall = scene.wall(body_);
    const tmp<volScalarField> density = group_.fluid()->density();
    const sixBySix cover = group_.survey(body_).cover(
        density(), group_.clearance(body_, 3 * wall.radius()));

    // Most bodies are heavy enough to spare them the solves
    const scalar size = cover.topLeftCorner<3, 3>().trace();
    if (ratio(2 * wall.radius() * cover) < limit
        || returnReduce(size < 1.5 * coverTried_, orOp<bool>()))
    {
        return;
    }
    coverTried_ = size;
    const scalar found =
        ratio(solveAddedMass(scene, group_.shares(), {body_}, density()));
    if (found > limit)
    {
        saidLight_ = true;
        warn() << " is too light for OpenFOAM's solvers: its added mass is "
               << std::round(100 * found) / 100 << " times its own. They then "
               << "diverge, or need a relaxation that spoils the damping. Use "
               << ourSolver << endl;
    }
}

void bodyWatch::checkSwings()
{
    const smoothWall& wall = group_.scene().wall(body_);
    const tensor& turn = wall.move().rotation;
    const six step = sixOf(
        wall.centre() - std::exchange(lastCentre_, wall.centre()),
        wall.radius() * angleOf(turn & std::exchange(lastTurn_, turn).T()));

    // They act on a force that is a step old, which adds a damping ratio of
    // about half the phase of a step. This many steps make that 0.01.
    constexpr label enoughSteps = 300;
    for (label i = 0; i < 6 && !saidLongStep_; ++i)
    {
        swing& one = swings_[i];
        if (step[i] * one.travel < 0)
        {
            const bool isAlike =
                mag(one.travel) > 1e-4 * wall.radius() && one.steps > 3
                && 4 * mag(one.steps - one.lastSteps) < one.steps;
            one = {0, 0, isAlike ? one.count + 1 : 0, one.steps};
        }
        one.travel += step[i];
        ++one.steps;
        if (one.count > 0 && 2 * one.lastSteps < enoughSteps)
        {
            saidLongStep_ = true;
            warn() << " swings in " << 2 * one.lastSteps << " steps. That time "
                   << "step is too long for OpenFOAM's solvers, which get the "
                   << "damping wrong with under " << enoughSteps << ". Use "
                   << ourSolver << endl;
        }
    }
}

void bodyWatch::beforeStep()
{
    const bool isFirst = std::exchange(isFirst_, false);
    if (isFirst)
    {
        checkStart();
    }
    const mechanism& owner = group_.ownerOf(body_);
    if (owner.isOurs)
    {
        return;
    }
    const smoothWall& wall = group_.scene().wall(body_);
    if (!saidInside_)
    {
        checkDepth(
            group_.clearance(body_, 2 * (wall.thickness() + wall.width())));
    }
    if (group_.fluid() && owner.feelsFluid())
    {
        checkSwings();
        if (!saidLight_
            && (isFirst || group_.mesh().time().timeIndex() % 5 == 0))
        {
            checkMass();
        }
    }
}

} // namespace Foam::bfecc
