// SPDX-License-Identifier: GPL-3.0-or-later
// The stock solver on the Taylor-Green vortex, whose solution is known.

#include "caseFolder.H"

#include <gtest/gtest.h>

#include <cmath>

namespace
{

class vortexTest : public testing::Test, public caseFolder
{
};

class everyVariant : public vortexTest,
                     public testing::WithParamInterface<const char*>
{
};

TEST_F(vortexTest, isSecondOrderAndFarBelowStock)
{
    const double medium = vortex("medium", 48, "bfecc").rms;
    const double fine = vortex("fine", 96, "bfecc").rms;
    EXPECT_GE(std::log2(medium / fine), 2);
    EXPECT_GE(vortex("squares", 96, "leastSquares").rms, 8 * fine);
    EXPECT_GE(vortex("distance", 96, "inverseDistance").rms, 80 * fine);
}

TEST_F(vortexTest, everySchemeBeatsItsBase)
{
    const double linear = vortex("linear", 24, "linear").largest;
    for (const std::string choice :
         {"macCormack",
          "bfecc 'base leastSquares'",
          "bfecc 'base cellVolumeWeight'",
          "bfecc 'base cubic'",
          "bfecc 'backward target'",

          "bfecc 'compactRows off'"})
    {
        EXPECT_LT(
            vortex("c", 24, "bfecc", "useInterpolation c " + choice).largest,
            linear / 4)
            << choice;
    }
}

TEST_F(vortexTest, pureBfeccBeatsItsBaseGivenTheOverlapForIt)
{
    EXPECT_LT(
        vortex("c", 48, "bfecc", "useInterpolation c bfecc 'closure off'")
            .largest,
        vortex("linear", 48, "linear").largest / 4);
}

TEST_P(everyVariant, isTheSameOnAnyNumberOfRanks)
{
    vortex("serial", 24, GetParam());
    for (const int ranks : {2, 4})
    {
        vortex("parallel", 24, GetParam(), "", ranks);
        EXPECT_LT(
            largestDifference(latest("serial", "U"), latest("parallel", "U")),
            1e-8)
            << ranks << " ranks";
    }
}

INSTANTIATE_TEST_SUITE_P(
    vortex, everyVariant, testing::Values("bfecc", "bfeccNative", "mfbi"));

TEST_F(vortexTest, restartsAsCloselyAsStock)
{
    const auto breakMakes = [&](const std::string& variant)
    {
        vortex("whole", 24, variant, "setParameters whole 'writeSteps 4'");
        shell("rm -rf broken; cp -r whole broken; rm -r broken/0.25; solve "
              "broken");
        return largestDifference(latest("whole", "U"), latest("broken", "U"));
    };
    const double stock = breakMakes("leastSquares");
    EXPECT_LE(breakMakes("bfecc"), 1.1 * stock + 1e-9);
    EXPECT_LE(breakMakes("bfeccNative"), 1.1 * stock + 1e-9);
}

TEST_F(vortexTest, fvSchemesSelectsItWithTheStockMesh)
{
    vortex(
        "ours", 24, "bfecc", "useInterpolation ours bfecc 'conserveMass off'");
    vortex(
        "stock",
        24,
        "inverseDistance",
        "setParameters stock 'stockMethod bfecc'\n"
        "echo 'libs (overset bfeccOverset);' >> stock/system/controlDict");

    EXPECT_LT(
        largestDifference(latest("ours", "U"), latest("stock", "U")), 1e-7);
    const std::string log = solverLog("stock");
    EXPECT_NE(log.find("connectivity inverseDistance"), std::string::npos);
    EXPECT_NE(log.find("conserveMass is not in effect"), std::string::npos);
    EXPECT_NE(log.find("separateRows is not in effect"), std::string::npos);
}

TEST_F(vortexTest, logsItsVersionAndOneLineAnUpdate)
{
    vortex("c", 24, "bfecc");
    const std::string log = solverLog("c");
    const std::string version =
        shell("tr -d '\\n' < $BFECC_DIR/VERSION").output;
    EXPECT_NE(log.find("bfeccOverset " + version + ':'), std::string::npos);

    // 56 cells line the inner block and 24 the gap; 8 steps follow the start
    EXPECT_EQ(
        numbersAfter(log, "bfeccOverset: 80 acceptors: "),
        std::vector<double>(9, 80));
}

TEST_F(vortexTest, searchesOnceWhileNothingMoves)
{
    vortex("c", 24, "bfecc", "rm c/constant/motion");
    EXPECT_EQ(numbersAfter(solverLog("c"), " acceptors: ").size(), 1U);
}

TEST_F(vortexTest, ranksMayLackAcceptorsZonesAndNeighbours)
{
    const std::string byHand = R"(
        cp owners c/constant
        echo 'method manual; coeffs { dataFile "owners"; }' \
            >> c/system/decomposeParDict)";
    const double serial = vortex("serial", 24, "bfecc").rms;

    // Rank 0 has a corner of the background. Rank 2 has a part of the inner
    // block, and then all of it, which leaves it no processor patch.
    for (const int firstOnLastRank : {600, 540})
    {
        std::string owners;
        for (int cell = 0; cell < 540 + 225; ++cell)
        {
            owners += cell < 27 ? "0 " : cell < firstOnLastRank ? "1 " : "2 ";
        }
        write(
            "owners",
            "FoamFile { version 2.0; format ascii; class labelList; "
            "object owners; }\n("
                + owners + ")");

        for (const char* variant : {"bfecc", "bfeccNative"})
        {
            EXPECT_NEAR(vortex("c", 24, variant, byHand, 3).rms, serial, 1e-9)
                << variant << ", from cell " << firstOnLastRank;
        }
        EXPECT_EQ(
            numbersAfter(read("c/log.decomposePar"), "Number of cells = ")
                .at(2),
            540 + 225 - firstOnLastRank);
    }
}

TEST_F(vortexTest, editingTheDictionariesInARunChangesNothing)
{
    const double untouched =
        vortex(
            "c",
            24,
            "bfecc",
            "setParameters c 'stepCount 200' 'writeSteps 200'")
            .rms;

    // The solver stops when the pipe fills, so the edit falls within the run
    shell(R"(
        rm -r c/0.25
        cd c
        overPimpleDyMFoam | {
            sed '/^ExecutionTime/q'
            echo 'oversetInterpolation { method leastSquares; }' >> system/fvSchemes
            echo 'dynamicFvMesh dynamicOversetFvMesh;' >> constant/dynamicMeshDict
            touch -d '+1 minute' system/fvSchemes constant/dynamicMeshDict
            cat
        } > log.overPimpleDyMFoam)");
    EXPECT_NE(
        solverLog("c").find("Re-reading object fvSchemes"), std::string::npos);
    EXPECT_NEAR(measureVortex("c").rms, untouched, 1e-10);
}

} // namespace
