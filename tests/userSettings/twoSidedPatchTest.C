// SPDX-License-Identifier: GPL-3.0-or-later
// Patches with fluid on both sides cut no hole in open fluid.

#include "commonCases.H"

namespace
{

using twoSidedPatch = bothModes;
IN_BOTH_MODES(twoSidedPatch);

const boxMesh plate{
    {}, {1.5, 1.5}, 0.1, {"wallHot", "wallCold", "walls", "walls"}};
const boxMesh block{
    {0.03, -0.02}, {0.9, 0.9}, 0.09, allSides("fringe"), {}, 25};
constexpr long nPlateCells = 30 * 30;

//- Split the faces at this x, and with |y| under a reach, into these patches
void splitInto(
    const solverCase& c, double x, double reach, const std::string& patches)
{
    c.writeDictionary(
        "system/topoSetDict",
        "actions ({ name cut; type faceSet; action new; source boxToFace; box "
            + spelt({x - 1e-6, -reach, -0.1}) + spelt({x + 1e-6, reach, 0.1})
            + "; } { name cut; type faceZoneSet; action new; source "
              "setToFaceZone; faceSet cut; });");
    c.writeDictionary(
        "system/createBafflesDict",
        "internalFacesOnly true; noFields true; baffles { cut { type faceZone; "
        "zoneName cut; patches { "
            + patches + " } } }");
    c.mustRun("topoSet; createBaffles -overwrite");
}

void split(const solverCase& c, double x, double reach, const std::string& type)
{
    const std::string prefix = type == "cyclicAMI" ? "ami" : type;
    const auto side = [&](const std::string& own, const std::string& other)
    {
        return "{ name " + prefix + own + "; type " + type + "; neighbourPatch "
               + prefix + other + "; transform noOrdering; }";
    };
    splitInto(
        c, x, reach, "master " + side("A", "B") + " slave " + side("B", "A"));
}

//- False if the stock method fails as it does alone, as v2412's does on an AMI
bool solveUnlessStockFails(solverCase& c)
{
    const commandResult result = c.solve();
    if (result.status != 0 && c.settings.mode == "switched")
    {
        c.settings.mode = "stock";
        if (c.solve().status != 0)
        {
            return false;
        }
    }
    EXPECT_EQ(result.status, 0) << result.output;
    EXPECT_FALSE(result.mentions("warning")) << result.output;
    return true;
}

bool conduct(solverCase& c)
{
    c.settings.solver = "overLaplacianDyMFoam";
    c.settings.viscosity = 1;
    c.settings.timeStep = 1e6;
    c.settings.steps = 3;
    writeTemperature(c, fixedOn("wallHot", "3") + fixedOn("wallCold", "0"));
    return solveUnlessStockFails(c);
}

TEST_P(twoSidedPatch, anInteriorPairChangesNothing)
{
    solverCase whole(blockLayout().add(0, plate).add(1, block), settings);
    conduct(whole);
    std::vector<triple> expected = whole.values("T");
    expected.erase(expected.begin(), expected.begin() + nPlateCells);

    for (const char* type : {"cyclicAMI", "cyclic"})
    {
        solverCase c(blockLayout().add(0, plate).add(1, block), settings);
        split(c, -0.3, 9, type);
        if (!conduct(c))
        {
            continue;
        }
        EXPECT_EQ(countCells(c, 1, 2), 0) << type;

        // The temperature is linear, which every row gives exactly
        std::vector<triple> found = c.values("T");
        found.erase(found.begin(), found.begin() + nPlateCells);
        EXPECT_LT(distance(found, expected), 1e-5) << type;
    }
}

TEST(twoSidedPatchNative, aWallOfNoThicknessCutsOnlyTheCellsThatItReaches)
{
    solverCase c(blockLayout().add(0, plate).add(1, block), {});
    split(c, -0.3, 0.5, "wall");
    conduct(c);

    // It is 11 of the block's cells long, and a line cuts at most 2 in each
    EXPECT_GE(countCells(c, 1, 2), 9);
    EXPECT_LE(countCells(c, 1, 2), 2 * 11);
}

TEST_P(twoSidedPatch, aBodyMayDriftThroughAnInteriorPair)
{
    settings.motion = sliding({1});
    settings.timeStep = 0.06;
    settings.steps = 16;
    for (const char* type : {"cyclicAMI", "cyclic"})
    {
        solverCase c(
            blockLayout().add(0, channel).add(1, cylinderAt(-0.52)), settings);
        split(c, 0, 9, type);
        writeStream(c);
        if (solveUnlessStockFails(c))
        {
            EXPECT_EQ(countCells(c, 1, 2), 0) << type;
            EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-7) << type;
        }
    }
}

TEST(twoSidedPatchNative, anOpenACMICutsNoHole)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(-0.52)), {});
    c.settings.motion = sliding({1});
    c.settings.timeStep = 0.06;
    c.settings.steps = 16;
    const auto open = [](const std::string& own, const std::string& other)
    {
        return "{ name open" + own + "; type cyclicACMI; neighbourPatch open"
               + other + "; nonOverlapPatch wall" + own
               + "; transform noOrdering; }";
    };
    splitInto(
        c,
        0,
        9,
        "master " + open("A", "B") + " slave " + open("B", "A")
            + " master2 { name wallA; type wall; } slave2 { name wallB; type "
              "wall; }");
    const auto coupled = typedOn("open.*", "cyclicACMI; value $internalField");
    std::string ids = c.read("0/zoneID");
    c.write(
        "0/zoneID",
        ids.insert(
            ids.rfind('}'), typedOn("open.*", "cyclicACMI; value uniform 0")));
    c.writeFlow(
        {1},
        fixedOn("inlet|sides", "(1 0 0)") + coupled,
        fixedOn("outlet", "0") + coupled);
    c.mustSolve();
    EXPECT_EQ(countCells(c, 1, 2), 0);
    EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-6);
}

TEST(twoSidedPatchNative, theMultigridCrossesAnAMIThatSomeRanksLack)
{
    std::vector<double> iterations;
    for (const bool isSplit : {false, true})
    {
        solverCase c(blockLayout().add(0, plate).add(1, block), {});
        c.settings.ranks = 3;
        c.settings.fvSolution =
            "solvers { T { solver GAMG; smoother DILU; tolerance 1e-10; } }";
        if (isSplit)
        {
            split(c, -1.2, 9, "cyclicAMI");
        }
        c.settings.solver = "overLaplacianDyMFoam";
        c.settings.timeStep = 1e6;
        c.settings.steps = 1;
        writeTemperature(c, fixedOn("wallHot", "3") + fixedOn("wallCold", "0"));
        const std::string log = c.mustSolve().output;
        if (log.find("BoomerAMG") == std::string::npos)
        {
            GTEST_SKIP() << "this build has no hypre";
        }
        iterations.push_back(
            std::stod(log.substr(log.find("No Iterations") + 13)));
    }
    EXPECT_GT(iterations[0], 0);
    EXPECT_LE(iterations[1], iterations[0] + 1);
}

} // namespace
