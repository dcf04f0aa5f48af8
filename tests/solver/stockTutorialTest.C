// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's own overset tutorials, run with bfeccOversetFvMesh.

#include "caseFolder.H"

#include <gtest/gtest.h>

#include <algorithm>

namespace
{

class stockTutorialTest : public testing::Test, public caseFolder
{
};

class nativeTutorial : public stockTutorialTest,
                       public testing::WithParamInterface<const char*>
{
};

TEST_F(stockTutorialTest, simpleRotorRunsToItsEnd)
{
    shell(R"(
        meshStockTutorial overPimpleDyMFoam/simpleRotor c
        cp -r c stock
        limitSteps stock 50
        solve stock
        switchOver c
        solve c)");
    const std::vector<double> times = numbersAfter(solverLog("c"), "\nTime = ");
    EXPECT_DOUBLE_EQ(times.back(), 0.1);

    // The rotor sets the greatest speed from the start
    const auto greatest = [&](const std::string& name)
    {
        const std::vector<double> U = latest(name, "U");
        return largestDifference(U, std::vector<double>(U.size()));
    };
    EXPECT_LT(greatest("c"), 2 * greatest("stock"));
}

TEST_F(stockTutorialTest, otherSolversRunSwitchedOver)
{
    const commandResult table = shell(
        "$BFECC_DIR/tutorials/stockTutorials/Allrun -steps 3 -native -output . "
        "'Laplacian|Potential|Buoyant|RhoSimple|simpleRotor'");
    EXPECT_TRUE(table.mentions("switched  yes")) << table.output;
    EXPECT_FALSE(table.mentions(" no ")) << table.output;
}

TEST_F(stockTutorialTest, theBlendDoesNotCoolTwoCompressiblePhases)
{
    if (!isInstalled("overCompressibleInterDyMFoam"))
    {
        GTEST_SKIP() << "overCompressibleInterDyMFoam is not installed";
    }
    shell(R"(
        meshStockTutorial overCompressibleInterDyMFoam/compressibleTwoSimpleRotors c
        limitSteps c 2
        switchOver c 'connectivity native'
        inAscii c
        run c overCompressibleInterDyMFoam)");

    // All starts at 300 K, and the only other temperature is a hot wall's
    const std::vector<double> T = latest("c", "T");
    EXPECT_NEAR(*std::min_element(T.begin(), T.end()), 300, 3);
}

TEST_F(stockTutorialTest, phaseFractionStaysAsBoundedAsStock)
{
    if (!isInstalled("overInterDyMFoam"))
    {
        GTEST_SKIP() << "overInterDyMFoam is not installed";
    }

    // Unlimited quadratic weights blow this case up within 16 steps
    shell(R"(
        meshStockTutorial overInterDyMFoam/twoSimpleRotors stock
        limitSteps stock 25
        cp -r stock ours
        switchOver ours
        run stock overInterDyMFoam
        run ours overInterDyMFoam)");
    const auto overshoot = [&](const std::string& name)
    {
        const std::string log = read(name + "/log.overInterDyMFoam");
        const std::vector<double> low =
            numbersAfter(log, "Min(alpha.water) = ");
        const std::vector<double> high =
            numbersAfter(log, "Max(alpha.water) = ");
        return std::max(
            -*std::min_element(low.begin(), low.end()),
            *std::max_element(high.begin(), high.end()) - 1);
    };
    const auto timeReached = [&](const std::string& name)
    {
        return numbersAfter(read(name + "/log.overInterDyMFoam"), "\nTime = ")
            .back();
    };

    EXPECT_LE(overshoot("ours"), 2 * overshoot("stock"));

    // The two flows differ, and so do their steps; a collapse is far more
    EXPECT_GE(timeReached("ours"), 0.5 * timeReached("stock"));
}

TEST_P(nativeTutorial, hasTheSameCellTypesOnAnyNumberOfRanks)
{
    const std::string tutorial = GetParam();
    if (tutorial == "cylinder" && !isInstalled("extrudeMesh"))
    {
        GTEST_SKIP() << "extrudeMesh is not installed";
    }
    shell("meshStockTutorial overPimpleDyMFoam/" + tutorial + R"( serial
        limitSteps serial 4
        inAscii serial
        echo 'adjustTimeStep no;' >> serial/system/controlDict
        switchOver serial 'connectivity native'
        cp $BFECC_DIR/tutorials/common/system/{decomposeParDict,defaults} serial/system
        for ranks in 2 4
        do
            cp -r serial on$ranks
            solve on$ranks $ranks
            run on$ranks reconstructPar -latestTime -fields '(cellTypes)'
        done
        solve serial)");

    const std::vector<double> types = latest("serial", "cellTypes");
    EXPECT_GT(std::count(types.begin(), types.end(), 2.0), 0);
    EXPECT_EQ(types, latest("on2", "cellTypes"));
    EXPECT_EQ(types, latest("on4", "cellTypes"));
    EXPECT_EQ(solverLog("serial").find("warning"), std::string::npos);
}

INSTANTIATE_TEST_SUITE_P(
    stock,
    nativeTutorial,
    testing::Values("simpleRotor", "twoSimpleRotors", "cylinder"));

class restartedTutorial : public nativeTutorial
{
};

TEST_P(restartedTutorial, goesOnAsCloselyAsStock)
{
    const std::string tutorial = GetParam();
    if (tutorial == "cylinder" && !isInstalled("extrudeMesh"))
    {
        GTEST_SKIP() << "extrudeMesh is not installed";
    }

    // With the tutorials' tolerances, the linear solvers' scatter hides the
    // rest
    shell("meshStockTutorial overPimpleDyMFoam/" + tutorial + R"( stock
        inAscii stock
        echo 'adjustTimeStep no; startFrom latestTime; timePrecision 12;' \
            >> stock/system/controlDict
        sed -i -E 's/(tolerance +)[^;]*/\11e-11/; s/(relTol +)[^;]*/\10/' \
            stock/system/fvSolution
        cp -r stock switched; switchOver switched
        cp -r stock native; switchOver native 'connectivity native')");
    const auto breakMakes = [&](const std::string& name)
    {
        shell("rm -rf whole broken; cp -r " + name + R"( whole
            cp -r whole broken
            limitSteps whole 6; solve whole
            limitSteps broken 3; solve broken; solve broken)");
        const double change =
            largestDifference(latest("whole", "U"), latest("broken", "U"));
        std::cout << name << ' ' << change << '\n';
        return change;
    };
    const double stock = breakMakes("stock");
    EXPECT_LE(breakMakes("switched"), stock + 1e-9);
    EXPECT_LE(breakMakes("native"), stock + 1e-9);
}

INSTANTIATE_TEST_SUITE_P(
    stock,
    restartedTutorial,
    testing::Values("simpleRotor", "twoSimpleRotors", "cylinder"));

TEST_F(stockTutorialTest, continuityErrorOfTwoRotorsIsNoWorseThanStocks)
{
    // On v2412 some cells find no donor, and the holes beside them are outlets
    shell(R"(
        meshStockTutorial overPimpleDyMFoam/twoSimpleRotors stock
        limitSteps stock 5
        cp -r stock ours
        switchOver ours
        solve stock
        solve ours)");
    const auto lastError = [&](const std::string& name)
    { return numbersAfter(solverLog(name), "sum local = ").back(); };
    EXPECT_LT(lastError("ours"), 2 * lastError("stock"));
}

TEST_F(stockTutorialTest, holesThatStockLetsDonateStayHoles)
{
    shell(R"(
        meshStockTutorial overPimpleDyMFoam/twoSimpleRotors c
        limitSteps c 1
        inAscii c
        switchOver c 'allowHoleDonors true'
        solve c)");
    const std::vector<double> types = latest("c", "cellTypes");
    EXPECT_GT(std::count(types.begin(), types.end(), 2.0), 0);
    EXPECT_EQ(std::count(types.begin(), types.end(), 3.0), 0);
}

TEST_F(stockTutorialTest, utilitiesWorkOnASwitchedCase)
{
    shell(R"(
        meshStockTutorial overPimpleDyMFoam/simpleRotor c
        limitSteps c 2
        switchOver c 'connectivity native'
        cp $BFECC_DIR/tutorials/common/system/{decomposeParDict,defaults} c/system
        solve c 2)");
    for (const std::string command :
         {"reconstructPar",
          "checkMesh",
          "foamToVTK",
          "postProcess -fields '(U)'",
          "overPimpleDyMFoam -postProcess"})
    {
        if (isInstalled(command.substr(0, command.find(' '))))
        {
            const commandResult result = run("cd c; " + command);
            EXPECT_EQ(result.status, 0) << result.output;
            EXPECT_TRUE(result.mentions("\nEnd")) << result.output;
        }
    }
}

} // namespace
