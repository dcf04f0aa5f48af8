// SPDX-License-Identifier: GPL-3.0-or-later
// The treatment of the interface's mass defect in closed domains.

#include "caseFolder.H"

#include <gtest/gtest.h>

#include <algorithm>

namespace
{

class conservationTest : public testing::Test, public caseFolder
{
};

TEST_F(conservationTest, bringsTheErrorNearToASingleMesh)
{
    const vortexErrors ours = vortex("ours", 64, "bfecc");
    EXPECT_GE(vortex("stock", 64, "leastSquares").largest, 100 * ours.largest);
    EXPECT_LE(ours.rms, 2 * vortex("single", 64, "singleMesh").rms);
}

TEST_F(conservationTest, helpsOnTheStillMeshToo)
{
    const std::string still = "setParameters c 'turnRate 0'";
    EXPECT_GE(
        vortex("c", 64, "leastSquares", still).largest,
        10 * vortex("c", 64, "bfecc", still).largest);
}

TEST_F(conservationTest, referenceCellSetsOnlyThePressureLevel)
{
    vortex("first", 24, "bfecc");

    // Calculated in the background and in the inner block, then an acceptor
    for (const int cell : {100, 650, 540})
    {
        vortex(
            "moved",
            24,
            "bfecc",
            "setParameters moved 'referenceCell " + std::to_string(cell)
                + "'\necho 'PIMPLE { pRefValue 7; }' >> "
                  "moved/system/fvSolution");
        EXPECT_LT(
            largestDifference(latest("first", "U"), latest("moved", "U")),
            1e-8);
        EXPECT_NEAR(latest("moved", "p").at(cell), 7, 1e-3);
    }
}

TEST_F(conservationTest, switchedOffItLeavesAPointSource)
{
    const double on = vortex("on", 48, "bfecc").largest;
    const double off =
        vortex(
            "off", 48, "bfecc", "useInterpolation off bfecc 'conserveMass off'")
            .largest;
    EXPECT_GT(off, 10 * on);
}

TEST_F(conservationTest, everyCalculatedCellConservesMass)
{
    // The solver sums the divergence over the cells that are calculated
    vortex("c", 24, "linear");
    const std::vector<double> errors =
        numbersAfter(solverLog("c"), "sum local = ");
    ASSERT_EQ(errors.size(), 8U * 3 * 2);
    EXPECT_LT(*std::max_element(errors.begin(), errors.end()), 1e-10);
}

TEST_F(conservationTest, worksWithEveryLinearSolver)
{
    vortex("krylov", 24, "bfecc");
    const std::string multigrid = "smoother GaussSeidel; agglomerator "
                                  "algebraicPair; cacheAgglomeration false;";
    const std::vector<std::pair<std::string, int>> runs{
        {"solver GAMG; " + multigrid, 1},
        {"solver GAMG; " + multigrid, 2},
        {"preconditioner { preconditioner GAMG; " + multigrid + " }", 1},
        {"solver PBiCG;", 1},
        {"solver smoothSolver; smoother symGaussSeidel;", 1}};
    for (const auto& [controls, ranks] : runs)
    {
        const std::string choose = "echo 'solvers { \"p(Final)?\" { " + controls
                                   + " } }' >> c/system/fvSolution";
        vortex("c", 24, "bfecc", choose, ranks);
        EXPECT_LT(
            largestDifference(latest("krylov", "U"), latest("c", "U")), 1e-7)
            << controls;
    }
}

TEST_F(conservationTest, blankingCouplesAWallFreeBlockBothWays)
{
    shell("boxCase c block 24 'stepCount 2' 'finalTime 0.02'; solve c");
    EXPECT_NE(solverLog("c").find("coupling is one-way"), std::string::npos);

    shell("useInterpolation c bfecc 'connectivity native'; solve c");
    EXPECT_EQ(solverLog("c").find("coupling is one-way"), std::string::npos);
    EXPECT_NE(
        solverLog("c").find("cancelled at the fringe"), std::string::npos);
}

TEST_F(conservationTest, movingBodyIn3dIsTheSameInParallelAndAfterARestart)
{
    shell(R"(
        boxCase whole body 20 'stepCount 4' 'finalTime 0.08' 'writeSteps 2' \
            'turnRate 4' 'solverTolerance 1e-11'
        useInterpolation whole bfecc 'connectivity native'
        inAscii whole
        cp -r whole parallel
        solve whole
        solve parallel 3
        run parallel reconstructPar -latestTime
        cp -r whole broken; rm -r broken/0.08; solve broken)");
    for (const char* other : {"parallel", "broken"})
    {
        EXPECT_EQ(latest("whole", "cellTypes"), latest(other, "cellTypes"))
            << other;
    }
    EXPECT_LT(
        largestDifference(latest("whole", "U"), latest("parallel", "U")), 1e-7);
}

} // namespace
