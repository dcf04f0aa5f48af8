// SPDX-License-Identifier: GPL-3.0-or-later
// Probes, extremes and written fields show the flow in blanked cells too.

#include "commonCases.H"

#include <algorithm>
#include <cmath>

namespace
{

TEST(holeDisplay, aProbeInABlankedCellReadsTheFieldAtEveryStep)
{
    const boxMesh plate{
        {}, {1.5, 1.5}, 0.1, {"wallHot", "wallCold", "walls", "walls"}};
    const boxMesh block{{0.03}, {0.9, 0.9}, 0.07, allSides("fringe"), {}, 25};
    for (const auto& [keys, ranks] :
         {std::pair{"", 1}, {"", 2}, {"fillHoles off;", 1}})
    {
        solverCase c(blockLayout().add(0, plate).add(1, block), {});
        caseSettings& s = c.settings;
        s.solver = "overLaplacianDyMFoam";
        s.ourKeys = keys;
        s.ranks = ranks;
        s.viscosity = 1e9;
        s.motion = sliding({0.5});
        s.steps = 3;

        // Nothing is written, and the cell set holds blanked cells alone
        s.controlDict =
            "writeInterval 100; functions { mean { type volFieldValue; libs "
            "(fieldFunctionObjects); regionType cellZone; name probe; "
            "operation "
            "average; fields (T); writeFields no; } }";
        c.writeDictionary(
            "system/topoSetDict",
            "actions ({ name probe; type cellSet; action new; source "
            "boxToCell; "
            "box (0.249 0.049 -1) (0.251 0.051 1); } { name probe; type "
            "cellZoneSet; action new; source setToCellZone; set probe; });");
        c.mustRun("topoSet");
        writeTemperature(c, fixedOn("wallHot", "3") + fixedOn("wallCold", "0"));
        c.mustSolve();
        EXPECT_NEAR(
            lastRow(c, "postProcessing/mean/0/volFieldValue.dat").at(1),
            *keys ? 0 : 1.5 - 0.25,
            1e-5)
            << keys << ranks;
    }
}

TEST(holeDisplay, noHoleHoldsAnExtremeAndTheForceIsTheSame)
{
    std::vector<triple> forces;
    for (const std::string keys : {"", "fillHoles off;"})
    {
        solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
        c.settings.ourKeys = keys;
        c.settings.motion = sliding({-1, 0.3});
        c.settings.controlDict = logForces;
        c.writeFlow(
            {1}, fixedOn("inlet|sides", "(1 0 0)"), fixedOn("outlet", "0"), 99);
        c.mustSolve();
        forces.push_back(c.forces().back());

        const std::vector<triple> p = c.values("p"),
                                  types = c.values("cellTypes");
        double inHoles = -HUGE_VAL, elsewhere = -HUGE_VAL;
        for (std::size_t i = 0; i < p.size(); ++i)
        {
            double& most = types[i][0] == 2 ? inHoles : elsewhere;
            most = std::max(most, p[i][0]);
        }
        EXPECT_EQ(inHoles <= elsewhere, keys.empty());
    }
    EXPECT_LT(distance(forces[0], forces[1]), 1e-5 * distance(forces[0], {}));
}

} // namespace
