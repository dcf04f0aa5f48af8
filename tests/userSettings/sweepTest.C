// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded sweeps over the settings that users have. Allsweep runs more seeds.

#include "randomSetUp.H"

#include <gtest/gtest.h>

namespace
{

class sweep : public testing::TestWithParam<unsigned>
{
};

TEST_P(sweep, aDriftingBodyLeavesTheStreamUniform)
{
    const randomSetUp setUp(GetParam());
    setUp.run(
        true,
        false,
        [&](const randomSetUp::outcome& ours)
        {
            std::cout << "disturbance " << ours.disturbance << ": "
                      << setUp.description() << '\n';
            EXPECT_LT(ours.disturbance, 1e-10) << ours.failure;
        });
}

TEST_P(sweep, aTowedBodyDivergesOnlyWhereStockDoes)
{
    // An impulsive start gives up to 4 times the body's speed at a plate's edge
    constexpr double divergedSpeed = 6;

    const randomSetUp setUp(GetParam() + 100000);
    setUp.run(
        false,
        false,
        [&](const randomSetUp::outcome& ours)
        {
            std::cout << "speed " << ours.disturbance << ": "
                      << setUp.description() << '\n';
            EXPECT_GT(ours.disturbance, 0.2) << "the body moved no fluid";
            if (ours.disturbance < divergedSpeed)
            {
                return;
            }
            setUp.run(
                false,
                true,
                [&](const randomSetUp::outcome& stock)
                {
                    std::cout << "stock's " << stock.disturbance << '\n';
                    EXPECT_GE(stock.disturbance, divergedSpeed) << ours.failure;
                });
        });
}

INSTANTIATE_TEST_SUITE_P(seeded, sweep, testing::Range(0U, nSetUps(12)));

} // namespace
