// SPDX-License-Identifier: GPL-3.0-or-later
// What the check, the joining and the study say of a whole job.

#include "wholeJob.H"

namespace
{

struct fallingDisc : wholeJob
{
    fallingDisc()
    {
        steps = 2;
        set("");
        join();
    }
    void set(const std::string& more)
    {
        motion = "solvers {" + freeBody({}, 3, more) + '}';
    }
};

TEST(verdict, namesEachSlipOfAFreeBody)
{
    fallingDisc job;
    EXPECT_TRUE(job.verdict().mentions("no problem found"));
    for (const auto& [slip, words] :
         {std::pair{
              "cellZone background; innerDistance 9; outerDistance 10;",
              "does not hold the wall body"},
          {"patches (body_outer); innerDistance 9; outerDistance 10;",
           "the outside of a mesh"},
          {"centreOfMass (30 0 0);", "far from its wall"},
          {"momentOfInertia (50 50 50);", "radius of gyration"},
          {"friction 0.5;", "'friction' has no effect"}})
    {
        job.forgetRuns();
        job.set(slip);
        EXPECT_TRUE(job.verdict().mentions(words)) << job.verdict().output;
        EXPECT_TRUE(job.solve().mentions(words)) << slip;
    }
    job.forgetRuns();
    job.set("#remove rho");
    EXPECT_TRUE(job.verdict().mentions("'rho rhoInf;'"));
    job.set("#remove mass");
    EXPECT_NE(job.verdict().status, 0);

    job.writeDictionary(
        "constant/g",
        "dimensions [0 1 -2 0 0 0 0]; value (0 -9.81 0);",
        "uniformDimensionedVectorField");
    job.set("#remove g");
    EXPECT_TRUE(job.verdict().mentions("has no weight"));
}

TEST(verdict, aWallThatPointDisplacementPinsMovesOrIsNamed)
{
    fallingDisc job;
    job.mustRun("sed -i 's/calculated/fixedValue/' 0/pointDisplacement "
                "0.orig/pointDisplacement");
    EXPECT_TRUE(job.verdict().mentions("no problem found"));
    job.mustSolve();
    EXPECT_LT(job.largestStretch(), 1e-9);

    job.forgetRuns();
    job.set("solver { type Newmark; } innerDistance 9; outerDistance 10;");
    EXPECT_TRUE(job.verdict().mentions(
        "0/pointDisplacement: the free body's wall body is fixedValue"));
}

TEST(verdict, isNotCleanWhereTheSolverCannotReadItsFields)
{
    fallingDisc job;
    job.mustRun("rm -r 0.orig; cp 0/p good");
    for (const char* slip :
         {"sed -i '/^walls/d' 0/p",
          "sed -i '/^open/s/fixedValue/symmetry/' 0/p",
          "sed -i '/^open/s/fixedValue/fixedvalue/' 0/p",
          "rm 0/p"})
    {
        job.mustRun(std::string("cp good 0/p; ") + slip);
        const commandResult found = job.verdict();
        EXPECT_TRUE(found.mentions("0/p: the solver")) << slip << found.output;
        EXPECT_NE(found.status, 0);
        EXPECT_NE(job.solve().status, 0);
    }
}

TEST(invertedCell, stopsTheJoiningTheCheckAndTheRun)
{
    wholeJob job;
    job.join();

    // A corner of the background goes past the opposite one of its cell
    job.mustRun("sed -i -E 's/^[(]-1[.]6[0-9]* -1[.]6[0-9]* /(-0.6 -0.6 /' "
                "constant/polyMesh/points");
    for (const commandResult& result :
         {job.run("setOversetZones body"),
          job.run("checkOversetInterpolation"),
          job.solve()})
    {
        EXPECT_NE(result.status, 0);
        EXPECT_TRUE(
            result.mentions("is inverted")
            || result.mentions("negative volume, one of them at (-1"))
            << result.output;
    }
}

TEST(invertedCell, thatAMotionMakesStopsAtThatStep)
{
    wholeJob job;
    job.motion = "motionSolverLibs (fvMotionSolvers); motionSolver "
                 "displacementLaplacian; diffusivity uniform;";
    job.join();
    job.mustRun(
        "rm -r 0.orig; sed -i 's/type calculated;/type uniformFixedValue; "
        "uniformValue table ((0 (0 0 0)) (1 (4 0 0)));/; "
        "s/type *overset;/type fixedValue; patchType overset; value uniform (0 "
        "0 0);/; s/type *zeroGradient;/type fixedValue; value uniform (0 0 "
        "0);/' 0/pointDisplacement");
    for (const commandResult& result : {job.verdict("-motion"), job.solve()})
    {
        EXPECT_NE(result.status, 0);
        EXPECT_TRUE(result.mentions("The motion has folded the mesh"))
            << result.output.substr(
                   result.output.size()
                   - std::min<std::size_t>(result.output.size(), 2000));
    }
}

TEST(lookAhead, seesAContactBetweenThinCellsAndNoFalseOrphan)
{
    wholeJob job;
    job.bodies = {
        {"wing", 0, 0, 0.5, 0.06, false, 0, 0.03, 1e-5},
        {"flap", 0.5, -0.12, 0.15, 0.02, false, 0, 0.015, 1e-5}};
    job.motion = "solvers {" + job.drivenBody(job.bodies[1], 0, 0.6) + '}';
    job.join();
    EXPECT_TRUE(job.verdict("-motion").mentions("First contact: at time 0.1"));

    job.motion = "solvers {" + job.drivenBody(job.bodies[1], 0, -0.5) + '}';
    job.steps = 100;
    EXPECT_TRUE(job.verdict("-motionStep 0.5").mentions("First orphan: none"));
}

TEST(gridStudy, fillsTheTankAsTheCaseWasOrRefuses)
{
    wholeJob job;
    job.waterLevel = 0;
    job.steps = 2;
    job.timeStep = 0.002;
    job.join();
    job.mustRun("mkdir tank; mv 0* body* constant system tank; gridStudy tank "
                "-- -function forces || true");
    std::istringstream last(job.mustRun("tail -n 1 "
                                        "tank-gridStudy/scale1/postProcessing/"
                                        "forces/0/force.dat | tr -d '()'")
                                .output);
    double time = 0, sideways = 0, lift = 0;
    last >> time >> sideways >> lift;
    EXPECT_NEAR(lift / (500.5 * 6 * job.bodies[0].area()), 1, 0.05);

    const commandResult refused =
        job.run("rm -r tank-gridStudy; touch tank/system/topoSetDict; "
                "gridStudy tank -- -function forces");
    EXPECT_NE(refused.status, 0);
    EXPECT_TRUE(refused.mentions("dictionaries for topoSet"));
}

TEST(joining, neverReplacesABackgroundThatHasTheBodysName)
{
    wholeJob job;
    job.mesh();
    const std::string before =
        job.mustRun("sed -i 's/7 6) (/7 6) body (/' system/blockMeshDict; "
                    "blockMesh > log; cksum constant/polyMesh/*")
            .output;
    EXPECT_TRUE(job.run("setOversetZones body")
                    .mentions("the place of the background"));
    EXPECT_EQ(job.mustRun("cksum constant/polyMesh/*").output, before);
}

TEST(joining, keepsADotInABodysName)
{
    for (const bool isSolid : {false, true})
    {
        wholeJob job;
        job.isSolid = isSolid;
        job.spacing = 0.3;
        job.steps = 2;
        job.bodies = {{"hull.v2", 0, 0, 0.25, 0.25, false, 0, 0.1, 0.04}};
        job.motion = "solvers {" + job.freeBody(job.bodies[0], 3) + '}';
        job.join();
        job.mustSolve();
        EXPECT_LT(job.history("hull.v2").back()[velocity + 1], 0);
    }
}

} // namespace
