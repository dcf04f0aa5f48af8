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
    using stage::stage;

    void beforeSolve(scalarSolve&) override
    {
        if (!std::exchange(hasSolved_, true))
        {
            warnOfOptionVolumes(fringe_);
        }
    }
};

inline const bool optionStageIsListed = stageList::add<optionStage>();

} // namespace Foam::bfecc
