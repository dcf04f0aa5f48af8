// SPDX-License-Identifier: GPL-3.0-or-later
// What coupledMotion takes from the flow, and gives back to it.

#include "coupledMotion.H"
#include "potentialFlow.H"
#include "solverFields.H"
#include "twoPhases.H"
#include "wallSliding.H"
#include "fringeView.H"

namespace Foam::bfecc
{

namespace
{

//- In a gap of more wall cells, no face is all that is left open
constexpr scalar throttledCells = 3;

//- Just under what one cell adds to the narrowness
constexpr scalar feltNarrowing = 0.9;

//- Collective. It changes by 1 or more when a gap's cell shuts, or its faces halve.
scalar narrownessOfGaps(const fvMesh& mesh)
{
    const fringeView* const fringe = fringeView::find(mesh);
    if (!fringe || !fringe->gaps().nGhosts)
    {
        return 0;
    }
    scalar sum = 0;
    for (const wallFace& face : fringe->gaps().faces)
    {
        // Both sides list a coupled face
        const scalar part = mesh.isInternalFace(face.face) ? 1 : 0.5;
        sum += face.aperture > 0 ? part / face.aperture : 0;
    }
    return returnReduce(sum, sumOp<scalar>()) + fringe->gaps().nShut;
}

} // namespace

denseMatrix coupledMotion::currentAddedMass(
    const keptAddedMass::snapshots& now,
    const volScalarField& density,
    const std::function<scalar(const denseMatrix&)>& shareOf)
{
    const label timeIndex = mesh_.time().timeIndex();
    const bool hasGap = std::any_of(
        clearances_.begin(),
        clearances_.end(),
        [](const wallClearance& near)
        { return near.least < throttledCells * near.thickness; });
    const scalar narrowness = hasGap ? narrownessOfGaps(mesh_) : 0;
    denseMatrix mass;
    bool isDue = true, isWanted = true;
    if (!kept_.empty())
    {
        // The wall does not tell of a surface or an outlet that comes nearer
        const scalar ageing = findTwoPhases(mesh_) ? 1e-3 : 1e-4;
        const scalar drift =
            kept_.drift(now) + ageing * (timeIndex - kept_.timeIndex());
        mass = kept_.at(now);
        // The error that is let pass: in all inertia, and in what is written
        constexpr scalar inMotion = 0.05, inOutput = 0.01;
        const bool hasNarrowed =
            mag(narrowness - kept_.narrowness()) > feltNarrowing;
        if (hasNarrowed)
        {
            jolts_.expectJolt();
        }
        isDue = returnReduce(
            hasNarrowed
                || (drift > inMotion && drift * shareOf(mass) > inMotion),
            orOp<bool>());
        isWanted = mesh_.time().writeTime()
                   && returnReduce(drift > inOutput, orOp<bool>());
    }

    denseMatrix fresh = mass;
    if (isDue || isWanted)
    {
        std::vector<label> bodies(now.size());
        std::iota(bodies.begin(), bodies.end(), 0);
        fresh = solveAddedMass(
            group_.scene(), group_.shares(), bodies, density, hasGap);
    }
    if (isDue || mesh_.time().writeTime())
    {
        files_.writeAddedMass(fresh, places_);
    }

    // The write interval must not change the motion
    if (!isDue)
    {
        return mass;
    }
    kept_.keep(fresh, now, timeIndex);
    kept_.setNarrowness(narrowness);
    return fresh;
}

void coupledMotion::startSeeing(
    const denseMatrix& jacobian,
    const denseMatrix& addedMass,
    const denseMatrix& inertia)
{
    if (!startsAfresh())
    {
        seen_.start(
            velocity_,
            group_.stacked([](mechanism& one, label)
                           { return one.acceleration(); }),
            mesh_);
        return;
    }

    // A first field that does not suit the walls jolts them. That is no force
    // of the flow, so the bodies keep the velocity that they were given.
    const auto& U = mesh_.lookupObject<volVectorField>(solverFields::velocity);
    column misfits = jacobian * velocity_;
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        misfits.segment<6>(6 * body) =
            group_.survey(body).misfit(U, misfits.segment<6>(6 * body));
    }

