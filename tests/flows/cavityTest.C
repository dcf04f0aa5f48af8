// SPDX-License-Identifier: GPL-3.0-or-later
// The cavity in two parts that share their side walls.

#include "flowCase.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

TEST(cavity, hasNoHoleWithNothingButNativeConnectivity)
{
    const flowCase cavity("cavityCase", "8 bfecc 1");
    cavity.write(
        "case/constant/oversetMesh",
        "dynamicFvMeshLibs (bfeccOverset);\n"
        "dynamicFvMesh bfeccOversetFvMesh;\n"
        "oversetInterpolation { connectivity native; }\n");
    cavity.solve();

    // The acceptors are the one layer in which each part ends
    const numbers types = cavity.cellValues("1/cellTypes");
    EXPECT_EQ(std::count(types.begin(), types.end(), 2), 0);
    EXPECT_EQ(std::count(types.begin(), types.end(), 1), 8 * 8 + 10 * 10);
    EXPECT_EQ(
        std::count(types.begin(), types.end(), 0), 8 * 8 * 7 + 10 * 10 * 9);
    EXPECT_NE(
        cavity.read("case/log.overPimpleDyMFoam").find(" 0 orphans"),
        std::string::npos);

    // Only the interface can drive the lower part. Its strongest return flow,
    // at its top, is that of a single mesh, a good fifth of the lid's speed.
    const flowCase single("cavityCase", "8 singleMesh 1");
    single.solve();
    const auto strongestReturn = [](const numbers& velocity, int firstCells)
    {
        double least = 0;
        for (int cell = 0; cell < firstCells; ++cell)
        {
            least = std::min(least, velocity.at(3 * cell));
        }
        return least;
    };
    const double expected = strongestReturn(single.cellValues("1/U"), 1600);
    EXPECT_LT(expected, -0.15);
    EXPECT_NEAR(
        strongestReturn(cavity.cellValues("1/U"), 8 * 8 * 8),
        expected,
        0.1 * std::abs(expected));
}

TEST(cavity, lidFollowsThePapersLawAlsoAfterARestart)
{
    const flowCase cavity(
        "cavityCase", "8 bfecc 1 'stepCount 6; writeSteps 6' 'finalTime 0.1'");
    cavity.solve();
    cavity.append("system/controlDict", "endTime 0.2;");
    cavity.solve();

    for (const std::string time : {"0.1", "0.2"})
    {
        const numbers lid = cavity.patchValues(time + "/U", "lid");
        const double speed = std::exp(-1 / (5 * std::stod(time))) + 0.01;
        EXPECT_NEAR(lid.at(0), speed, 1e-12);
        EXPECT_EQ(lid.at(1), 0);
        EXPECT_EQ(lid.at(2), 0);
    }
}

TEST(cavity, allrunNamesTheVariantsWhenOneIsMisspelt)
{
    const commandResult result =
        scratchFolder().run("\"$BFECC_DIR/tutorials/cavity/Allrun\" bfec");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("unknown argument 'bfec'"));
    EXPECT_TRUE(result.mentions("bfecc linear mfbi"));
}
