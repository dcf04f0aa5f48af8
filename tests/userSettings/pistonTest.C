// SPDX-License-Identifier: GPL-3.0-or-later
// Pistons, and gases in gaps.

#include "gapCases.H"
#include "physicsCases.H"

namespace
{

TEST(piston, deliversItsBoreTimesItsSpeedWhereverItsCellsLie)
{
    for (const double offset : {0.0, 0.006, 0.013})
    {
        for (const char* onBore : {"slip", "noSlip"})
        {
            const boxMesh bore{
                {0.5, 0.1},
                {0.5, 0.1},
                0.02,
                {"inlet", "outlet", "walls", "walls"}};
            solverCase c(
                framed(
                    {0.193, 0.353, 0.453, 0.613},
                    {offset - 0.12,
                     offset - 0.04,
                     offset + 0.24,
                     offset + 0.32},
                    {8, 5, 8},
                    {4, 14, 4},
                    allSides("fringe"),
                    1,
                    blockLayout().add(0, bore)),
                {});
            c.settings.motion = sliding({1});
            c.settings.timeStep = 0.006;
            c.writeFlow(
                {1}, typedOn("walls", onBore), fixedOn("inlet|outlet", "0"));
            c.mustSolve();
            const double delivery =
                flowThrough(c, "outlet", c.times().back()) / 0.2;
            std::cout << "delivery " << delivery << ", " << onBore << '\n';
            EXPECT_NEAR(delivery, 1, offset > 0 ? 0.03 : 0.02)
                << offset << onBore;
        }
    }
}

TEST(piston, isSolidBehindItsOnlyFaceAndCompressesTheGasAhead)
{
    for (const auto& [speed, ranks] : {std::pair{2.0, 1}, {-1.0, 2}})
    {
        const boxMesh bore{
            {0.5},
            {0.5, 0.05},
            0.02,
            {"wallBack", "wallHead", "wallBore", "wallBore"}};
        const boxMesh face{
            {0.363},
            {0.15, 0.05},
            0.02,
            {"body", "fringe", "wallSkirt", "wallSkirt"}};
        solverCase c(
            blockLayout().add(0, bore).add(1, face), {"overRhoPimpleDyMFoam"});
        caseSettings& s = c.settings;
        s.motion = sliding({speed});
        s.timeStep = 0.002;
        s.steps = 50;
        s.ranks = ranks;
        s.controlDict = "writeInterval 50;";
        s.fvSchemes = "divSchemes { div(phi,U) Gauss limitedLinearV 1; }";
        c.writeFlow({}, typedOn("wallBore|wallSkirt", "slip"));
        writeGas(c, 1e-5);
        EXPECT_FALSE(c.mustSolve().mentions("warning"));
        if (ranks > 1)
        {
            c.reconstruct("cellTypes rho");
        }

        const double place = 0.213 + 0.1 * speed;
        const std::vector<triple> types = c.values("cellTypes");
        for (int i = 0; i < 250; ++i)
        {
            EXPECT_TRUE(0.02 * (i % 50) > place || types[i][0] == 2) << i;
        }
        EXPECT_NEAR(
            c.values("rho")[49][0] * (1 - place)
                / (1e5 / gasConstant / 300 * 0.787),
            1,
            0.01)
            << speed;
    }
}

TEST(gasInAGap, isUnchangedByANonOrthogonalCorrector)
{
    for (const char* solver :
         {"overRhoPimpleDyMFoam", "overBuoyantPimpleDyMFoam"})
    {
        std::vector<std::vector<triple>> found;
        for (const std::string correctors : {"0", "1"})
        {
            const boxMesh tank{
                {0, 1}, {1.2, 1}, 0.1, {"walls", "walls", "walls", "outlet"}};
            solverCase c(
                blockLayout().add(0, tank).add(
                    1,
                    boxMesh{
                        {0, 0.52},
                        {0.75, 0.75},
                        0.05,
                        allSides("fringe"),
                        {0.3, 0.3}}),
                {solver});
            c.settings.motion = sliding({0, -1});
            c.settings.timeStep = 0.01;
            c.settings.steps = 6;
            c.settings.fvSolution =
                "PIMPLE { nNonOrthogonalCorrectors " + correctors + "; }";
            c.writeFlow({});
            writeGas(c, 0.058, fixedOn("outlet", "1e5"));
            EXPECT_TRUE(c.mustSolve().mentions("narrow gaps"));
            found.push_back(c.values("T"));

            // At this speed nothing warms it
            EXPECT_NEAR(rangeOf(c, "T", 0).first, 300, 3) << solver;
            EXPECT_NEAR(rangeOf(c, "T", 0).second, 300, 3) << solver;
        }
        EXPECT_LT(distance(found[0], found[1]), 0.01) << solver;
    }
}

} // namespace
