// SPDX-License-Identifier: GPL-3.0-or-later
// Moves all bodies of the solver addedMass together, once a step.

#include "coupledMotion.H"
#include "contactStep.H"

namespace Foam::bfecc
{

namespace
{

//- What two accelerations agree on
column agreed(const column& one, const column& other)
{
    return one.cwiseMin(other).cwiseMax(0) + one.cwiseMax(other).cwiseMin(0);
}

//- The implicit terms would slow a body as more inertia does. This part of them
//  resists only a change of acceleration instead, which is second order.
denseMatrix carriedPart(
    const denseMatrix& implicit,
    const denseMatrix& inertia,
    const denseMatrix& restraints)
{
    // Such a memory feeds a stiff spring's swing, and only inertia damps it
    constexpr scalar springMargin = 100, mostSteps = 10;
    const denseMatrix viscous = excessOver(implicit, springMargin * restraints);
    return viscous - excessOver(viscous, mostSteps * inertia);
}

wordList namesOf(const bodyGroup& group)
{
    wordList names(group.nOurs());
    forAll(names, body)
    {
        names[body] = group.scene().body(body).name;
    }
    return names;
}

} // namespace

coupledMotion::coupledMotion(bodyGroup& group)
    : group_(group),
      mesh_(group.mesh()),
      files_(group),
      velocity_(
          group.stacked([](mechanism& one, label) { return one.velocity(); })),
      guard_(group)
{
}

bool coupledMotion::startsAfresh() const
{
    return lastStep_ == 0 && mesh_.time().startTimeIndex() == 0;
}

column coupledMotion::passStart(column& force, scalar span)
{
    if (startsAfresh())
    {
        firstForce_ = force;
    }
    column owed = column::Zero(force.size());
    if (firstForce_.size() != force.size())
    {
        return owed;
    }
    if (mesh_.time().timeIndex() <= 1 + joltedSteps_)
    {
        force = firstForce_;
        firstSpan_ += span;
        return owed;
    }
    owed = firstSpan_ * (force - firstForce_);
    firstForce_ = column();
    return owed;
}

void coupledMotion::advance()
{
    const scalar deltaT = mesh_.time().deltaTValue();
    const scalar span = (lastStep_ + deltaT) / 2;
    places_ = group_.places(column::Zero(group_.size()));
    clearances_.clear();
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        clearances_.push_back(
            group_.clearance(body, group_.scene().sight(body)));
    }

    const denseMatrix free =
        group_.blocks([](mechanism& one) { return one.freedom(); });
    const denseMatrix own =
        group_.blocks([](mechanism& one) { return one.inertia(); });
    fluidTerms fluid = readFluid(own, free);
    const column owed = passStart(fluid.force, span);
    const column restraints = group_.stacked(
        [](mechanism& one, label) { return one.restraintsAtStart(); });
    group_.forEachOfOurs([&](mechanism& one, label)
                         { files_.writeRestraints(one); });
    column impulse = span * (fluid.force + restraints) + owed;

    // What the true inertia cannot keep stable is taken implicitly
    const denseMatrix inertia = own + fluid.addedMass;
    const denseMatrix restraintDemand = seenThrough(
        free,
        group_.blocks([&](mechanism& one)
                      { return one.restraintDemand(deltaT); }));
    const denseMatrix freeInertia = seenThrough(free, inertia);
    const denseMatrix lacking = excessOver(
        seenThrough(free, fluid.demand) + restraintDemand, freeInertia / 2);
    const denseMatrix mobility = seenThrough(
        free.transpose(), inverseWherePossible(freeInertia + lacking));
    if (smoothAcceleration_.size() == group_.size())
    {
        impulse += free
                   * (carriedPart(lacking, freeInertia, restraintDemand)
                      * (free.transpose() * smoothAcceleration_))
                   * span;
    }

