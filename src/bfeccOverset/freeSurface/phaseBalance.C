// SPDX-License-Identifier: GPL-3.0-or-later
// Gives back, in the overlap, the liquid that the fringes have gained or lost.

#include "phaseBalance.H"
#include "fvcSurfaceIntegrate.H"
#include "localEulerDdtScheme.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "sideFiles.H"
#include "fringeFields.H"
#include "densitySlope.H"

namespace Foam::bfecc
{

namespace
{

const char* const massKey = "mass";

//- The part of the debt that is paid in a step. All at once, the measure's own
//  scatter would shake the surface.
constexpr scalar instalment = 0.2;

//- The most that a fraction a changes in a step, in units of a (1 - a)
constexpr scalar largestRise = 0.05;

} // namespace

phaseBalance::phaseBalance(const fringeView& stencil, weightField& weight)
    : stencil_(stencil),
      weight_(weight),
      record_(IOobject(
          "oversetMass",
          startTimeOf(stencil.mesh().time()),
          "uniform",
          stencil.mesh(),
          IOobject::READ_IF_PRESENT))
{
}

scalar phaseBalance::raiseSurface(const twoPhases& phases, scalar mass) const
{
    const fvMesh& mesh = stencil_.mesh();
    const scalarField& weight = weight_.field();
    const scalarField &fraction = phases.fraction, &density = phases.density;

    // The surface rises alike in every zone that shares a place
    scalarField rises(mesh.nCells(), Zero);
    scalar room = 0;
    densitySlope slope;
    forAll(rises, celli)
    {
        const scalar w = weight[celli], a = fraction[celli];
        if (stencil_.cellTypes()[celli] == holeCell || w == 0 || w == 1)
        {
            continue;
        }
        rises[celli] = max(a * (1 - a), scalar(0)) * 4 * w * (1 - w);
        room += w * mesh.V()[celli] * rises[celli];
        slope.add(a, density[celli]);
    }
    slope.sumWith(room);
    if (slope.variance() <= 1e-8 * slope.n * slope.n || room <= 0)
    {
        return 0;
    }
    const scalar jump = slope.value();
    if (mag(jump) * slope.n < 1e-6 * slope.rho)
    {
        return 0;
    }

    const scalar rate =
        min(max(mass / (jump * room), -largestRise), largestRise);
    const auto add = [&](const word& name, scalar factor)
    {
        // Asking for the values stores the old level, from which the step
        // starts
        if (auto* field = mesh.getObjectPtr<volScalarField>(name))
        {
            field->primitiveFieldRef() += factor * rises;
            tellOtherRanks(*field);
            if (field->nOldTimes())
            {
                field->oldTime().primitiveFieldRef() += factor * rises;
                tellOtherRanks(field->oldTime());
            }
        }
    };
    add(phases.fractions[0], rate);
    add(phases.fractions[1], -rate);
    add(solverFields::density, rate * jump);
    return rate * jump * room;
}

void phaseBalance::settle()
{
    const fvMesh& mesh = stencil_.mesh();
    const auto phases = findTwoPhases(mesh);
    owed_.reset();
    hadBlend_ = stencil_.blend().nBlended;
    if (!phases || !stencil_.isTwoWay() || fv::localEulerDdt::enabled(mesh))
    {
        record_.remove(massKey);
        return;
    }

    weight_.follow();
    const scalar held = gSum(
        weight_.field().primitiveField() * phases->density.primitiveField()
        * mesh.V().field());
    string due = record_.getOrDefault<string>(massKey, "");
    memory_.follow(due, mesh.time());
    const scalar debt = due.empty() ? 0 : readScalar(due) - held;

    // What the surface in the overlap cannot take is written off, or the first
    // drop to arrive there would be made to pay it all
    owed_ = held + raiseSurface(*phases, instalment * debt) / instalment;
}

void phaseBalance::noteStep()
{
    const fvMesh& mesh = stencil_.mesh();
    const auto* flux =
        mesh.findObject<surfaceScalarField>(solverFields::massFlux);

    if (!owed_ || !flux)
    {
        return;
    }

    // Most pressure correctors leave both as they were
    const auto& density =
        mesh.lookupObject<volScalarField>(solverFields::density);
    const int64_t event = max(flux->eventNo(), density.eventNo());
    if (std::exchange(notedEvent_, event) == event)
    {
        return;
    }

    // Or the account would depend on whether the weights are written
    weight_.follow();
    const boolList isPhysical = patchesThatCanCut(mesh.boundaryMesh());
    scalar outflow = 0;
    forAll(isPhysical, patchi)
    {
        outflow += isPhysical[patchi] ? sum(
                       weight_.field().boundaryField()[patchi]
                       * flux->boundaryField()[patchi])
                                      : 0;
    }

    // What the solver gains or loses away from the overlap, it would on one
    // mesh

    const scalarField& before = density.oldTime();
    const scalarField& volumesBefore = mesh.moving() ? mesh.V0() : mesh.V();
    scalarField divergence(mesh.nCells(), Zero);
    fvc::surfaceIntegrate(divergence, *flux);
    const scalar step = mesh.time().deltaTValue();
    scalar gain = -outflow * step;
    forAll(divergence, celli)
    {
        if (weight_.field()[celli] == 1
            && stencil_.cellTypes()[celli] == calculatedCell)
        {
            gain +=
                (density[celli] + step * divergence[celli]) * mesh.V()[celli]
                - before[celli] * volumesBefore[celli];
        }
    }
    reduce(gain, sumOp<scalar>());

    // The first motion starts the blend. That changes the weights, and so the
    // measure, but not the liquid.
    if (stencil_.settings().balancedGravity && stencil_.blend().nBlended
        && !hadBlend_)
    {
        record_.remove(massKey);
        return;
    }
    record_.set(massKey, allDigits(*owed_ + gain));
    record_.writeOpt() = IOobject::AUTO_WRITE;
}

} // namespace Foam::bfecc
