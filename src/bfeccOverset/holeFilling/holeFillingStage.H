// SPDX-License-Identifier: GPL-3.0-or-later
// Fills the holes for whatever reads the fields after a step.

#pragma once

#include "holeDisplay.H"
#include "stage.H"

namespace Foam::bfecc
{

class holeFillingStage : public stage
{
    std::optional<holeDisplay> display_{fringe_};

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

    void afterMeshChange(const meshChange&) override
    {
        display_.emplace(fringe_);
    }

    void beforeOutput() override { display_->fillAllFields(); }
    void afterOutput() override { display_->restore(); }
};

} // namespace Foam::bfecc
