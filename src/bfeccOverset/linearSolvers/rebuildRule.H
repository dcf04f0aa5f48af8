// SPDX-License-Identifier: GPL-3.0-or-later
// Decides when a new multigrid hierarchy pays.

#pragma once

#include <algorithm>

namespace Foam::bfecc
{

//- It counts cycles, not seconds, so that a run can be repeated exactly
class rebuildRule
{
    //- Time steps since the set-up
    int age_ = 0;

    //- In the step of the set-up
    double freshCycles_ = 0, freshDecades_ = 0;
    int mostFreshCycles_ = 0;

    //- The cycles since then that a fresh hierarchy would have saved
    double wasted_ = 0;
    int ageAtLastSolve_ = 0;

    //- Where no hierarchy lasts a second step, as at a moving free surface,
    //  try to keep one less and less often
    int pause_ = 0, stepsToWait_ = 0;

public:
    //- What a set-up costs
    static constexpr int setUpCycles = 18;

    void beginStep()
    {
        ++age_;
        stepsToWait_ = std::max(stepsToWait_ - 1, 0);
    }

    bool isFresh() const { return age_ == 0; }

    bool isDue() const
    {
        return !isFresh() && (wasted_ > setUpCycles || stepsToWait_ > 0);
    }

    //- A kept hierarchy that needs more for one solve is not worth going on with
    int mostCycles() const { return mostFreshCycles_ + setUpCycles; }

    //- decades is how far the residual fell
    void noteSolve(int cycles, double decades)
    {
        ageAtLastSolve_ = age_;
        if (isFresh())
        {
            freshCycles_ += cycles;
            freshDecades_ += decades;
            mostFreshCycles_ = std::max(mostFreshCycles_, cycles);
        }
        else if (freshDecades_ > 0)
        {
            const double needed = decades * freshCycles_ / freshDecades_;
            wasted_ = std::max(wasted_ + cycles - needed, 0.0);
        }
    }

    void noteSetUp()
    {
        constexpr int longestPause = 32;
        if (stepsToWait_ == 0)
        {
            pause_ = ageAtLastSolve_ == 1
                         ? std::clamp(2 * pause_, 4, longestPause)
                         : 0;
            stepsToWait_ = pause_;
        }
        age_ = ageAtLastSolve_ = mostFreshCycles_ = 0;
        freshCycles_ = freshDecades_ = wasted_ = 0;
    }
};

} // namespace Foam::bfecc
