// SPDX-License-Identifier: GPL-3.0-or-later
// Corrects the velocity and the predicted flux, under method mfbi.

#pragma once

#include "massFluxInterface.H"
#include "stage.H"

namespace Foam::bfecc
{

class mfbiStage : public stage
{
    massFluxInterface interface_{mesh_};

public:
    using needs = stagesBefore<class pressureFluxStage>;

    static bool serves(const fringeView& fringe)
    {
        return fringe.settings().method == "mfbi";
    }

    explicit mfbiStage(fringeView& fringe)
        : stage(fringe)
    {

        interface_.update(fringe_);
    }

    void beforeMotion(const meshUpdate&) override
    {

        interface_.attachToVelocity();
    }

    void afterMotion(const meshUpdate& update) override
    {
        if (update.isRevised)
        {
            interface_.update(fringe_);
        }
    }

    void afterMeshChange(const meshChange&) override
    {
        interface_.update(fringe_);
    }

    void beforeSolve(scalarSolve& solve) override
    {
        if (solve.spansZones() && solve.isPressure())
        {
            interface_.correctPrediction(solve.equation);
        }
    }
};

} // namespace Foam::bfecc
