// SPDX-License-Identifier: GPL-3.0-or-later
// Tells the user, once, when multigrid would solve the pressure much faster.

#ifndef bfecc_multigridAdvice_H
#define bfecc_multigridAdvice_H

#include "lduMatrix.H"
#include "rebuildRule.H"

namespace Foam::bfecc
{

class multigridAdvice
{
    //- Multigrid's cycles for a decade. One costs about an iteration with DILU.
    static constexpr scalar cyclesPerDecade = 2.5;

    //- The first steps are unlike the rest, so judge several together
    static constexpr label stepsJudged = 4;

    label firstIndex_ = -1;
    scalar iterations_ = 0, decades_ = 0;
    bool isGiven_ = false;

public:
    void note(const solverPerformance& solve, label timeIndex)
    {
        if (firstIndex_ < 0 || timeIndex >= firstIndex_ + stepsJudged)
        {
            const scalar cycles = cyclesPerDecade * decades_
                                  + stepsJudged * rebuildRule::setUpCycles;
            if (iterations_ > 3 * cycles && !std::exchange(isGiven_, true))
            {
                Info << "bfeccOverset: " << solve.fieldName() << " took "
                     << iterations_ << " iterations in " << stepsJudged
                     << " steps. Multigrid spans the zones here, and would be "
                     << "much faster: in fvSolution, give it 'solver GAMG; "
                     << "smoother GaussSeidel;'" << endl;
            }
            firstIndex_ = timeIndex;
            iterations_ = decades_ = 0;
        }
        if (solve.nIterations() && solve.finalResidual() > 0)
        {
            iterations_ += solve.nIterations();
            decades_ += std::log10(
                max(solve.initialResidual() / solve.finalResidual(), scalar(1)));
        }
    }
};

} // namespace Foam::bfecc

#endif
