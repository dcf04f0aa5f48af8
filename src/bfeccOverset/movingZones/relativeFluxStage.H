// SPDX-License-Identifier: GPL-3.0-or-later
// Makes the buoyant solver's flux relative to the mesh, as its other terms
// assume.

#pragma once

#include "fluxAmendment.H"
#include "fvcMeshPhi.H"
#include "stage.H"
#include "surfaceInterpolate.H"

namespace Foam::bfecc
{

//- Left absolute, it has a moving zone drag heat and momentum along
class relativeFluxStage : public stage
{

    bool wasMoving_ = false;

    tmp<surfaceScalarField> sweptMass() const
    {
        const auto& density =
            mesh_.lookupObject<volScalarField>(solverFields::density);
        return fvc::interpolate(density)
               * fvc::meshPhi(
                   density,
                   mesh_.lookupObject<volVectorField>(solverFields::velocity));
    }

public:
    using needs = stagesBefore<class pressureFluxStage>;
    using stage::stage;

    static bool serves(const fringeView& fringe)
    {
        const solverProfile solver = profileOf(fringe.mesh());
        return solver.forgetsMeshFlux && solver.hasMassFlux;
    }

    void beforeMotion(const meshUpdate&) override
    {
        wasMoving_ = mesh_.moving();
    }

    void afterMotion(const meshUpdate& update) override
    {
        // Its ddtCorr takes the old flux for an absolute one
        auto* const flux =
            mesh_.getObjectPtr<surfaceScalarField>(solverFields::flux);
        if (update.beginsStep && flux && wasMoving_)
        {
            flux->oldTime() +=
                fvc::interpolate(
                    mesh_.lookupObject<volScalarField>(solverFields::density))
                * mesh_.phi().oldTime();
        }
    }

    void beforeSolve(scalarSolve& solve) override
    {
        auto& flux = fringe_.part<fluxAmendment>();
        if (solve.isPressure() && mesh_.moving() && flux.begin(solve.equation))
        {
            flux.add(solve.equation, -sweptMass());
        }
    }
};

} // namespace Foam::bfecc
