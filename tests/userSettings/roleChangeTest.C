// SPDX-License-Identifier: GPL-3.0-or-later
// Cells and faces that a moving body uncovers get every level that is read.

#include "commonCases.H"

#include <cmath>

namespace
{

using roleChange = bothModes;
IN_BOTH_MODES(roleChange);

//- A body at rest in its stream cannot disturb it
double driftError(const caseSettings& settings, int stepsBeforeRestart = 0)
{
    solverCase c(
        blockLayout().add(0, channel).add(1, cylinderAt(-0.8)), settings);
    c.settings.motion = sliding({1});
    writeStream(c);
    if (stepsBeforeRestart)
    {
        c.settings.steps = stepsBeforeRestart;
        c.mustSolve();
        c.settings.steps = settings.steps;
    }
    c.mustSolve();
    return c.largestDistanceOfUFrom({1});
}

TEST_P(roleChange, backwardWithDdtCorrKeepsAStreamUniform)
{
    settings.timeStep = 0.045;
    settings.fvSchemes = "ddtSchemes { default backward; }";
    EXPECT_LT(driftError(settings), 1e-8);
}

TEST_P(roleChange, crankNicolsonKeepsAStreamUniformOverARestart)
{
    settings.timeStep = 0.07;
    settings.fvSchemes = "ddtSchemes { default CrankNicolson 0.9; }";

    // Is it sound on a single mesh that moves?
    solverCase single(blockLayout().add(1, channel), settings);
    single.makeSingleMesh();
    single.settings.motion = sliding({0, 0.5});
    single.writeFlow(
        {0, 0.5},
        typedOn("inlet|sides", "movingWallVelocity; value $internalField"),
        fixedOn("outlet", "0"));
    single.mustSolve();
    if (single.largestDistanceOfUFrom({0, 0.5}) < 1e-8)
    {
        EXPECT_LT(driftError(settings, 5), 1e-8);
        return;
    }
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
    writeStream(c);
    EXPECT_TRUE(c.mustSolve().mentions("CrankNicolson is faulty"));
}

TEST_P(roleChange, aFastBodyKeepsAStreamUniform)
{
    for (const double cellsAStep : {0.7, 1.5, 3.0})
    {
        settings.timeStep = 0.1 * cellsAStep;
        settings.steps = 5;
        EXPECT_LT(driftError(settings), 1e-8) << cellsAStep;
    }
}

TEST(roleChangeNative, aBodyMayOutrunItsOwnMesh)
{
    caseSettings settings;
    settings.timeStep = 0.55;
    settings.steps = 3;
    settings.fvSchemes = "ddtSchemes { default backward; }";
    EXPECT_LT(driftError(settings), 1e-8);
}

TEST_P(roleChange, theForceOnACrossingBodyIsSmoothWithBackward)
{
    settings.motion = sliding({0, 1.2});
    settings.viscosity = 1e-4;
    settings.timeStep = 0.025;
    settings.steps = 30;
    settings.controlDict = logForces;
    settings.fvSchemes =
        "ddtSchemes { default backward; } gradSchemes { default cellLimited "
        "Gauss linear 1; } divSchemes { div(phi,U) Gauss linearUpwind grad(U); "
        "}";
    settings.fvSolution = "PIMPLE { nOuterCorrectors 1; }";
    boxMesh background = channel, frame = squareAt(0, -0.45);
    background.halfSize = {1.6, 1.7};
    background.spacing = frame.spacing = 0.05;
    frame.halfSize = {1.1, 1.1};
    solverCase c(blockLayout().add(0, background).add(1, frame), settings);
    writeStream(c);
    c.mustSolve();

    // A force that swings from step to step has a large fourth difference
    const std::vector<triple> f = c.forces();
    for (std::size_t i = 20; i + 4 < f.size(); ++i)
    {
        const double swing = (f[i][1] - 4 * f[i + 1][1] + 6 * f[i + 2][1]
                              - 4 * f[i + 3][1] + f[i + 4][1])
                             / 6;
        EXPECT_LT(std::abs(swing), 0.05 * std::abs(f[i + 2][1])) << i;
    }
}

TEST_P(roleChange, correctPhiDoesNotSendTheFlowRoundTheHoles)
{
    // Once the start is past, there is little for it to correct
    settings.motion = sliding({-0.5});
    std::vector<std::vector<triple>> flows;
    for (const std::string corrects : {"no", "yes"})
    {
        solverCase c(
            blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
        writeStream(c);
        c.mustSolve();
        c.settings.steps *= 2;
        c.settings.fvSolution =
            "PIMPLE { nOuterCorrectors 1; correctPhi " + corrects + "; }";
        c.mustSolve();
        flows.push_back(c.values("U"));
    }
    EXPECT_LT(distance(flows[0], flows[1]), 0.02);
}

} // namespace
