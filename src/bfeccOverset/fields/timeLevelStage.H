// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the acceptors and the uncovered cells their values as the mesh moves.

#pragma once

#include "stage.H"
#include "timeLevels.H"

namespace Foam::bfecc
{

class timeLevelStage : public stage
{
    timeLevels levels_;

public:
    using stage::stage;

    void beforeMotion(const meshUpdate&) override
    {
        levels_.beforeMotion(fringe_);
    }

    void afterMotion(const meshUpdate& update) override
    {

        // The fields of a restart already suit a mesh that has not moved. But
        // the limiter starts each step afresh, and what it last did is not
        // stored.
        if ((update.isRevised
             && (fringe_.revision() > 1 || mesh_.time().startTimeIndex() == 0))
            || (update.beginsStep && fringe_.watchesFronts()))
        {
            levels_.afterMotion(fringe_);
        }
    }
};

} // namespace Foam::bfecc
