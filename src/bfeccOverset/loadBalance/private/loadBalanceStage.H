// SPDX-License-Identifier: GPL-3.0-or-later
// Deals the cells out anew when some ranks have too much to do.

#pragma once

#include "stage.H"

namespace Foam::bfecc
{

class loadBalanceStage : public stage
{
    label interval_ = 10;

    //- The busiest rank's load over the mean
    scalar maxImbalance_ = 1.15;

    //- For decompositionMethod
    dictionary method_;

    //- Each cell's, in calculated cells
    scalarField loads() const;

    //- Collective
    labelList betterRanks(const scalarField& loads) const;

public:
    using needs = stagesBefore<class refinementStage>;

    explicit loadBalanceStage(fringeView& fringe);

    static bool serves(const fringeView& fringe);

    void betweenSteps() override;
    void beforeMotion(const meshUpdate&) override;
};

} // namespace Foam::bfecc
