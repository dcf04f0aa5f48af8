// SPDX-License-Identifier: GPL-3.0-or-later
// Fills the holes for whatever reads the fields after a step.

#pragma once

#include "beforeFunctions.H"
#include "holeDisplay.H"
#include "stage.H"

namespace Foam::bfecc
{

class holeFillingStage : public stage
{
    holeDisplay display_{fringe_};

public:
    static bool serves(const fringeView& fringe)
    {
        return fringe.settings().fillHoles;
    }

    explicit holeFillingStage(fringeView& fringe)
        : stage(fringe)
    {

        fillHolesBeforeFunctions(mesh_);
    }

    void afterMotion(const meshUpdate&) override
    {

        fillHolesBeforeFunctions(mesh_);
        resetFractionsInHoles(fringe_);
    }

    void beforeOutput() override { display_.fillAllFields(); }
};

inline const bool holeFillingStageIsListed = stageList::add<holeFillingStage>();

} // namespace Foam::bfecc
