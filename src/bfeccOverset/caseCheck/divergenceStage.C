// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a run that has diverged, and says what a steady one ignores.

#include "divergenceStage.H"
#include "exchange.H"
#include "runStop.H"
#include "solverProfile.H"
#include "caseFacts.H"
#include "caseProblem.H"

namespace Foam::bfecc
{

namespace
{

//- A start shows its speeds within this many steps
constexpr label firstSteps = 5;

//- No flow that follows grows by this factor, and crosses this many cells in a step
constexpr scalar wildGrowth = 1e3, wildCourant = 1e3;

//- Cells that are this many times as wide as thick need such a pressure
constexpr scalar thinCells = 1000, tightPressure = 0.001;

bool hasLoosePressure(const fvMesh& mesh)
{
    const dictionary* controls =
        mesh.solutionDict().subDict("solvers").findDict(
            profileOf(mesh).pressure);
    return controls
           && controls->getOrDefault<scalar>("relTol", 0) > tightPressure;
}

std::string tighterPressure(const fvMesh& mesh)
{
    return sentence(
        "In fvSolution, give ",
        profileOf(mesh).pressure,
        " 'relTol ",
        tightPressure,
        "': a small error in it drives a fast flow in thin wall cells.");
}

} // namespace

std::string divergenceStage::cure() const
{
    if (!isSteady(mesh_))
    {
        return "Shorten the time step, or look at the mesh there.";
    }
    return (hasLoosePressure(mesh_) ? tighterPressure(mesh_) + "\nOr relax"
                                    : "Relax")
           + std::string(" more in fvSolution, or look at the mesh there.");
}

void divergenceStage::checkSteadySettings() const
{
    if (isSteady(mesh_) && hasLoosePressure(mesh_))
    {
        scalar flatness = 0;
        for (label celli = 0; celli < mesh_.nCells(); ++celli)
        {
            const auto [thinnest, widest] = fringe_.links().widths(celli);
            flatness = max(flatness, widest / thinnest);
        }
        if (returnReduce(flatness, maxOp<scalar>()) > thinCells)
        {
            Info << "bfeccOverset: warning: the first iterations may diverge. "
                 << tighterPressure(mesh_).c_str() << endl;
        }
    }

    if (profileOf(mesh_).name == "overSimpleFoam"
        && mesh_.solutionDict().subOrEmptyDict("SIMPLE").getOrDefault(
            "consistent", false))
    {
        Info << "bfeccOverset: warning: overSimpleFoam ignores 'consistent' in "
                "fvSolution, so relax the pressure"
             << (staticMeshAdvice("simpleFoam").empty()
                     ? ". simpleFoam runs on this mesh, and does not ignore it"
                     : "")
             << endl;
    }
}

void divergenceStage::checkDissipation(const volScalarField& field)
{
    // OpenFOAM's floor, to which it lifts a patch of values below zero
    const scalar floor = 10 * SMALL;
    if (!hasWarnedOfFloor_ && mesh_.time().timeIndex() > 1
        && word(mesh_.ddtScheme("ddt(" + field.name() + ')')) == "backward"
        && gMin(field.primitiveField()) < floor)
    {
        hasWarnedOfFloor_ = true;
        Info << "bfeccOverset: warning: the time scheme backward has taken "
             << field.name()
             << " below zero, and the run may diverge. In ddtSchemes of "
                "fvSchemes, give 'ddt("
             << field.name() << ") Euler;'" << endl;
    }
}

void divergenceStage::beforeSolve(scalarSolve& solve)
{
    if (solve.name == "omega" || solve.name == "epsilon")
    {
        checkDissipation(solve.equation.psi());
    }
    const auto* U = mesh_.findObject<volVectorField>(solverFields::velocity);
    if (!U
        || std::exchange(seenAt_, mesh_.time().timeIndex())
               == mesh_.time().timeIndex())
    {
        return;
    }
    if (!steps_++)
    {
        checkSteadySettings();
    }

    // A runaway eddy viscosity raises a steady pressure, and not the speed
    const auto* p = mesh_.findObject<volScalarField>("p");
    const auto* head =
        p && isSteady(mesh_) && p->dimensions() == sqr(dimVelocity) ? p
                                                                    : nullptr;

    label fastest = -1;
    scalar squared = 0, given = 0;
    forAll(*U, celli)
    {
        const scalar here =
            magSqr((*U)[celli]) + (head ? mag((*head)[celli]) : 0);
        if (fringe_.cellTypes()[celli] == calculatedCell && !(here <= squared))
        {
            squared = std::isfinite(here) ? here : VGREAT;
            fastest = celli;
        }
    }
    for (const fvPatchVectorField& patch : U->boundaryField())
    {
        given = patch.size() && !patch.assignable() && patch.fixesValue()
                    ? max(given, max(mag(patch)))
                    : given;
    }
    const scalar own = std::sqrt(squared);
    vector most(
        own,
        given,
        fastest < 0 ? 0
                    : own * mesh_.time().deltaTValue()
                          / fringe_.links().widths(fastest).second);
    reduce(most, maxOp<vector>());
    usualSpeed_ = max(
        usualSpeed_,
        max(most.y(), steps_ <= firstSteps && most.x() < GREAT ? most.x() : 0));
    if (most.x() <= wildGrowth * usualSpeed_
        || (most.z() < wildCourant && !isSteady(mesh_)))
    {
        return;
    }

    std::vector<std::pair<label, point>> places;
    if (own == most.x())
    {
        places.emplace_back(
            fringe_.zones()[fastest], mesh_.cellCentres()[fastest]);
    }
    const auto [zone, place] = gatherAll(places).front();
    OStringStream text;
    text.precision(3);
    text << "The run has diverged: the speed"
         << (head ? ", with the pressure's head," : "") << " has reached "
         << most.x() << ",\nfrom " << usualSpeed_ << ", in zone " << zone
         << " near " << place << ".\n"
         << cure().c_str();
    stopRun(mesh_, fringe_.cellTypes(), {text.str()});
}

} // namespace Foam::bfecc
