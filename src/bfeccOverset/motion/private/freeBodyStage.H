// SPDX-License-Identifier: GPL-3.0-or-later
// Has the free bodies take their step, before their motion solvers follow it.

#pragma once

#include "stage.H"
#include "zoneCarrier.H"

namespace Foam::bfecc
{

class freeBodyStage : public stage
{
public:
    //- They change the density, which the added mass is taken from
    using needs = stagesBefore<class liquidStage, class closedGasStage>;
    using stage::stage;

    void beforeMotion(const meshUpdate&) override
    {
        if (const auto* bodies = mesh_.findObject<bodyTurn>(bodyTurn::name))
        {
            bodies->advance();
        }
    }
};

} // namespace Foam::bfecc
