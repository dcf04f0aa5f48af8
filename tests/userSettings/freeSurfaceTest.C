// SPDX-License-Identifier: GPL-3.0-or-later
// Still water stays still, waves pass, and no water is lost.

#include "commonCases.H"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

namespace
{

using freeSurface = bothModes;
IN_BOTH_MODES(freeSurface);

constexpr int across = 32;
const boxMesh tank{{}, {0.5, 0.5, 0.5}, 1.0 / across, allSides("walls")};

boxMesh block(double spacing, double turn = 0)
{
    return {{0.004}, {0.25, 0.25, 0.25}, spacing, allSides("fringe"), {}, turn};
}

caseSettings forWater(caseSettings s, int steps)
{
    s.solver = "overInterDyMFoam";
    s.viscosity = 1e-6;
    s.gravity = {0, -9.81};
    s.timeStep = 0.005;
    s.steps = steps;
    s.fvSchemes = "divSchemes { div(rhoPhi,U) Gauss upwind; }";
    s.fvSolution =
        "PIMPLE { nOuterCorrectors 1; momentumPredictor no; correctPhi no; }"
        "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; smoother GaussSeidel; "
        "tolerance 1e-10; } }";
    if (s.mode == "stock")
    {
        s.fvSolution +=
            "solvers { \"p(_rgh)?(Final)?\" { solver PBiCGStab; } }";
    }
    return s;
}

//- Water where the depth is positive, for cells of these sizes in each zone
void pour(
    const solverCase& c,
    const std::array<double, 2>& sizes,
    const std::function<double(const triple&)>& depth)
{
    c.writeFlow(
        {},
        typedOn("walls", "slip"),
        typedOn("walls|body", "fixedFluxPressure; value uniform 0"));
    writeWater(
        c,
        [&](std::size_t i, const triple& at)
        { return std::clamp(0.5 + depth(at) / sizes[c.zones()[i]], 0., 1.); });
}

double level(const triple& at)
{
    return 0.013 - at[1];
}

double wave(const triple& at)
{
    return level(at) - 0.03 * std::sin(M_PI * at[0]);
}

TEST_P(freeSurface, stillWaterStaysStillAtAnySizeRatio)
{
    for (const int cells : {8, 11, 32})
    {
        solverCase c(
            blockLayout().add(0, tank).add(1, block(0.5 / cells)),
            forWater(settings, 10));
        pour(c, {tank.spacing, 0.5 / cells}, level);
        EXPECT_TRUE(c.mustSolve().mentions("acceptors at the free surface"));
        EXPECT_LT(c.largestDistanceOfUFrom({}), 1e-3) << cells;
    }
}

TEST(freeSurfaceNative, soItDoesIn3dOnTwoRanksForAnyGravityAndReferenceHeight)
{
    boxMesh coarse = tank;
    coarse.spacing = 1.0 / 16;
    boxMesh inner = block(0.05);
    inner.halfSize = {0.35, 0.35, 0.35};
    for (const std::string keys :
         {"", "balancedGravity off;", "balancedGravity off; sharpSurface off;"})
    {
        solverCase c(
            blockLayout(3).add(0, coarse).add(1, inner), forWater({}, 3));
        c.settings.ourKeys = keys;
        c.settings.gravity = {9.81};
        c.settings.ranks = 2;
        pour(
            c, {1.0 / 16, 0.05}, [](const triple& at) { return at[0] - 0.02; });
        c.write(
            "constant/hRef",
            "FoamFile { version 2.0; format ascii; class "
            "uniformDimensionedScalarField; object hRef; } dimensions [0 1 0 0 "
            "0]; value 3;");
        c.mustSolve();
        const double speed = c.largestDistanceOfUFrom({});
        EXPECT_TRUE(
            keys.find("sharp") == keys.npos ? speed < 1e-3 : speed > 0.1)
            << speed;
    }
}

TEST(freeSurfaceNative, aBlockThatSpinsInStillWaterHardlyStirsIt)
{
    for (const std::string keys : {"", "balancedGravity off;"})
    {
        solverCase c(
            blockLayout().add(0, tank).add(1, block(0.025)), forWater({}, 100));
        c.settings.ourKeys = keys;
        c.settings.motion = "solvers { body { motionSolver solidBody; cellZone "
                            "zone1; solidBodyMotionFunction rotatingMotion; "
                            "origin (0 0 0); axis (0 0 1); omega 1; } }";
        c.settings.controlDict = "writeInterval 100;";
        pour(c, {tank.spacing, 0.025}, level);
        c.mustSolve();
        const double speed = c.largestDistanceOfUFrom({});
        std::cout << keys << speed << " m/s\n";
        const std::vector<triple> U = c.values("U"),
                                  types = c.values("cellTypes");
        double solved = 0;
        for (std::size_t i = 0; i < U.size(); ++i)
        {
            solved =
                std::max(solved, types[i][0] == 0 ? distance(U[i], {}) : 0);
        }
        std::cout << "in the calculated cells " << solved << " m/s\n";
        EXPECT_TRUE(keys.empty() ? solved < 0.1 && speed < 0.2 : speed > 0.3);
    }
}

TEST_P(freeSurface, aFixedBodyFeelsArchimedesForce)
{
    const boxMesh frame{
        {0.004}, {0.35, 0.35}, 0.025, allSides("fringe"), {0.1, 0.1}};
    solverCase c(
        blockLayout().add(0, tank).add(1, frame), forWater(settings, 10));
    c.settings.controlDict =
        "functions { forces { type forces; libs (forces); patches (body); "
        "CofR (0 0 0); log no; } }";
    pour(c, {tank.spacing, 0.025}, level);
    c.mustSolve();
    const double weight = 9.81 * 0.2 * (1000 * 0.113 + 0.087);
    EXPECT_NEAR(c.forces().back()[1] / weight, 1, 1e-3);
}

//- The water's depth in the outer eighths of the tank, at each time written
std::vector<triple> depthsAtEnds(const solverCase& c, std::size_t n = across)
{
    std::vector<triple> depths;
    for (const std::string& time : c.times())
    {
        const std::vector<triple> alpha = c.values("alpha.water", time);
        triple& sums = depths.emplace_back();
        for (std::size_t i = 0; i < n * n; ++i)
        {
            const double part = alpha[i][0] * 8 / double(n * n);
            sums[0] += i % n < n / 8 ? part : 0;
            sums[1] += i % n >= n - n / 8 ? part : 0;
        }
    }
    return depths;
}

std::vector<triple> onOneMesh(const caseSettings& settings, std::size_t n)
{
    boxMesh whole = tank;
    whole.spacing = 1 / double(n);
    solverCase c(blockLayout().add(0, whole), settings);
    c.settings.fvSolution += "solvers { \"p(_rgh)?(Final)?\" { solver PCG; } }";
    c.makeSingleMesh();
    pour(c, {whole.spacing}, wave);
    c.mustSolve();
    return depthsAtEnds(c, n);
}

double largestGap(const std::vector<triple>& a, const std::vector<triple>& b)
{
    double gap = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
    {
        gap = std::max(
            {gap, std::abs(a[i][0] - b.at(i)[0]), std::abs(a[i][1] - b[i][1])});
    }
    return gap;
}

const char* const heaving =
    "solvers { body { motionSolver solidBody; cellZone zone1; "
    "solidBodyMotionFunction oscillatingLinearMotion; amplitude (0 0.08 0); "
    "omega 5; } }";

const char* const logVolumes =
    "functions { balance { type oversetFluxBalance; libs (bfeccOverset); "
    "log no; } }";

TEST(
    freeSurfaceNative, aWavePassesAStillATurnedAndAHeavingBlockAndKeepsItsWater)
{
    caseSettings settings = forWater({}, 240);
    settings.controlDict = "writeInterval 20;";
    const std::vector<triple> single = onOneMesh(settings, across);
    const double byResolution = largestGap(single, onOneMesh(settings, 40));
    std::cout << "resolutions: " << 100 * byResolution / 0.06 << " %\n";

    for (const auto& [turn, motion] :
         {std::pair{0., "solvers {}"}, {30., "solvers {}"}, {0., heaving}})
    {
        solverCase c(
            blockLayout().add(0, tank).add(1, block(0.025, turn)), settings);
        c.settings.motion = motion;
        c.settings.controlDict += logVolumes;
        pour(c, {tank.spacing, 0.025}, wave);
        c.mustSolve();
        const double gap = largestGap(depthsAtEnds(c), single);
        const std::vector<double> last =
            lastRow(c, "postProcessing/balance/0/fluxBalance.dat");
        ASSERT_EQ(last.size(), 13U);
        std::cout << 100 * gap / 0.06 << " % of the height, drift " << last[10]
                  << '\n';
        EXPECT_LT(gap, 0.02 * 0.06 + byResolution);
        EXPECT_NEAR(last[9], 0.513, 3e-4);
        EXPECT_NEAR(last[9] + last[11], 1, 1e-3);
        EXPECT_LT(std::abs(last[10]), 5e-4);
    }
}

//- Sorted, as ranks number the cells otherwise
std::vector<triple> fractionsAfter(const char* motion, int ranks, int firstStop)
{
    solverCase c(
        blockLayout().add(0, tank).add(1, block(0.025, 10)), forWater({}, 20));
    c.settings.motion = motion;
    c.settings.ranks = ranks;
    pour(c, {tank.spacing, 0.025}, wave);

    // The writes differ too, and holes are filled for each
    c.settings.controlDict = firstStop == 20 ? "writeInterval 20;" : "";
    for (const int steps : std::set{firstStop, 20})
    {
        c.settings.steps = steps;
        c.mustSolve();
    }
    std::vector<triple> values = c.values("alpha.water");
    std::sort(values.begin(), values.end());
    return values;
}

TEST(freeSurfaceNative, neitherRanksNorARestartChangeTheWave)
{
    EXPECT_LT(
        distance(
            fractionsAfter(heaving, 1, 20), fractionsAfter(heaving, 1, 11)),
        1e-5);

    // Once a mesh moves, v1912's solver resets the flux between ranks
    const char* const still = "solvers {}";
    EXPECT_LT(
        distance(fractionsAfter(still, 1, 20), fractionsAfter(still, 2, 20)),
        1e-5);
}

TEST_P(freeSurface, aFrontOfTurbulenceLimitsNoOtherField)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
    const std::vector<triple> centres = cellCentres(c);
    c.writeDictionary(
        "constant/turbulenceProperties",
        "simulationType RAS; RAS { RASModel kOmega; turbulence on; }");
    c.settings.fvSchemes =
        "divSchemes { \"div\\(phi,(k|omega)\\)\" Gauss upwind; }";
    writeStream(c);
    const auto patchy = [](std::size_t, const triple& at)
    { return at[0] + at[1] < 0.1 ? 1e-2 : 1e-7; };
    const std::string scalars = "volScalarField";
    c.writeField(
        "k", scalars, "0 2 -2 0 0", listed(centres, "scalar", patchy), "");
    c.writeField("omega", scalars, "0 0 -1 0 0", "uniform 1", "");
    c.writeField("nut", scalars, "0 2 -1 0 0", "uniform 0", "");

    const commandResult log = c.mustSolve();
    EXPECT_TRUE(log.mentions("limited for k alone"));
    EXPECT_FALSE(log.mentions("limited at fronts"));
    EXPECT_FALSE(log.mentions("bounding"));
}

} // namespace
