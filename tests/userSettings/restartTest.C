// SPDX-License-Identifier: GPL-3.0-or-later
// A run that is stopped and restarted goes on as if it had not been.

#include "commonCases.H"

namespace
{

using restart = bothModes;
IN_BOTH_MODES(restart);

//- The largest change that a restart makes to the force, over that force
double forceJump(const caseSettings& settings)
{
    std::vector<std::vector<triple>> forces;
    for (const int firstStop : {12, 7})
    {
        solverCase c(
            blockLayout().add(0, channel).add(1, cylinderAt(-0.3)), settings);
        c.settings.controlDict += logForces;
        writeDisplacement(c);
        writeStream(c);
        for (const int steps : {firstStop, 12})
        {
            c.settings.steps = steps;
            c.mustSolve();
        }
        forces.push_back(c.forces());
    }
    return distance(forces[0], forces[1]) / distance(forces[0].back(), {});
}

TEST_P(restart, aTowedBodyFeelsTheSameForce)
{
    settings.motion = sliding({-1, 0.3});
    settings.timeStep = 0.04;
    for (const std::string scheme : {"Euler", "backward"})
    {
        settings.fvSchemes = "ddtSchemes { default " + scheme + "; }";
        EXPECT_LT(forceJump(settings), 1e-6) << scheme;
    }
}

TEST_P(restart, aFreeBodyFeelsTheSameForce)
{
    settings.timeStep = 0.04;
    settings.motion = freeCylinder(-0.3, 2, {1.5, 0.5});
    const double ours = forceJump(settings);

    // Only so does stock v2412 write the body's state
    settings.motion = "solvers { body { " + settings.motion + " } }";
    settings.mode = "stock";
    const double stock = forceJump(settings);
    std::cout << "jump " << ours << ", stock's " << stock << '\n';
    EXPECT_LT(ours, 1e-6);
    EXPECT_LE(ours, std::max(stock, 1e-7));
}

TEST(restartNative, backwardKeepsAStreamUniformIn3d)
{
    // With no empty or coupled patch, OpenFOAM works out the geometry last
    const sideNames sides{
        "inlet", "outlet", "sides", "sides", "sides", "sides"};
    const triple body{0.15, 0.15, 0.15};
    solverCase c(
        blockLayout(3)
            .add(0, boxMesh{{}, {1.1, 0.9, 0.9}, 0.12, sides})
            .add(
                1,
                boxMesh{
                    {-0.1}, {0.7, 0.7, 0.7}, 0.13, allSides("fringe"), body}),
        {});
    c.settings.motion = sliding({1});
    c.settings.fvSchemes = "ddtSchemes { default backward; }";
    writeStream(c);
    for (const int steps : {2, 3})
    {
        c.settings.steps = steps;
        c.mustSolve();
    }
    EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-8);
}

TEST(restartSwitched, otherHolesThanTheFieldsHaveDoNoHarm)
{
    // Blanking leaves a far larger hole than a stock method does
    for (const double speed : {1.0, 0.0})
    {
        solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
        c.settings.motion = speed > 0 ? sliding({speed}) : "solvers {}";
        c.writeFlow(
            {1},
            fixedOn("inlet|sides|body", "(1 0 0)"),
            fixedOn("outlet", "0"));
        c.settings.steps = 3;
        c.mustSolve();
        const long nBlanked = countCells(c, 0, 2);

        c.settings.mode = "switched";
        c.settings.steps = 6;
        c.mustSolve();
        EXPECT_LT(countCells(c, 0, 2), 0.7 * double(nBlanked));
        EXPECT_LT(countCells(c, 0, 1), 40);
        EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-8) << speed;
    }
}

} // namespace
