// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the account of the liquid.

#pragma once

#include "phaseBalance.H"
#include "stage.H"

namespace Foam::bfecc
{

class liquidStage : public stage
{
    std::optional<phaseBalance> balance_;

public:
    using needs = stagesBefore<class weightStage>;
    using stage::stage;

    void beforeMotion(const meshUpdate& update) override
    {
        if (update.beginsStep && fringe_.settings().conserveMass
            && findTwoPhases(mesh_))
        {
            (balance_ ? *balance_
                      : balance_.emplace(fringe_, fringe_.part<weightField>()))
                .settle();
        }
    }

    void beforeSolve(scalarSolve& solve) override
    {
        if (balance_ && solve.isPressure())
        {
            balance_->noteStep();
        }
    }
};

} // namespace Foam::bfecc
