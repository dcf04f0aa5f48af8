// SPDX-License-Identifier: GPL-3.0-or-later
// Fills the holes for whatever reads the fields after a step.

#pragma once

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

    using stage::stage;

    void afterMotion(const meshUpdate&) override
    {

        resetFractionsInHoles(fringe_);
    }

    void beforeOutput() override { display_.fillAllFields(); }
    void afterOutput() override { display_.restore(); }
};

inline const bool holeFillingStageIsListed = stageList::add<holeFillingStage>();

} // namespace Foam::bfecc
