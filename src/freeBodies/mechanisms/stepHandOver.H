// SPDX-License-Identifier: GPL-3.0-or-later
// Lets OpenFOAM's model take a step that is worked out already.

#pragma once

#include "mechanism.H"

namespace Foam::bfecc
{

//- OpenFOAM calls a body's solver on the master alone, and one body after the
//  other. So all bodies are moved beforehand, and while one of these lives, the
//  solver only takes the result.
class stepHandOver
{
    static inline mechanism* current_ = nullptr;

public:
    explicit stepHandOver(mechanism& bodies) { current_ = &bodies; }
    stepHandOver(const stepHandOver&) = delete;
    void operator=(const stepHandOver&) = delete;
    ~stepHandOver() { current_ = nullptr; }

    static void take()
    {
        if (!current_)
        {
            FatalErrorInFunction
                << "The solver addedMass works only with 'motionSolver "
                << "sixDoFRigidBodyMotion'\nor 'motionSolver rigidBodyMotion' "
                << "in constant/dynamicMeshDict." << exit(FatalError);
            return;
        }
        current_->impose();
    }
};

} // namespace Foam::bfecc
