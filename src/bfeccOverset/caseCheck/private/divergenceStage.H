// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a run that has diverged, and says what a steady one ignores.

#pragma once

#include "stage.H"

namespace Foam::bfecc
{

class divergenceStage : public stage
{
    //- The highest speed of the first steps, and of any boundary that fixes it
    scalar usualSpeed_ = 0;
    label steps_ = 0, seenAt_ = -1;

    bool hasWarnedOfFloor_ = false;

    void checkDissipation(const volScalarField& field);
    std::string cure() const;
    void checkSteadySettings() const;

public:
    using stage::stage;

    void beforeSolve(scalarSolve& solve) override;
};

} // namespace Foam::bfecc
