// SPDX-License-Identifier: GPL-3.0-or-later
// Steady runs through nested blocks, a run that diverges, and sampling across
// zones.

#include "commonCases.H"
#include <algorithm>
#include <cmath>

namespace
{

caseSettings steadily(const std::string& relaxation)
{
    caseSettings s{"overSimpleFoam"};
    s.timeStep = 1;
    s.fvSchemes = "ddtSchemes { default steadyState; } divSchemes { div(phi,U) "
                  "bounded Gauss upwind; }";
    s.fvSolution = "solvers { p { solver GAMG; smoother GaussSeidel; relTol "
                   "0.001; } } relaxationFactors { "
                   + relaxation + " }";
    return s;
}

void writeWind(const solverCase& c)
{
    c.writeFlow(
        {1},
        fixedOn("inlet|sides", "(1 0 0)") + typedOn("body", "noSlip"),
        fixedOn("outlet", "0"));
}

TEST(steadyRun, keepsItsMassThroughSixNestedBlocks)
{
    blockLayout layout;
    layout.add(
        0,
        boxMesh{{}, {89.6, 89.6}, 6.4, {"inlet", "outlet", "sides", "sides"}});
    for (int level = 1; level <= 5; ++level)
    {
        const double cell = 6.4 / (1 << level);
        layout.add(level, boxMesh{{0.01, 0.02}, {16 * cell, 16 * cell}, cell});
    }
    solverCase c(
        layout.add(6, ringMesh{{0.01, 0.02}, 0.4, 1.6, 10, 56}),
        steadily("fields { p 0.1; } equations { U 0.9; }"));
    c.settings.viscosity = 0.02;
    c.settings.ourKeys = "blanking all;";
    c.settings.steps = 100;
    c.settings.controlDict =
        "writeInterval 50; functions { out { type surfaceFieldValue; libs "
        "(fieldFunctionObjects); regionType patch; name outlet; operation sum; "
        "fields (phi); writeFields no; } }";
    writeWind(c);
    c.mustSolve();
    EXPECT_NEAR(lastRow(c, "postProcessing/out/0/*.dat")[1] / 179.2, 1, 1e-3);
    EXPECT_LT(c.largestDistanceOfUFrom({1}), 1.5);
}

TEST(steadyRun, thatDivergesStopsAndSaysWhere)
{
    solverCase c(
        blockLayout().add(0, channel).add(1, cylinderAt(0)),
        steadily("equations { U 0.9; }"));
    c.settings.fvSolution += "SIMPLE { consistent yes; }";
    c.settings.steps = 200;
    c.settings.controlDict = "writeInterval 200;";
    writeWind(c);
    const commandResult result = c.solve();
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("overSimpleFoam ignores 'consistent'"));
    EXPECT_TRUE(result.mentions("The run has diverged"));
    EXPECT_TRUE(result.mentions(" near ("));
}

TEST(sampling, aLineComesBackWholeAndAProbeStaysAsAZonePasses)
{
    for (const int ranks : {1, 2})
    {
        // T is x + 2 y, in a medium at rest
        solverCase c(
            blockLayout()
                .add(0, channel)
                .add(
                    1,
                    boxMesh{
                        {-0.5, 0.01},
                        {0.7, 0.7},
                        0.05,
                        allSides("fringe"),
                        {},
                        20}),
            {"overLaplacianDyMFoam"});
        c.settings.motion = sliding({2});
        c.settings.viscosity = 1e-9;
        c.settings.ranks = ranks;
        c.settings.controlDict =
            "functions { line { type sets; libs (sampling); setFormat raw; "
            "interpolationScheme cell; fields (T); sets ("
            "even { type uniform; axis x; start (-2 0.13 0); end (2 0.13 0); "
            "nPoints 81; } cells { type midPoint; axis x; start (-2 0.13 0); "
            "end (2 0.13 0); }); }"
            "spot { type probes; libs (sampling); fields (T); probeLocations "
            "((0.42 0.13 0)); } sway { type sixDoFRigidBodyState; libs "
            "(sixDoFRigidBodyState); } }";
        c.writeField(
            "T",
            "volScalarField",
            "0 0 0 1 0",
            listed(
                cellCentres(c),
                "scalar",
                [](std::size_t, const triple& at)
                { return at[0] + 2 * at[1]; }),
            "");
        EXPECT_TRUE(c.mustSolve().mentions("the function sway is off"));
        EXPECT_NEAR(lastRow(c, "postProcessing/spot/0/T")[1], 0.68, 0.15);

        // The block's cells are half as long, over more than a quarter of the
        // line
        for (const auto& [name, least] : {std::pair{"even", 81}, {"cells", 52}})
        {
            std::istringstream rows(
                c.mustRun(
                     std::string("cat postProcessing/line/0.2/") + name
                     + "_T.xy")
                    .output);
            int count = 0;
            for (double x = 0, value = 0, last = -2; rows >> x >> value;
                 last = x, ++count)
            {
                EXPECT_NEAR(value, x + 0.26, 0.15) << name;
                EXPECT_NEAR(x - last, 0.05, 0.051) << name;
            }
            EXPECT_GE(count, least) << name;
        }
    }
}

TEST(sampling, aWaveGaugeReadsStillWaterAsAZonePasses)
{
    solverCase c(
        blockLayout()
            .add(0, closedBox)
            .add(1, boxMesh{{-0.75, 0}, {0.7, 0.7}, 0.05}),
        {"overInterDyMFoam"});
    c.settings.motion = sliding({2});
    c.settings.gravity = {0, -9.81};
    c.settings.ranks = 2;
    c.settings.timeStep = 0.01;
    c.settings.controlDict = "functions { gauge { type interfaceHeight; alpha "
                             "alpha.water; locations ((0.02 -0.5 0)); } }";
    c.writeFlow({}, "", typedOn("walls", "fixedFluxPressure; value uniform 0"));
    writeWater(
        c, [](std::size_t, const triple& at) { return double(at[1] < 0); });
    c.mustSolve();
    const std::vector<double> last =
        lastRow(c, "postProcessing/gauge/0/height.dat");

    // To a tenth of a cell
    EXPECT_NEAR(last.at(1), 1.6, 0.01);
    EXPECT_NEAR(last.at(2), 0.5, 0.01);
}

} // namespace