    // The correctors spread it over a step more than the time scheme does
    const bool isJolted = !(addedMass * misfits).isZero(0);
    joltedSteps_ = !isJolted                                  ? 0
                   : timeScheme::ofMomentum(mesh_).gain() > 1 ? 3
                                                              : 2;
    seen_.start(
        velocity_
            + inverseWherePossible(
                  seenThrough(jacobian, addedMass) + 1e-9 * inertia)
                  * (jacobian.transpose() * (addedMass * misfits)),
        column::Zero(group_.size()),
        mesh_);
}

coupledMotion::fluidTerms coupledMotion::readFluid(
    const denseMatrix& inertia, const denseMatrix& free)
{
    const label size = group_.size(), nBodies = group_.nOurs();
    const denseMatrix nothing = denseMatrix::Zero(size, size);
    fluidTerms terms{column::Zero(size), nothing, nothing};
    fluidForces_ = column::Zero(6 * nBodies);
    const bodyFluid* const fluid = group_.fluid();
    if (!fluid)
    {
        return terms;
    }

    const wallScene& scene = group_.scene();
    const Time& runTime = mesh_.time();
    const scalar deltaT = runTime.deltaTValue();
    const scalar gain = timeScheme::ofMomentum(mesh_).gain();
    DynamicList<label> patches;
    for (label body = 0; body < nBodies; ++body)
    {
        patches.append(scene.body(body).patches);
    }
    const vectorField faceForces(fluid->faceForces(patches));
    const tmp<volScalarField> viscosity = fluid->viscosity();
    const tmp<volScalarField> density = fluid->density();

    denseMatrix jacobian(6 * nBodies, size),
        drag = denseMatrix::Zero(6 * nBodies, 6 * nBodies);
    keptAddedMass::snapshots now;
    for (label body = 0, firstFace = 0; body < nBodies; ++body)
    {
        const smoothWall& wall = scene.wall(body);
        const wallSurvey survey = group_.survey(body);
        const wallClearance& near = clearances_[body];
        jacobian.middleRows(6 * body, 6) =
            scalar(group_.ownerOf(body).feelsFluid())
            * group_.jacobianAt(places_[body], wall.centre());

        fluidForces_.segment<6>(6 * body) = survey.total(
            SubList<vector>(faceForces, wall.faces().size(), firstFace));
        firstFace += wall.faces().size();
        drag.block<6, 6>(6 * body, 6 * body) =
            survey.drag(density(), viscosity(), near, 2 * gain / deltaT);
        now.push_back(
            {places_[body].orientation,
             survey.cover(density(), near),
             wall.radius()});
    }

    terms.demand = 0.75 * gain * deltaT * seenThrough(jacobian, drag);
    const denseMatrix others = inertia + terms.demand;
    const denseMatrix mass = currentAddedMass(
        now,
        density(),
        [&](const denseMatrix& added)
        {
            return largestShare(
                seenThrough(free, seenThrough(jacobian, added)),
                seenThrough(free, others));
        });
    if (seen_.velocity().size() != size)
    {
        startSeeing(jacobian, mass, others);
    }

    // Too much is always stable, and costs a second-order scheme no order
    terms.addedMass = (1 + (gain - 1) / 5) * seenThrough(jacobian, mass);
    const column ramps = group_.stacked(
        [&](mechanism& one, label) -> column {
            return column::Constant(
                one.size(), one.ramp(runTime.value() - deltaT));
        });
    terms.force = ramps.cwiseProduct(seen_.withoutRinging(
        jacobian.transpose() * fluidForces_
            + terms.addedMass * seen_.acceleration(),
        mesh_));

    // The ramp scales the fluid's answer to the acceleration too
    const denseMatrix roots = ramps.cwiseAbs().cwiseSqrt().asDiagonal();
    terms.addedMass = seenThrough(roots, terms.addedMass);
    terms.demand = seenThrough(roots, terms.demand);
    return terms;
}

void coupledMotion::slideWalls(const column& displacement) const
{
    auto& U = mesh_.lookupObjectRef<volVectorField>(solverFields::velocity);
    const std::vector<bodyPlace> end = group_.places(displacement);
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        const point& origin = end[body].origin;
        for (const label patchi : group_.scene().body(body).patches)
        {
            slideWall(
                U,
                patchi,
                origin,
                group_.jacobianAt(end[body], origin) * seen_.velocity());
        }
    }
}

} // namespace Foam::bfecc
