// SPDX-License-Identifier: GPL-3.0-or-later
// Cells that are renumbered or dealt out anew in mid-run, and zones that
// deform.

#include "physicsCases.H"

namespace
{

//- As the function object shuffleCells takes them
const char* const noShuffle = "renumberAt (); redistributeAt ();";

void shuffleAndLog(
    solverCase& c, const std::string& when, const std::string& density)
{
    c.settings.controlDict =
        "functions { shuffle { type shuffleCells; libs (hostMocks); " + when
        + " } forces { type oversetForces; libs (bfeccOverset); patches "
          "(body); CofR (0 0 0); log no; "
        + density + " } } writeFormat binary;";
    c.settings.fvSolution +=
        "solvers { \"(U|p|p_rgh|k|omega|alpha.water)(Final)?\" { $krylov; "
        "tolerance 1e-12; nAlphaCorr 1; nAlphaSubCycles 1; cAlpha 1; MULESCorr "
        "yes; nLimiterIter 3; } }";
}

void expectSameForces(
    const std::vector<triple>& found, const std::vector<triple>& expected)
{
    ASSERT_EQ(found.size(), expected.size());
    EXPECT_LT(distance(found, expected), 1e-7 * distance(expected.back(), {}));
}

} // namespace

TEST(meshChange, aTurbulentFloatingBodyInContactDoesNotFeelIt)
{
    std::vector<std::vector<triple>> forces;
    std::vector<std::vector<double>> ends;
    for (const std::string when :
         {noShuffle, "renumberAt (2 9); redistributeAt (4 7 9);"})
    {
        solverCase c(
            blockLayout()
                .add(
                    0,
                    boxMesh{
                        {},
                        {0.5, 0.4},
                        0.025,
                        {"walls", "walls", "walls", "outlet"}})
                .add(1, ringMesh{{0.01, -0.295}, 0.1, 0.24, 8, 40, 2}),
            {"overInterDyMFoam"});
        c.settings.gravity = {0, -9.81};
        c.settings.viscosity = 1e-5;
        c.settings.timeStep = 0.005;
        c.settings.steps = 14;
        c.settings.ranks = 3;
        c.settings.motion =
            "motionSolver sixDoFRigidBodyMotion; cellZone zone1; patches "
            "(body); mass 100; momentOfInertia (1 1 0.5); centreOfMass (0.01 "
            "-0.295 0); velocity (0.2 -0.1 0); solver { type addedMass; "
            "restitution 0; }";
        c.writeFlow(
            {},
            "",
            typedOn("(body|wall).*", "fixedFluxPressure; value uniform 0")
                + fixedOn("outlet", "0"));
        writeWater(
            c,
            [](std::size_t, const triple& at)
            { return double(at[1] < -0.25); });
        writeTurbulence(c, "kOmegaSST");
        c.settings.fvSchemes += "divSchemes { div(rhoPhi,U) Gauss upwind; }";
        shuffleAndLog(c, when, "rho rho;");
        const commandResult log = c.mustSolve();
        EXPECT_EQ(
            countMentions(log, "are shuffled"), when == noShuffle ? 0 : 4);
        EXPECT_EQ(
            countMentions(log, " closes at")
                + countMentions(log, " is closed at"),
            1);
        forces.push_back(c.forces());
        ends.push_back(lastRow(c, "postProcessing/freeBodies/0/body.dat"));
    }
    expectSameForces(forces[1], forces[0]);

    // The centre, and the floor's push
    EXPECT_NEAR(ends[1].at(1), ends[0].at(1), 1e-9);
    EXPECT_NEAR(ends[1].at(2), ends[0].at(2), 1e-9);
    EXPECT_GT(ends[0].at(20), 100);
}

TEST(meshChange, aDrivenBodyGoesOnInSecondOrderAndRestarts)
{
    std::vector<std::vector<triple>> forces;
    for (const std::string when :
         {noShuffle, "renumberAt (3); redistributeAt (5);"})
    {
        solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
        c.settings.motion = swaying({0.1, 0.3}, 6);
        c.settings.fvSchemes = "ddtSchemes { default backward; }";
        c.settings.ranks = 3;
        writeStream(c);
        shuffleAndLog(c, when, "rho rhoInf; rhoInf 1;");
        for (const int steps : {8, 11})
        {
            c.settings.steps = steps;
            c.mustSolve();
        }
        forces.push_back(c.forces());
    }
    expectSameForces(forces[1], forces[0]);
}

TEST(meshChange, whatCannotFollowIsNamed)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
    c.settings.motion = freeCylinder(0, 5, {});
    writeStream(c);
    writeDisplacement(c);
    shuffleAndLog(
        c, "renumberAt (1); redistributeAt ();", "rho rhoInf; rhoInf 1;");
    EXPECT_TRUE(c.solve().mentions(
        "sixDoFRigidBodyMotion in constant/dynamicMeshDict cannot follow"));
    c.settings.mode = "switched";
    c.mustRun("rm -rf 0.*");
    EXPECT_TRUE(c.solve().mentions("only with 'connectivity native;'"));
}

TEST(meshChange, aZoneThatDeformsIsMeasuredAsOpenFOAMWould)
{
    std::vector<std::vector<triple>> forces;
    for (const std::string reuses : {"off", "on"})
    {
        solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
        c.settings.motion = freeCylinder(0, 5, {0, 0.3})
                            + "innerDistance 0.05; outerDistance 0.6;";
        c.settings.ourKeys = "reuseGeometry " + reuses + ';';
        c.settings.fvSchemes = "ddtSchemes { default backward; }";
        c.settings.fvSolution = "PIMPLE { moveMeshOuterCorrectors yes; }";
        c.settings.ranks = 2;
        writeStream(c);
        writeDisplacement(c);
        shuffleAndLog(c, noShuffle, "rho rhoInf; rhoInf 1;");
        c.mustSolve();
        forces.push_back(c.forces());
    }
    expectSameForces(forces[1], forces[0]);
}
