// SPDX-License-Identifier: GPL-3.0-or-later
// checkOversetInterpolation tells of gaps, and follows a prescribed motion.

#include "gapCases.H"

namespace
{

const char* const survey = "checkOversetInterpolation -noFields -methods '()' ";

const boxMesh tank{
    {0, 1.2}, {1.2, 1.2}, 0.1, {"walls", "walls", "walls", "outlet"}};

TEST(lookAhead, findsTheContactAndWritesNothing)
{
    caseSettings settings;
    settings.motion = sliding({0, -1});
    settings.steps = 30;

    // The gap of 0.49 closes at the ring's cells of 0.06
    solverCase c(
        blockLayout().add(0, tank).add(
            1, ringMesh{{0.02, 0.79}, 0.3, 0.9, 10, 48}),
        settings);
    const std::string listing = "find . -type f -exec cksum {} + | sort";
    const std::string before = c.mustRun(listing).output;
    const commandResult serial = c.mustRun(survey + std::string("-motion"));
    EXPECT_EQ(c.mustRun(listing).output, before);
    const std::string lead = "walls of zones 0 and 1 is ";
    ASSERT_TRUE(serial.mentions(lead)) << serial.output;
    EXPECT_NEAR(
        std::stod(serial.output.substr(serial.output.find(lead) + lead.size())),
        4 * 0.06,
        0.01);
    EXPECT_TRUE(serial.mentions("First orphan: none"));
    EXPECT_TRUE(
        serial.mentions("First contact: at time 0.44, between zones 0 and 1"));

    c.settings.ranks = 2;
    c.writeFlow({}, "", fixedOn("outlet", "0"));
    EXPECT_TRUE(c.mustSolve().mentions("closes at time 0.44"));
    EXPECT_TRUE(c.mustRun(
                     "rm -r processor*/0.*; mpirun -np 2 " + std::string(survey)
                     + "-motionStep 0.1 -parallel")
                    .mentions("First contact: at time 0.5,"));
}

TEST(lookAhead, findsWhenTheOverlapFails)
{
    // With only the body to cut holes, the ring runs out past the outlet at 2.4
    caseSettings settings;
    settings.ourKeys = "cuttingPatches (body);";
    settings.motion = sliding({0, 1});
    settings.timeStep = 0.1;
    settings.steps = 6;
    solverCase c(
        blockLayout().add(0, tank).add(
            1, ringMesh{{0.02, 1.2}, 0.3, 0.9, 10, 48}),
        settings);
    const commandResult result = c.mustRun(survey + std::string("-motion"));
    EXPECT_TRUE(result.mentions("First orphan: at time 0.4:")) << result.output;
    EXPECT_TRUE(result.mentions("First contact: none"));

    settings.ourKeys = "overlapCells 2;";
    const solverCase thin(
        blockLayout().add(0, tank).add(
            1, ringMesh{{0.02, 1.2}, 0.3, 0.6, 5, 48}),
        settings);
    EXPECT_TRUE(thin.mustRun(survey + std::string("-motion"))
                    .mentions("Worst overlap: at time "));
}

TEST(lookAhead, refusesAFreeBodyAndABadStep)
{
    caseSettings settings;
    settings.motion = freeCylinder(0, 1, {});
    const solverCase c(
        blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
    const commandResult free = c.run(survey + std::string("-motion"));
    EXPECT_EQ(free.status, 1);
    EXPECT_TRUE(free.mentions(
        "'motionSolver sixDoFRigidBodyMotion' of constant/dynamicMeshDict"))
        << free.output;
    EXPECT_TRUE(c.run(survey + std::string("-motionStep 0"))
                    .mentions("-motionStep must be positive"));
}

} // namespace
