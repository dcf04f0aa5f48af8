// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of what a body's solver cannot do.

#pragma once

#include "bodyGroup.H"

namespace Foam::bfecc
{

//- It says each thing once for a body
class bodyWatch
{
    const bodyGroup& group_;
    const label body_;
    const word name_;

    //- For OpenFOAM's solvers: from the free coordinates to the wall's centre
    denseMatrix jacobian_, inertia_;

    bool isFirst_ = true;
    bool saidLight_ = false, saidLongStep_ = false, saidInside_ = false;

    //- The trace of the cover when the added mass was last worked out
    scalar coverTried_ = 0;

    //- Of one of the six motions
    struct swing
    {
        scalar travel = 0;
        label steps = 0;

        //- The half periods so far that were alike, and the last one's steps
        label count = 0, lastSteps = 0;
    };
    std::array<swing, 6> swings_;
    point lastCentre_;
    tensor lastTurn_;

    Ostream& warn() const;

    // Collective
    void checkStart();
    void checkMass();

    void checkSwings();

public:
    bodyWatch(const bodyGroup& group, label body);

    //- Collective. Call at each step's start.
    void beforeStep();

    void checkDepth(const wallClearance& near);
};

} // namespace Foam::bfecc
