// SPDX-License-Identifier: GPL-3.0-or-later
// Zones enter and leave the background, and cross its cyclics.

#include "gapCases.H"

namespace
{

using comingAndGoing = bothModes;
IN_BOTH_MODES(comingAndGoing);

const boxMesh shortChannel{{}, {0.9, 1}, 0.1, channel.sides};

TEST_P(comingAndGoing, aBlockSleepsBeforeAndAfterItsPassage)
{
    settings.timeStep = 0.1;
    settings.steps = 36;
    settings.motion = sliding({1});
    solverCase c(
        blockLayout()
            .add(0, shortChannel)
            .add(1, boxMesh{{-1.73, 0.02}, {0.7, 0.7}, 0.09}),
        settings);
    writeStream(c);
    const commandResult log = c.mustSolve();
    EXPECT_TRUE(log.mentions("zone 1 sleeps from time 0:"));
    EXPECT_EQ(countMentions(log, "zone 1 wakes"), 1);
    EXPECT_EQ(countMentions(log, "zone 1 sleeps"), 2);
    EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-6);
}

TEST_P(comingAndGoing, aZoneThatIsOnlyTooThinDoesNotSleep)
{
    settings.motion = sliding({1});
    solverCase c(
        blockLayout().add(0, shortChannel).add(1, boxMesh{{}, {0.5, 0.1}, 0.1}),
        settings);
    writeStream(c);
    const commandResult log = c.solve();
    EXPECT_EQ(log.status, 1);
    EXPECT_TRUE(log.mentions("Zone 1 is left with no calculated cell"))
        << log.output;
}

TEST(comingAndGoingNative, aBodyDriftsInAndOutAndFeelsNoForce)
{
    for (const int ranks : {1, 2})
    {
        caseSettings settings;
        settings.ranks = ranks;
        settings.timeStep = 0.09;
        settings.steps = 42;
        settings.motion = sliding({1});
        settings.controlDict = logForces;
        solverCase c(
            blockLayout()
                .add(0, shortChannel)
                .add(
                    1,
                    boxMesh{
                        {-1.73, 0.02},
                        {0.7, 0.7},
                        0.1,
                        allSides("fringe"),
                        {0.2, 0.2},
                        ranks == 1 ? 0.0 : 20.0}),
            settings);
        writeStream(c);
        const commandResult log = c.mustSolve();
        EXPECT_EQ(countMentions(log, "zone 1 sleeps"), 2);
        EXPECT_FALSE(log.mentions("a gap between"));
        EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-6);
        EXPECT_LT(distance(c.forces(), std::vector<triple>(42)), 1e-6);
    }
}

TEST(comingAndGoingNative, aCylinderFeelsTheSameAcrossTheCornerOfAPeriodicBox)
{
    const auto forcesFrom = [](const triple& start, int ranks)
    {
        caseSettings settings;
        settings.ranks = ranks;
        settings.viscosity = 0.05;
        settings.timeStep = 0.05;
        settings.motion = sliding({1, 0.6});

        // With cyclics this stays on from v2412, and it differs between ranks
        settings.controlDict =
            logForces
            + std::string("OptimisationSwitches { localConsistency 0; "
                          "volScalarField::Boundary::localConsistency 0; "
                          "volVectorField::Boundary::localConsistency 0; "
                          "volTensorField::Boundary::localConsistency 0; }");
        solverCase c(
            blockLayout()
                .add(
                    0,
                    boxMesh{
                        {},
                        {1.2, 1.2},
                        0.1,
                        {"cyclicXA", "cyclicXB", "cyclicYA", "cyclicYB"}})
                .add(1, ringMesh{start, 0.25, 0.85, 8, 36}),
            settings);
        joinCyclics(c);
        c.writeFlow({});
        EXPECT_FALSE(c.mustSolve().mentions("orphans of"));
        double volume = 0;
        const std::vector<triple> weights = c.values("oversetWeight");
        for (std::size_t i = 0; ranks == 1 && i < weights.size(); ++i)
        {
            volume += c.zones()[i] == 0 ? weights[i][0] : 0;
        }
        return std::pair(c.forces(), volume);
    };

    // Whole cells apart: across the corner, and several periods away
    const auto [inside, volume] = forcesFrom({-0.287, -0.18}, 1);
    const auto [across, volumeAcross] = forcesFrom({0.913, 1.02}, 1);
    EXPECT_LT(distance(inside, across), 1e-5 * distance(inside.back(), {}));
    EXPECT_NEAR(volumeAcross / volume, 1, 1e-6);
    EXPECT_LT(
        distance(inside, forcesFrom({8.113, -3.78}, 2).first),
        1e-5 * distance(inside.back(), {}));
}

} // namespace
