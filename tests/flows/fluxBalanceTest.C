// SPDX-License-Identifier: GPL-3.0-or-later
// The function object oversetFluxBalance.

#include "flowCase.H"

#include <gtest/gtest.h>

#include <cmath>

namespace
{

std::string shortCavity(const std::string& method)
{
    return "8 " + method
           + " 1 'stepCount 4; writeSteps 2' 'finalTime 0.1' 'solverRelTol 0'";
}

//- A stream of speed 2 up through the cavity, whose cross-section is 1
void expectUniformStream(const std::string& method, int ranks)
{
    const flowCase cavity("cavityCase", shortCavity(method));
    cavity.append(
        "0/U",
        "internalField uniform (0 0 2);\n"
        "boundaryField {\n"
        "  walls { type fixedValue; value uniform (0 0 2); }\n"
        "  lid { type fixedValue; value uniform (0 0 2); } }");

    // This cut runs between the lower part's acceptors and its other cells
    cavity.append("system/decomposeParDict", "coeffs { n (1 1 2); }");
    cavity.solve(ranks);

    const auto columns = cavity.fluxBalance();
    EXPECT_EQ(columns.at("Time"), (numbers{0.025, 0.05, 0.075, 0.1}));
    for (const auto& [name, value] : std::map<std::string, double>{
             {"zone0_net", 2},
             {"zone0_gross", 2},
             {"zone0_imbalance", 1},
             {"zone0_patches", -2},
             {"zone1_net", -2},
             {"zone1_gross", 2},
             {"zone1_imbalance", -1},
             {"zone1_patches", 2}})
    {
        EXPECT_NEAR(columns.at(name).back(), value, 1e-6) << name;
    }
}

} // namespace

TEST(fluxBalance, measuresAUniformStream)
{
    expectUniformStream("bfecc", 1);
}

TEST(fluxBalance, countsFacesBetweenRanksOnce)
{
    expectUniformStream("bfecc", 2);
}

TEST(fluxBalance, worksOnAStockMesh)
{
    const flowCase corner(
        "cornerCase", "12 inverseDistance 1 'stepCount 3' 'finalTime 1'");
    corner.solve();

    // Stock cuts no hole here, so only the inner cube has an interface
    const auto columns = corner.fluxBalance();
    EXPECT_EQ(columns.at("zone0_gross").back(), 0);
    EXPECT_EQ(columns.at("zone0_imbalance").back(), 0);
    EXPECT_GT(columns.at("zone1_gross").back(), 0.01);
}

TEST(fluxBalance, showsTheDefectThatConserveMassRemoves)
{
    const auto imbalance = [](const std::string& conserveMass)
    {
        // Off the planes of symmetry, or the defects would cancel
        const flowCase cavity("cavityCase", shortCavity("linear"));
        cavity.append(
            "0/U",
            "boundaryField { lid { valueExpr "
            "\"vector(pos().x() + 0.5, 0, 0)\"; } }");
        cavity.append(
            "constant/oversetMesh",
            "oversetInterpolation { conserveMass " + conserveMass + "; }");
        cavity.solve();
        return std::abs(cavity.fluxBalance().at("zone0_imbalance").back());
    };
    EXPECT_GT(imbalance("off"), 1e-4);
    EXPECT_LT(imbalance("on"), 1e-7);
}

TEST(fluxBalance, followsAMovingZoneThroughARestart)
{
    const flowCase cylinder(
        "cylinderCase",
        "20 bfeccOscillating 'stepCount 10; writeSteps 10' 'finalTime 0.2' "
        "'solverRelTol 0'");
    cylinder.solve();
    cylinder.append("system/controlDict", "endTime 0.4;");
    cylinder.solve();

    for (const char* start : {"0", "0.2"})
    {
        // Part of the channel's flux enters the ring, and all of that leaves
        const auto columns = cylinder.fluxBalance(start);
        ASSERT_EQ(columns.at("Time").size(), 10U);
        const double entering = columns.at("zone1_gross").back() / 2;
        EXPECT_GT(entering, 0.25 * 0.2 * 0.41);
        EXPECT_LT(entering, 0.2 * 0.41);
        EXPECT_NEAR(columns.at("zone1_imbalance").back(), 0, 1e-6);
        EXPECT_NEAR(
            columns.at("zone0_net").back(),
            -columns.at("zone0_patches").back(),
            1e-7);
    }
}

TEST(fluxBalance, namesTheFluxesWhenOneIsMisspelt)
{
    const flowCase cavity("cavityCase", shortCavity("bfecc"));
    cavity.append("system/functions", "functions { fluxBalance { phi fi; } }");
    EXPECT_NE(cavity.shell("solve case").status, 0);

    const commandResult log{0, cavity.read("case/log.overPimpleDyMFoam")};
    EXPECT_TRUE(log.mentions("'phi fi' of the function 'fluxBalance'"));
    EXPECT_TRUE(log.mentions("phiHbyA"));
}

TEST(fluxBalance, refusesToGuessTheInterfaceAfterTheRun)
{
    const flowCase cavity("cavityCase", shortCavity("bfecc"));
    EXPECT_TRUE(cavity.shell("cd case; overPimpleDyMFoam -postProcess")
                    .mentions("works only while a solver runs"));
}
