// SPDX-License-Identifier: GPL-3.0-or-later
// Flat cells are blanked as square ones are, and do not stall the multigrid.

#include "commonCases.H"
#include "iterations.H"

#include <algorithm>

namespace
{

TEST(flatCells, squashingBothMeshesChangesNoCellsType)
{
    for (const bool moves : {false, true})
    {
        std::vector<std::vector<triple>> types;
        for (const double height : {1.0, 0.25, 0.02})
        {
            caseSettings s;
            s.solver = "overLaplacianDyMFoam";
            s.steps = 2;
            s.ranks = height < 0.1 && moves ? 2 : 1;
            s.motion = moves ? sliding({0.7, 0.3 * height}) : s.motion;
            solverCase c(
                blockLayout()
                    .add(0, channel)
                    .add(1, boxMesh{{0.013, 0.021}, {1.3, 1}, 0.1}),
                s);
            c.mustRun(
                "transformPoints -scale "
                + ("'" + spelt(triple{1, height, 1}) + "'"));
            writeTemperature(c, "");
            EXPECT_FALSE(c.mustSolve().mentions("one-way"));
            if (s.ranks > 1)
            {
                c.reconstruct("cellTypes");
            }
            types.push_back(c.values("cellTypes"));

            // The block has 26 by 20 cells. The overlap is 4, and 6 with the
            // blend.
            EXPECT_EQ(countCells(c, 0, 2), moves ? 14 * 8 : 18 * 12) << height;
            EXPECT_EQ(distance(types.front(), types.back()), 0) << height;
        }
    }
}

TEST(flatCells, multigridDoesNotStallAtAnyLevelOfTheWater)
{
    for (const double level : {-0.3, -0.15, 0.0})
    {
        caseSettings s;
        s.solver = "overInterDyMFoam";
        s.viscosity = 1e-6;
        s.gravity = {0, -9.81};
        s.timeStep = 0.002;
        s.steps = 3;
        s.motion = sliding({0, -1});
        s.fvSolution =
            "PIMPLE { momentumPredictor no; correctPhi no; } solvers { "
            "\"p(_rgh)?(Final)?\" { solver GAMG; smoother GaussSeidel; } }";
        const boxMesh tank{
            {},
            {1, 1},
            0.1,
            {"walls", "walls", "walls", "top"},
            {},
            0,
            {20, 80, 1}};
        const boxMesh frame{
            {0.01, -0.008},
            {0.3, 0.3},
            0.025,
            allSides("fringe"),
            {0.15, 0.15}};
        solverCase c(blockLayout().add(0, tank).add(1, frame), s);
        c.writeFlow(
            {},
            "",
            typedOn("walls|body", "fixedFluxPressure; value uniform 0")
                + fixedOn("top", "0"));
        writeWater(
            c,
            [&](std::size_t, const triple& x) { return double(x[1] < level); });
        const commandResult log = c.mustSolve();
        if (!log.mentions("BoomerAMG"))
        {
            GTEST_SKIP() << "this build has no hypre";
        }
        const std::vector<double> counts = iterationsOf(log, "p_rgh");
        ASSERT_EQ(counts.size(), 12);
        EXPECT_LT(*std::max_element(counts.begin(), counts.end()), 15) << level;
    }
}

} // namespace
