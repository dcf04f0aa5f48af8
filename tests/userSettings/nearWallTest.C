// SPDX-License-Identifier: GPL-3.0-or-later
// A lone acceptor, a shock along a floor, and a plunger in a slot.

#include "gapCases.H"
#include "physicsCases.H"

namespace
{

TEST(nearWalls, anAcceptorAmongHolesHasAnEquation)
{
    // One corner of the first body's mesh stands out behind the plate
    for (const char* keys : {"", "separateRows off;"})
    {
        const double back = 0.5 * std::sqrt(2.0) - 0.065;
        const blockLayout layout =
            blockLayout()
                .add(
                    0,
                    boxMesh{
                        {0.5},
                        {2.5, 1.5},
                        0.05,
                        {"inlet", "outlet", "sides", "sides"}})
                .add(
                    1,
                    boxMesh{
                        {},
                        {0.5, 0.5},
                        0.05,
                        allSides("fringe"),
                        {0.1, 0.1},
                        45});
        solverCase c(
            framed(
                {back - 0.6, back - 0.2, back, back + 0.4},
                {-0.9, -0.5, 0.5, 0.9},
                {8, 4, 8},
                {8, 20, 8},
                allSides("fringe"),
                2,
                layout),
            {"overSimpleFoam"});
        c.settings.steps = 3;
        c.settings.ourKeys = keys;
        c.settings.fvSchemes = "ddtSchemes { default steadyState; } divSchemes "
                               "{ div(phi,U) Gauss upwind; }";
        c.settings.fvSolution = "SIMPLE {} relaxationFactors { fields { p 0.3; "
                                "} equations { U 0.7; } }";
        writeStream(c);
        c.mustSolve();
        EXPECT_LT(c.largestDistanceOfUFrom({1}), 4) << keys;
    }
}

TEST(nearWalls, aShockAlongAFloorCoolsNoGas)
{
    // Rankine and Hugoniot's values for Mach 2
    const double wind = 1.25 * std::sqrt(1.4 * gasConstant * 300);
    solverCase c(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {-0.05, 0.35},
                    {0.55, 0.35},
                    0.02,
                    {"inlet", "outlet", "walls", "walls"}})
            .add(1, ringMesh{{0, 0.13}, 0.1, 0.25, 10, 56, 1.6}),
        {"overRhoPimpleDyMFoam"});
    c.settings.timeStep = 6e-6;
    c.settings.steps = 80;
    c.settings.controlDict = "writeInterval 10;";
    c.settings.fvSchemes =
        "divSchemes { \"div.phi,.*\" Gauss upwind; div(phi,U) Gauss upwind; }";
    c.writeFlow({});
    writeGas(c, 1.8e-5);
    const std::vector<triple> centres = cellCentres(c);
    const auto behind = [](const triple& at)
    { return 0.5 - 0.5 * std::tanh((at[0] + 0.33) / 0.02); };
    c.writeField(
        "U",
        "volVectorField",
        "0 1 -1 0 0",
        listed(
            centres,
            "vector",
            [&](std::size_t, const triple& at)
            { return triple{wind * behind(at)}; }),
        fixedOn("inlet", spelt(triple{wind})) + fixedOn("body", "(0 0 0)")
            + typedOn("walls", "slip"));
    writeScalar(
        c,
        "p",
        "1 -1 -2 0 0",
        listed(
            centres,
            "scalar",
            [&](std::size_t, const triple& at)
            { return 1e5 + 3.5e5 * behind(at); }),
        fixedOn("inlet", "4.5e5") + fixedOn("outlet", "1e5"));
    writeScalar(
        c,
        "T",
        "0 0 0 1 0",
        listed(
            centres,
            "scalar",
            [&](std::size_t, const triple& at)
            { return 300 + 206.25 * behind(at); }),
        fixedOn("inlet", "506.25"));
    EXPECT_TRUE(c.mustSolve().mentions("narrow gaps"));
    for (const std::string& time : c.times())
    {
        EXPECT_GT(rangeOf(c, "T", 0, time).first, 295) << time;
    }
}

TEST(nearWalls, aNoisyForceInASlotIsWarnedOf)
{
    const blockLayout slot = blockLayout().add(
        0,
        boxMesh{
            {0, 0.05},
            {0.2, 0.55},
            0.01,
            {"walls", "walls", "walls", "outlet"}});
    solverCase c(
        framed(
            {-0.26, -0.16, 0.16, 0.26},
            {-0.56, -0.46, 0.2, 0.3},
            {10, 32, 10},
            {10, 67, 10},
            allSides("fringe"),
            1,
            slot),
        {});
    c.settings.motion = sliding({0, 1});
    c.settings.viscosity = 1e-6;
    c.settings.timeStep = 0.01 / 12;
    c.settings.steps = 30;
    c.settings.fvSchemes = "divSchemes { div(phi,U) Gauss upwind; }";
    c.settings.fvSolution = "solvers { \"p(Final)?\" { solver GAMG; smoother "
                            "GaussSeidel; tolerance 1e-7; } }";
    c.writeFlow({}, "", fixedOn("outlet", "0"));
    EXPECT_TRUE(c.mustSolve().mentions("jumps from step to step"));
}

} // namespace
