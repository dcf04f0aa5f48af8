// SPDX-License-Identifier: GPL-3.0-or-later
// Puts the walls of narrow gaps into the equations.

#pragma once

#include "gapField.H"
#include "gapPressure.H"
#include "momentumWalls.H"
#include "stage.H"
#include "forceNoiseWatch.H"

namespace Foam::bfecc
{

class gapStage : public stage
{
    gapPressure pressure_{fringe_};
    wallFaceTerms<scalar> walls_;
    forceNoiseWatch noise_;

public:
    using needs = stagesBefore<class pressureFluxStage>;
    using stage::stage;

    //- A steady restart solves the momentum before anything that tells us
    void beforeRun() override
    {
        if (fringe_.gaps().nGhosts)
        {
            constrainMomentumAtWalls(mesh_);
        }
    }

    void beforeMotion(const meshUpdate& update) override
    {
        if (update.beginsStep)
        {
            noise_.note(fringe_);
        }
    }

    void afterMotion(const meshUpdate& update) override
    {
        if (fringe_.gaps().nGhosts)
        {
            constrainMomentumAtWalls(mesh_);
        }
        if (fringe_.gaps().nGhosts && update.beginsStep)
        {
            pressure_.forgetApertures();
        }
    }

    void beforeSolve(scalarSolve& solve) override
    {
        walls_ = {};
        if (!solve.spansZones() || !fringe_.gaps().nGhosts)
        {
            if (solve.spansZones() && solve.isPressure())
            {
                pressure_.beforeSolve(solve.equation, {});
            }
            return;
        }

        // Steady solvers never move the mesh
        constrainMomentumAtWalls(mesh_);
        std::optional<referencePin>& pin = solve.pin();
        if (solve.isPressure())
        {
            pin = pressure_.beforeSolve(solve.equation, pin);
        }
        else if (!solverFields::isPhaseFraction(solve.name))
        {
            fringe_.part<farWallLaw>().constrain(solve.equation);

            // A fraction's fluxes must match its solution, so it reads the
            // ghosts
            walls_.addAll(solve.equation, fringe_);
        }
    }

    void afterSolve(scalarSolve& solve) override
    {
        walls_.restore();
        if (solve.spansZones() && solve.isPressure())
        {
            pressure_.afterSolve(solve.equation);
        }
    }

    bool write() override
    {
        return !fringe_.state().isExact || writeGapField(fringe_);
    }
};

} // namespace Foam::bfecc
