// SPDX-License-Identifier: GPL-3.0-or-later
// The manual's examples run as they are printed.

#include "wholeJob.H"

TEST(manual, theHullWithARotorRunsOnARefinedBackground)
{
    wholeJob job;
    job.halfWidth = 2.24;
    job.spacing = 0.32;
    job.stream = 0.3;
    job.isTurbulent = true;
    job.bodies = {{"hull"}, {"rotor", 0.9, 0, 0.25, 0.1}};
    job.refinement = "maxLevel 2;";
    job.motion = job.mustRun("sed -n '/^    motionSolverLibs (rigid/,/^    "
                             "}/p' $BFECC_DIR/docs/freeBodies.md")
                     .output;
    job.timeStep = 0.01;
    job.ranks = 2;
    job.join();
    for (const int steps : {10, 21})
    {
        job.steps = steps;
        job.mustSolve();
    }

    // Its speed rises evenly to 12 rad/s in 0.2 s
    const table rotor = job.history("rotor");
    ASSERT_EQ(rotor.size(), 21U);
    EXPECT_NEAR(rotor.back()[angle + 2], 1.2, 1e-3);
    EXPECT_NEAR(
        rotor.back()[centre + 1], job.history("hull").back()[centre + 1], 1e-9);
}
