// SPDX-License-Identifier: GPL-3.0-or-later
// oversetWeight and oversetForces count each place once where zones overlap.

#include "commonCases.H"

#include <cmath>

namespace
{

using countOnce = bothModes;
IN_BOTH_MODES(countOnce);

//- The weighted volume at each time written
std::vector<double> volumes(const solverCase& c)
{
    c.mustRun("postProcess -func writeCellVolumes");
    std::vector<double> sums;
    for (const std::string& time : c.times())
    {
        const std::vector<triple> V = c.values("V", time);
        const std::vector<triple> weights = c.values("oversetWeight", time);
        sums.push_back(0);
        for (std::size_t i = 0; i < V.size(); ++i)
        {
            sums.back() += V[i][0] * weights[i][0];
        }
    }
    return sums;
}

TEST_P(countOnce, theWeightsGiveTheVolumeWithTurnedNestedAndMovingZones)
{
    settings.solver = "overLaplacianDyMFoam";
    settings.steps = 4;
    settings.timeStep = 0.1;
    const boxMesh turned{
        {0.03, 0.01}, {0.9, 0.8}, 0.07, allSides("fringe"), {}, 25};
    const boxMesh wide{{}, {1.25, 1.2}, 0.08, allSides("fringe"), {}, 10};
    boxMesh low = squareAt(0.3, -0.85, 15);
    low.spacing = 0.05;
    const std::vector<std::pair<blockLayout, double>> layouts{
        {blockLayout().add(0, closedBox).add(1, turned), 0},
        {blockLayout().add(0, closedBox).add(1, squareAt(0, 0.1, 30)), 0.25},
        {blockLayout().add(0, closedBox).add(1, low), 0.25},
        {blockLayout()
             .add(0, closedBox)
             .add(2, wide)
             .add(1, boxMesh{{}, {0.5, 0.5}, 0.05, allSides("fringe"), {}, 40}),
         0},
        {blockLayout()
             .add(0, closedBox)
             .add(1, wide)
             .add(2, squareAt(0, 0, 35)),
         0.25}};
    for (const auto& [layout, solid] : layouts)
    {
        solverCase c(layout, settings);
        c.settings.motion = sliding({0.13, 0.07});
        writeTemperature(c, fixedOn("walls", "1"));
        c.mustSolve();
        const std::vector<double> found = volumes(c);
        ASSERT_EQ(found.size(), 4U);
        for (const double volume : found)
        {
            EXPECT_NEAR(volume / (3.2 * 3.2 - solid), 1, 1e-3)
                << c.zones().size();
        }
    }
}

//- Couette flow over a floor 4 long that a block shares, at a shear stress of 0.1
solverCase& shear(solverCase& c)
{
    c.settings.viscosity = 0.1;
    c.settings.steps = 3;
    c.writeFlow({}, "", fixedOn("ends", "2"), 2);

    std::string profile;
    c.mustRun("postProcess -func writeCellCentres -time 0");
    for (const triple& centre : c.values("C", "0"))
    {
        profile += spelt({centre[1], 0, 0});
    }
    c.mustRun("rm 0/C*");
    c.writeField(
        "U",
        "volVectorField",
        "0 1 -1 0 0",
        "nonuniform List<vector> (" + profile + ')',
        fixedOn("lid", "(1 0 0)") + fixedOn("wallFloor", "(0 0 0)"));
    return c;
}

const blockLayout sharedFloor =
    blockLayout()
        .add(
            0,
            boxMesh{
                {2, 0.5},
                {2, 0.5},
                0.0625,
                {"ends", "ends", "wallFloor", "lid"}})
        .add(
            1,
            boxMesh{
                {2.01, 0.35},
                {1, 0.35},
                0.047,
                {"fringe", "fringe", "wallFloor", "fringe"}});

TEST(countOnceNative, aSharedFloorFeelsItsShearAndItsPressureOnce)
{
    for (const int ranks : {1, 2})
    {
        caseSettings settings;
        settings.ranks = ranks;
        settings.controlDict =
            "functions { forces { type oversetForces; libs (bfeccOverset); "
            "patches (wallFloor); rho rhoInf; rhoInf 1; CofR (0 0 0); pRef "
            "0.5; "
            "magUInf 2; Aref 4; lRef 2; dragDir (1 0 0); liftDir (0 1 0); } }";
        solverCase c(sharedFloor, settings);
        shear(c).mustSolve();
        EXPECT_LT(distance(c.forces().back(), {0.4, -1.5 * 4}), 0.004) << ranks;

        // Over a dynamic force of 8. The floor's load acts 2 from the origin.
        const std::vector<double> row =
            lastRow(c, "postProcessing/forces/0/coefficient.dat");
        ASSERT_EQ(row.size(), 7U);
        EXPECT_NEAR(row[1], 0.4 / 8, 5e-4);
        EXPECT_NEAR(row[3], -6.0 / 8, 5e-4);
        EXPECT_NEAR(row[5], 6.0 * 2 / (8 * 2), 5e-4);
    }
}

TEST_P(countOnce, aWallInOneZoneFeelsWhatForcesGives)
{
    std::vector<std::vector<triple>> histories;
    for (const std::string type : {"forces", "oversetForces"})
    {
        solverCase c(
            blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
        c.settings.motion = sliding({-1});
        c.settings.steps = 3;
        c.settings.controlDict =
            logForces
            + ("functions { forces { libs (forces bfeccOverset); type " + type
               + "; } }");
        writeStream(c);
        c.mustSolve();
        histories.push_back(c.forces());
    }
    EXPECT_LT(distance(histories[0], histories[1]), 1e-10);
}

TEST(countOnceNative, aFreeBodyWhoseWallIsInTwoZonesIsWarnedOf)
{
    solverCase c(sharedFloor, {});
    shear(c);
    c.settings.steps = 1;
    c.settings.motion = freeCylinder(2, 1e12, {}) + "patches (wallFloor);";
    c.writeField(
        "pointDisplacement",
        "pointVectorField",
        "0 1 0 0 0",
        "uniform (0 0 0)",
        typedOn("ends|lid|wallFloor", "calculated; value $internalField")
            + typedOn("fringe", "zeroGradient; patchType overset"));
    EXPECT_TRUE(c.mustSolve().mentions("counts that part twice"));
}

} // namespace
