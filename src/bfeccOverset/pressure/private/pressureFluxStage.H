// SPDX-License-Identifier: GPL-3.0-or-later
// Tells the owner of the predicted flux when a pressure's solve begins and
// ends.

#pragma once

#include "fluxAmendment.H"
#include "stage.H"

namespace Foam::bfecc
{

class pressureFluxStage : public stage
{
public:
    using stage::stage;

    void beforeSolve(scalarSolve& solve) override
    {
        if (solve.isPressure())
        {
            fringe_.part<fluxAmendment>().begin(solve.equation);
        }
    }

    void afterSolve(scalarSolve& solve) override
    {
        if (solve.isPressure())
        {
            fringe_.part<fluxAmendment>().end();
        }
    }
};

} // namespace Foam::bfecc
