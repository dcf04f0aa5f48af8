// SPDX-License-Identifier: GPL-3.0-or-later
// Bodies of makeOversetMesh that stand near each other, or meet.

#include "wholeJob.H"

namespace
{

TEST(nearWalls, aBlockThatAnotherCoversSleeps)
{
    wholeJob job;
    job.halfWidth = 2;
    job.floor = 0;
    job.top = 4;
    job.stream = 1;
    job.steps = 1;
    job.bodies = {
        {"a", 0, 0.4, 0.25, 0.25, false, 0, 0.05, 0.02},
        {"b", 0.15, 1.1, 0.35, 0.2, false, 20, 0.05, 0.02}};
    job.join();
    const commandResult verdict = job.verdict();
    EXPECT_EQ(verdict.status, 0);
    EXPECT_FALSE(verdict.mentions("outside the fluid"));
    EXPECT_TRUE(job.mustSolve().mentions("sleeps"));
}

TEST(nearWalls, aUniformPressurePushesNoBodiesThatPassIntoEachOther)
{
    wholeJob job;
    job.steps = 1;
    job.bodies = {
        {"fuselage", 0, 0, 0.5, 0.3},
        {"wing", 0.2, 0.35, 0.35, 0.08, false, 60, 0.03, 0.01}};
    job.join();
    job.mustRun("sed -i 's/uniform 0;/uniform 1;/' 0/p 0.orig/p");
    job.mustSolve();
    EXPECT_NEAR(job.forces()[0][1], 0, 1e-10);
    EXPECT_NEAR(job.forces()[0][2], 0, 1e-10);
}

TEST(nearWalls, fiveRanksAndARestartInAGapChangeNothing)
{
    wholeJob job;
    job.tolerance = 1e-11;
    job.timeStep = 0.01;
    job.bodies = {{"a", 0, -1.26}, {"b", 0.15, -0.6, 0.35, 0.2, false, 20}};
    job.motion = "solvers {" + job.drivenBody(job.bodies[0], 0, -0.5)
                 + job.freeBody(job.bodies[1], 3) + '}';
    job.join();
    EXPECT_TRUE(job.mustSolve().mentions("narrow gaps"));
    const table whole = job.forces();
    job.forgetRuns();
    job.ranks = 5;
    job.controlDict = "writeInterval 6;";
    job.mustSolve();
    job.mustSolve();
    EXPECT_LT(relativeGap(whole, job.forces(), 1), 1e-8);
}

} // namespace
