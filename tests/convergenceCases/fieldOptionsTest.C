// SPDX-License-Identifier: GPL-3.0-or-later
// The options of a comparison of fields do what they say.

#include "utilityRun.H"

#include <cmath>

namespace
{

using options = utilityRun;
using cell = plantedCase::cell;
const csvRow allP{{"region", "all"}, {"field", "p"}};

TEST_F(options, identicalComponentIsNeverANumber)
{
    setup.writeThree(folder, {8, 16, 32});
    EXPECT_TRUE(analyse().mentions("identical"));
    const csvRow blank{{"field", "Uz"}, {"order", ""}, {"status", "identical"}};
    EXPECT_EQ(rows("order.csv", blank).size(), 4U);
    EXPECT_EQ(rows("summary.csv", blank).size(), 4U);
    EXPECT_NEAR(
        value("summary.csv", {{"region", "all"}, {"field", "mean"}}), 2, 0.01);
}

TEST_F(options, differencesBelowTheWrittenDigitsGiveNoOrder)
{
    setup.digits = 6;
    setup.extra = [](const cell&) { return 1e5; };
    setup.writeThree(folder, {8, 16, 32});
    EXPECT_TRUE(
        analyse().mentions("p: some differences between the grids are lost"));
    EXPECT_EQ(rows("order.csv", allP).at(0).at("order"), "");
    EXPECT_LT(worstMiss(2, 8), 0.01);
}

TEST_F(options, solverHelpersAreOnlyComparedWhenNamed)
{
    setup.writeThree(folder, {8, 16, 32});
    const auto copyTo = [&](const std::string& name)
    { folder.mustRun("for t in ?/1; do cp $t/p $t/" + name + "; done"); };
    copyTo("H");
    copyTo("p_0");
    EXPECT_TRUE(analyse().mentions("fitting, p, H, U\n"));
    copyTo("HbyA");
    EXPECT_TRUE(analyse().mentions("fitting, p, U\n"));
    EXPECT_TRUE(analyse("c m f -fields H").mentions("fitting, H\n"));
}

TEST_F(options, fieldNamedLikeAComponentIsNotMixedWithIt)
{
    setup.writeThree(folder, {8, 16, 32});
    folder.mustRun("for t in ?/1; do cp $t/p $t/Uz; done");
    EXPECT_TRUE(analyse().mentions("Uz is both a field and a component"));
    EXPECT_EQ(rows("order.csv", {{"field", "Uz"}}).size(), 4U);
}

TEST_F(options, normsMatchTheirIntegrals)
{
    // The coarse and medium grids differ by x/16
    setup.overset = false;
    setup.error = 0;
    setup.extra = [](const cell& c) { return 2 * c.h * c.at[0]; };
    setup.writeThree(folder, {16, 32, 64});
    for (const auto& [norm, integral] :
         {std::pair{"L1", 0.5}, {"L2", std::sqrt(1 / 3.0)}, {"max", 31 / 32.0}})
    {
        analyse(std::string("c m f -fields p -norm ") + norm);
        EXPECT_NEAR(
            16 * value("order.csv", allP, "differenceCoarse"), integral, 1e-3);
    }
}

TEST_F(options, ratiosCanBeGiven)
{
    setup.writeThree(folder, {8, 16, 32});
    analyse("c m f -ratios 4");
    EXPECT_LT(worstMiss(1, 12), 0.01);
}

TEST_F(options, givenRatiosAllowAStudyOfTimeSteps)
{
    for (const auto& [name, step] :
         {std::pair{"c", 0.6}, {"m", 0.2}, {"f", 0.1}})
    {
        setup.error = step * step;
        setup.write(folder, name, 8);
    }
    analyse("c m f -ratios '(3 2)'");
    EXPECT_LT(worstMiss(2, 12), 0.01);
}

TEST_F(options, boxesHideSingularCorners)
{
    setup.extra = [](const cell& c)
    { return c.at[1] > 0.8 && std::abs(c.at[0] - 0.5) > 0.3 ? 1 / c.h : 0; };
    setup.writeThree(folder, {16, 32, 64});
    analyse();
    EXPECT_LT(value("order.csv", allP), 0);

    const commandResult result =
        analyse("c m f -excludeBox '(0 0.8 0) (0.2 1 1) (1 1 1) (0.8 0.8 0)'");
    EXPECT_TRUE(result.mentions("18 of 384 points are in an excluded box"))
        << result.output;
    EXPECT_LT(worstMiss(2, 12), 0.01);
    EXPECT_TRUE(analyse("c m f -excludeBox '(0 0 0) (1 1 0)'")
                    .mentions("no coarse cell"));
}

TEST_F(options, cellZonesBecomeRegions)
{
    setup.overset = false;
    setup.error = 0;
    setup.extra = [](const cell& c)
    {
        const double x = c.at[0] - 0.5;
        return 1e4 * std::pow(x, 6) * (x < 0 ? c.h : c.h * c.h);
    };
    setup.writeThree(folder, {16, 32, 64});
    analyse("c m f -fields p -cellZones '(left right)'");
    EXPECT_EQ(rows("order.csv").size(), 3U);
    EXPECT_NEAR(value("order.csv", {{"region", "left"}}), 1, 0.01);
    EXPECT_NEAR(value("order.csv", {{"region", "right"}}), 2, 0.01);
}

TEST_F(options, timesAreChosenAndAveraged)
{
    setup.times = {0, 1, 2, 3};
    setup.order = [](const cell& c) { return 1 + c.time / 2; };
    setup.writeThree(folder, {8, 16, 32});
    folder.mustRun("cp -r f/3 f/4; mv m/2 m/2.000001");
    for (const auto& [choice, mean] :
         {std::pair{"", 2.0},
          {"-withZero", 1.75},
          {"-latestTime", 2.5},
          {"-time 1", 1.5},
          {"-time 0,2:", 11 / 6.0},
          {"-window '(2 9)'", 2.25}})
    {
        analyse(std::string("c m f ") + choice);
        EXPECT_NEAR(value("summary.csv", allP), mean, 0.01) << choice;
    }
    EXPECT_EQ(rows("order.csv", allP).size(), 3U)
        << "a window only limits averages";
}

TEST_F(options, steadyRunsMayEndAtDifferentTimes)
{
    setup.writeThree(folder, {8, 16, 32});
    folder.mustRun("mv c/1 c/212; mv m/1 m/530; mv f/1 f/1777");
    expectRefusal(
        "c m f -latestTime", {"no common time", "-latestOfEach", "530"});
    analyse("c m f -latestOfEach");
    EXPECT_LT(worstMiss(2, 12, {{"time", "1777"}}), 0.01);
}

TEST_F(options, oneConstantIsRemovedFromAllZones)
{
    // A first-order jump between the zones must survive
    setup.error = 0;
    setup.extra = [](const cell& c)
    {
        const double n = (c.zone ? 0.56 / 0.75 : 1) / c.h;
        return n + c.zone / n;
    };
    setup.writeThree(folder, {16, 32, 64});
    analyse("c m f -fields p");
    EXPECT_LT(worstMiss(-1, 4), 0.01);
    analyse("c m f -fields p -removeMean p");
    EXPECT_LT(worstMiss(1, 4), 0.01);
}

TEST_F(options, singleMeshReferenceGivesErrors)
{
    setup.times = {1, 2};
    setup.error = 0;
    setup.extra = [](const cell& c) { return c.h * c.h; };
    setup.writeThree(folder, {8, 16, 32});
    setup.overset = false;
    setup.times = {2};
    setup.extra = [](const cell&) { return 0; };
    setup.write(folder, "single", 71);

    EXPECT_TRUE(analyse("c m f -fields p -reference single")
                    .mentions("lacks the times 1"));
    EXPECT_EQ(rows("reference.csv", {{"time", "2"}}).size(), 4U);
    const csvRow inner{{"region", "zone1"}};
    EXPECT_NEAR(
        value("reference.csv", inner, "errorCoarse"),
        std::pow(0.56 / 6, 2),
        1e-7);
    EXPECT_NEAR(
        value("reference.csv", inner, "errorFine"),
        std::pow(0.56 / 24, 2),
        1e-7);
    EXPECT_NEAR(value("reference.csv", inner), 2, 0.01);

    analyse("c m f -fields U -reference single");
    EXPECT_EQ(
        rows("reference.csv", {{"field", "Uz"}, {"status", "identical"}})
            .size(),
        4U);

    setup.extra = [](const cell&) { return 7; };
    setup.write(folder, "single", 71);
    analyse("c m f -fields p -reference single -removeMean p");
    EXPECT_NEAR(value("reference.csv", inner), 2, 0.01);
}

} // namespace
