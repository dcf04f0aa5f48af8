// SPDX-License-Identifier: GPL-3.0-or-later
// Checks the start of a run, and says what is assumed of its solver.

#pragma once

#include "arithmeticCheck.H"
#include "beforeFunctions.H"
#include "releaseHabits.H"
#include "runStop.H"
#include "solverProfile.H"
#include "stage.H"

namespace Foam::bfecc
{

class startStage : public stage
{
    bool hasSolved_ = false;

public:
    explicit startStage(fringeView& fringe)
        : stage(fringe)
    {
        fillHolesBeforeFunctions(mesh_);
    }

    void beforeMotion(const meshUpdate&) override
    {
        fillHolesBeforeFunctions(mesh_);
        if (mesh_.time().timeIndex() == mesh_.time().startTimeIndex() + 1)
        {
            refuseToGoOnFromAStop(mesh_);
        }
    }

    void beforeSolve(scalarSolve&) override
    {
        if (!std::exchange(hasSolved_, true))
        {
            profileOf(mesh_).report();
            checkArithmetic(mesh_);
        }
    }
};

} // namespace Foam::bfecc
