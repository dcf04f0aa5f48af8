// SPDX-License-Identifier: GPL-3.0-or-later
// Tells the user, once, of better settings for the pressure's solver.

#pragma once

#include "lduMatrix.H"
#include "solverFields.H"
#include "solverWork.H"

namespace Foam::bfecc
{

class solverAdvice
{
    //- A step must be expected to take at most this part of its time, which leaves room for the estimate's error
    static constexpr scalar worthAdvising = 0.6;

    //- The first steps are unlike the rest, so judge several together
    static constexpr label stepsJudged = 4;

    label firstIndex_ = -1;
    scalar iterations_ = 0, withMultigrid_ = 0, nSolves_ = 0;
    bool isGiven_ = false;
    bool hasSeenTolerance_ = false;

public:
    //- Call while the blend is at work, with the block 'solvers' of fvSolution
    void checkFinalTolerance(const word& field, const dictionary& solvers)
    {
        const word name = field + "Final";
        const dictionary* const last = std::exchange(hasSeenTolerance_, true)
                                           ? nullptr
                                           : solvers.findDict(name);
        if (last && last->getOrDefault<scalar>("relTol", 0) > 1e-4)
        {
            Info << "bfeccOverset: the linear solver will leave more noise in "
                 << "the forces than the interface does. For smooth ones, give "
                 << name << " 'relTol 0' in fvSolution" << endl;
        }
    }

    //- Call after each solve without multigrid
    void note(const solverPerformance& solve, label timeIndex)
    {
        if (firstIndex_ < 0 || timeIndex >= firstIndex_ + stepsJudged)
        {
            const scalar rest =
                stepsJudged
                * solverWork::ofRest(
                    nSolves_ / stepsJudged,
                    solve.fieldName() == solverFields::buoyantPressure);
            if (rest + withMultigrid_ < worthAdvising * (rest + iterations_)
                && !std::exchange(isGiven_, true))
            {
                Info << "bfeccOverset: " << solve.fieldName() << " took "
                     << iterations_ << " iterations in " << stepsJudged
                     << " steps. Multigrid spans the zones here, and would be "
                     << "much faster: in fvSolution, give it 'solver GAMG; "
                     << "smoother GaussSeidel;'" << endl;
            }
            firstIndex_ = timeIndex;
            iterations_ = withMultigrid_ = nSolves_ = 0;
        }
        ++nSolves_;
        if (solve.nIterations() && solve.finalResidual() > 0)
        {
            iterations_ += solve.nIterations();
            const scalar decades = std::log10(max(
                solve.initialResidual() / solve.finalResidual(), scalar(1)));
            withMultigrid_ +=
                min(solverWork::ofMultigrid(decades, 1),
                    scalar(solve.nIterations()));
        }
    }
};

} // namespace Foam::bfecc