    const column allowed =
        free * (free.transpose() * velocity_)
        + group_.stacked([](mechanism& one, label) { return one.driven(); });
    const column unkicked =
        allowed + mobility * (inertia * (velocity_ - allowed));
    const denseMatrix steadied = guard_.steadied(mobility, places_);
    column kick = column::Zero(group_.size()), weights;
    constexpr label gyroscopicPasses = 4;
    for (label pass = 0; pass < gyroscopicPasses; ++pass)
    {
        const column now = (lastStep_ > 0 ? velocity_ + unkicked + kick
                                          : column(2 * unkicked + kick))
                           / 2;
        weights = group_.stacked(
            [&](mechanism& one, label first)
            { return one.bodyForces(now.segment(first, one.size())); });
        kick = steadied * (impulse + span * weights);
    }
    kick -= span * steadied
            * jolts_.excess(
                fluid.force,
                weights + restraints,
                span * steadied,
                unkicked + kick);

    guard_.note(places_, kick / span);
    group_.forEachOfOurs(
        [&](mechanism& one, label first) {
            one.notePush((impulse / span + weights).segment(first, one.size()));
        });

    contactStep contact(group_, places_);
    stepInContact step =
        contact.pass(mobility, unkicked + kick, kick, clearances_);
    takeFromMaster(step.displacement);
    takeFromMaster(step.velocity);

    // The velocity at the step's start lies between those of two steps
    const column atStart =
        lastStep_ > 0 && step.impulses.isZero(0)
            ? column(
                (deltaT * velocity_ + lastStep_ * step.velocity) / (2 * span))
            : group_.stacked([](mechanism& one, label)
                             { return one.velocity(); });
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        files_.writeMotion(
            body,
            places_[body],
            atStart,
            fluidForces_.segment<6>(6 * body),
            contact.impulseOn(body) / span);
    }

    if (group_.fluid())
    {
        seen_.advance(step.displacement / deltaT, mesh_);
        if (timeScheme::ofWalls(mesh_).gain() > 1)
        {
            slideWalls(step.displacement);
        }
    }

    // An impact, or a drive that starts at once, does not go on to the step's
    // end
    const column acceleration =
        (step.velocity - (lastStep_ > 0 ? velocity_ : unkicked)) / span;
    const column lasting =
        step.impulses.isZero(0)
            ? acceleration
            : agreed(
                acceleration,
                group_.stacked([](mechanism& one, label)
                               { return one.acceleration(); }));

    // A film takes the kick out again within the step, so its mean is truer
    const column atEnd =
        (step.hasTouched ? step.velocity : column(step.displacement / deltaT))
        + deltaT / 2 * lasting;
    group_.forEachOfOurs(
        [&](mechanism& one, label first)
        {
            one.move(
                step.displacement.segment(first, one.size()),
                atEnd.segment(first, one.size()),
                acceleration.segment(first, one.size()));
        });
    velocity_ = step.velocity;
    smoothAcceleration_ =
        step.impulses.isZero(0) ? column(kick / span) : column();
    lastStep_ = deltaT;
}

void coupledMotion::write(dictionary& state) const
{
    state.set("bodies", namesOf(group_));
    store(state, "velocity", velocity_);
    store(state, "firstForce", firstForce_);
    store(state, "firstSpan", column::Constant(1, firstSpan_));
    state.set("joltedSteps", joltedSteps_);
    store(state, "smoothAcceleration", smoothAcceleration_);
    seen_.write(state);
    kept_.write(state);
    guard_.write(state);
    jolts_.write(state);
}

void coupledMotion::read(const dictionary& state)
{
    const wordList names = namesOf(group_),
                   known = state.getOrDefault<wordList>("bodies", wordList());
    const auto isSame = [](const word& name, const word& stored)
    { return name == stored || name.ext() == stored; };
    if (!std::equal(
            names.begin(), names.end(), known.begin(), known.end(), isSame)
        || state.empty() || stored(state, "velocity").rows() != group_.size())
    {
        return;
    }
    velocity_ = stored(state, "velocity");
    firstForce_ = stored(state, "firstForce");
    if (state.found("smoothAcceleration"))
    {
        smoothAcceleration_ = stored(state, "smoothAcceleration");
    }
    lastStep_ = mesh_.time().deltaT0Value();
    firstSpan_ = state.readIfPresent("joltedSteps", joltedSteps_)
                     ? stored(state, "firstSpan")(0, 0)
                     : lastStep_ / 2;
    seen_.read(state);
    kept_.read(state);
    guard_.read(state);
    jolts_.read(state);
}

} // namespace Foam::bfecc
