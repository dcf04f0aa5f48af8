// SPDX-License-Identifier: GPL-3.0-or-later
// A multigrid hierarchy is kept for as long as that pays.

#include <gtest/gtest.h>

#include "plainTrial.H"
#include "rebuildRule.H"

#include <cmath>

using Foam::bfecc::rebuildRule;

namespace
{

//- Of 200 steps, where a solve takes 10 cycles and so many more a step of age
double costOverTheBest(double ageing)
{
    constexpr int nSteps = 200;
    const auto cycles = [&](int age) { return int(10 + ageing * age); };

    rebuildRule rule;
    double cost = 0;
    for (int step = 0, age = 0; step < nSteps; ++step, ++age)
    {
        rule.beginStep();
        if (step == 0 || rule.isDue())
        {
            rule.noteSetUp();
            cost += rebuildRule::setUpCycles;
            age = 0;
        }
        rule.noteSolve(cycles(age), 5);
        cost += cycles(age);
    }

    double best = HUGE_VAL;
    for (int life = 1; life <= nSteps; ++life)
    {
        double sum = 0;
        for (int step = 0; step < nSteps; ++step)
        {
            sum += cycles(step % life)
                   + (step % life == 0 ? rebuildRule::setUpCycles : 0);
        }
        best = std::min(best, sum);
    }
    return cost / best;
}

TEST(rebuildRuleTests, costsLittleMoreThanTheBestFixedLife)
{
    EXPECT_EQ(costOverTheBest(0), 1);
    for (const double ageing : {0.1, 0.5, 2.0, 8.0, 20.0, 60.0})
    {
        EXPECT_LT(costOverTheBest(ageing), 1.2) << ageing;
    }
}

TEST(plainTrial, isRareWhileItLosesAndGoesOnWhileItWins)
{
    Foam::bfecc::plainTrial trial;
    const auto trialsIn = [&](int nSolves, bool wins)
    {
        int count = 0;
        for (int i = 0; i < nSolves; ++i)
        {
            if (trial.isDue())
            {
                ++count;
                trial.note(wins);
            }
        }
        return count;
    };
    EXPECT_LE(trialsIn(1000, false), 20);
    EXPECT_GE(trialsIn(1000, true), 1000 - 64);
}

} // namespace
