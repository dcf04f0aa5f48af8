// SPDX-License-Identifier: GPL-3.0-or-later
// What stock connectivity gets wrong is mended, or stops the run with the cure.

#include "commonCases.H"

namespace
{

using stockMistakes = bothModes;
IN_BOTH_MODES(stockMistakes);

const boxMesh floored{
    {0, 1}, {2, 1}, 0.1, {"inlet", "outlet", "wallFloor", "sides"}};

//- Its frame reaches through the floor
boxMesh squareAbove(double gap)
{
    return {
        {0.02, 0.3 + gap}, {0.8, 0.8}, 0.04, allSides("fringe"), {0.3, 0.3}};
}

TEST(stockMistakesSwitched, aBodyInADuctFeelsItsDragOrTheRunStops)
{
    caseSettings settings;
    settings.controlDict = logForces;
    settings.viscosity = 0.05;
    settings.timeStep = 0.05;
    const auto drive = [](solverCase& c)
    {
        c.writeFlow({}, "", fixedOn("inlet", "1") + fixedOn("outlet", "0"));
        return c.solve();
    };

    // The gaps above and below the body are under two background cells wide
    const sideNames duct{"inlet", "outlet", "walls", "walls"};
    const triple half{1.5, 0.48}, body{0.3, 0.3};
    solverCase single(
        blockLayout().add(0, boxMesh{{}, half, 0.03, duct, body}), settings);
    single.makeSingleMesh();
    drive(single);

    int nStops = 0;
    for (const std::string voxels : {"(400 400 1)", "(12 4 1)"})
    {
        settings.mode = "switched";
        settings.ourKeys = "searchBoxDivisions " + voxels + ';';
        solverCase c(
            blockLayout()
                .add(0, boxMesh{{}, half, 0.1, duct})
                .add(
                    1,
                    boxMesh{{}, {0.9, 0.72}, 0.03, allSides("fringe"), body}),
            settings);
        if (const commandResult result = drive(c); result.status != 0)
        {
            ++nStops;
            EXPECT_EQ(result.status, 1);
            EXPECT_TRUE(result.mentions("'connectivity native;'"))
                << result.output;
            EXPECT_TRUE(result.mentions("cellTypesAtStop of time 0"));
            const std::vector<triple> types = c.values("cellTypesAtStop", "0");
            EXPECT_GT(std::count(types.begin(), types.end(), triple{2}), 500);

            // What was written does not stand in the way of the cure
            c.settings.mode = "native";
            c.mustSolve();
        }
        EXPECT_NEAR(c.forces().back()[0] / single.forces().back()[0], 1, 0.05)
            << voxels;
    }
    EXPECT_GT(nStops, 0);
}

TEST(stockMistakesSwitched, aFloodInARunIsWrittenAndNotRestartedFrom)
{
    for (const int ranks : {1, 2})
    {
        caseSettings settings;
        settings.mode = "switched";
        settings.ourKeys = "searchBoxDivisions (10 8 1);";
        settings.controlDict = "purgeWrite 1;";
        settings.fvSchemes = "divSchemes { div(phi,U) Gauss upwind; }";
        settings.motion = sliding({0, -5});
        settings.ranks = ranks;
        settings.steps = 6;
        boxMesh tall = floored;
        tall.centre[1] = tall.halfSize[1] = 1.2;
        solverCase c(
            blockLayout().add(0, tall).add(1, squareAbove(0.66)), settings);
        c.writeFlow(
            {}, fixedOn("inlet|sides", "(0 0 0)"), fixedOn("outlet", "0"));
        const commandResult result = c.solve();
        if (result.status == 0)
        {
            // Later releases lose only the fluid in the gap
            EXPECT_TRUE(result.mentions("holes keep the fluid from"))
                << result.output;
            continue;
        }
        ASSERT_EQ(result.status, 1) << result.output;
        EXPECT_TRUE(result.mentions("'connectivity native;'")) << result.output;
        EXPECT_FALSE(result.mentions("zoneID"));

        // The last good time is kept beside it
        ASSERT_EQ(c.times().size(), 2U);
        EXPECT_TRUE(result.mentions("are in time " + c.times().back()));
        EXPECT_EQ(c.values("U").size(), c.zones().size());
        const std::vector<triple> types = c.values("cellTypes");
        EXPECT_GT(std::count(types.begin(), types.end(), triple{2}), 500);

        c.settings.mode = "native";
        c.settings.steps = 7;
        EXPECT_TRUE(c.solve().mentions("only to be looked at"));
    }
}

TEST_P(stockMistakes, numberingTheZonesOtherwiseChangesNothing)
{
    settings.solver = "overLaplacianDyMFoam";
    settings.viscosity = 1;
    settings.timeStep = 1e5;
    settings.steps = 3;
    const auto temperatures = [&](int background, int middle, int ring)
    {
        solverCase c(
            blockLayout()
                .add(background, boxMesh{{}, {2, 2}, 0.15, allSides("walls")})
                .add(
                    middle,
                    boxMesh{{}, {1.35, 1.35}, 0.09, allSides("fringe"), {}, 12})
                .add(ring, ringMesh{{0.02, 0.03}, 0.22, 0.72, 10, 52}),
            settings);
        writeTemperature(c, fixedOn("body", "1") + fixedOn("walls", "0"));
        c.mustSolve();
        return c.values("T");
    };
    const std::vector<triple> usual = temperatures(0, 1, 2);
    EXPECT_LT(distance(usual, temperatures(2, 1, 0)), 1e-6);
    EXPECT_LT(distance(usual, temperatures(1, 2, 0)), 1e-6);
}

TEST_P(stockMistakes, theSurveyPrintsItsTablesOnTheWorstMeshes)
{
    const boxMesh coarse{{}, {2, 2}, 0.2, allSides("walls")};
    const boxMesh thin{
        {0.04, 0.03}, {0.5, 0.5}, 0.05, allSides("fringe"), {0.4, 0.4}};
    boxMesh away = thin;
    away.centre[0] = 9;
    for (const boxMesh& frame : {thin, away})
    {
        const solverCase c(
            blockLayout().add(0, coarse).add(1, frame), settings);
        const commandResult result = c.run("checkOversetInterpolation");
        for (const char* part : {"degree2", "waveMax", "overlap"})
        {
            EXPECT_TRUE(result.mentions(part)) << part << result.output;
        }
        EXPECT_FALSE(result.mentions("wide enough"));
        EXPECT_EQ(result.status, int(result.mentions("A solver would stop")));
    }
}

TEST_P(stockMistakes, aRunThatDivergesIsNotBlamedOnTheSetUp)
{
    // A body far lighter than the fluid is unstable with explicit coupling
    settings.steps = 40;
    settings.motion = freeCylinder(0, 0.03, {});
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
    writeStream(c);
    writeDisplacement(c);
    const commandResult result = c.solve();
    ASSERT_EQ(result.status, 1) << result.output;
    const std::string advice =
        result.output.substr(result.output.find("FATAL"));
    EXPECT_NE(advice.find("diverged"), std::string::npos) << advice;
    EXPECT_EQ(advice.find("zoneID"), std::string::npos) << advice;
    EXPECT_EQ(advice.find("connectivity native"), std::string::npos) << advice;
    EXPECT_NE(advice.find("in time " + c.times().back()), std::string::npos);
}

} // namespace
