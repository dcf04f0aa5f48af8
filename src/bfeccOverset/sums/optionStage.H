// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps holes and the overlap out of the sums that fvOptions make.

#pragma once

#include "meanFlowForce.H"
#include "stage.H"

namespace Foam::bfecc
{

class optionStage : public stage
{
    meanFlowChoice choice_;
    bool hasSolved_ = false;

public:
    using needs = stagesBefore<class weightStage>;
    using stage::stage;

    void beforeSolve(scalarSolve&) override
    {
        if (!std::exchange(hasSolved_, true))
        {
            warnOfOptionVolumes(fringe_);
        }
    }
};

} // namespace Foam::bfecc
