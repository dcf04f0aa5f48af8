// SPDX-License-Identifier: GPL-3.0-or-later
// Decides when to try a solve with DILU before the multigrid.

#pragma once

#include <algorithm>

namespace Foam::bfecc
{

//- One for each of a step's solves. It tries less and less often while DILU
//  loses. It counts solves, not seconds, so that a run can be repeated exactly.
class plainTrial
{
    int pause_ = 1, solvesToWait_ = 1;

public:
    //- Call once for each solve
    bool isDue() { return --solvesToWait_ == 0; }

    //- Call after each trial
    void note(bool hasWon)
    {
        constexpr int longestPause = 64;
        solvesToWait_ = pause_ =
            hasWon ? 1 : std::min(4 * pause_, longestPause);
    }
};

} // namespace Foam::bfecc
