// SPDX-License-Identifier: GPL-3.0-or-later
// A background that refines itself keeps streams, shocks, sums and bounds.

#include "physicsCases.H"
#include <algorithm>
#include <numeric>

namespace
{

std::string refining(const std::string& keys)
{
    return " adaptiveRefinement { " + keys + " }";
}

//- At the latest time of a serial run
std::vector<triple> centresNow(const solverCase& c)
{
    c.mustRun("postProcess -latestTime -func writeCellCentres; postProcess "
              "-latestTime -func writeCellVolumes");
    return c.values("C");
}

double highest(const std::vector<triple>& values)
{
    return (*std::max_element(values.begin(), values.end()))[0];
}

solverCase& circlingCylinder(solverCase& c, const std::string& keys)
{
    c.settings.motion = turning({0.3, 0}, 3) + refining(keys);
    c.settings.fvSchemes = "ddtSchemes { default backward; }";
    c.settings.controlDict =
        "functions { forces { type oversetForces; libs (bfeccOverset); patches "
        "(body); CofR (0 0 0); log no; rho rhoInf; rhoInf 1; } } writeInterval "
        "6; writePrecision 17;";
    c.settings.fvSolution =
        "solvers { \"(U|p)(Final)?\" { $krylov; tolerance 1e-12; } }";
    writeStream(c);
    return c;
}

const boxMesh coarseChannel{
    {}, {3.2, 2.4}, 0.4, {"inlet", "outlet", "sides", "sides"}};

} // namespace

TEST(adaptive, keepsAUniformStreamOnAGradedBackground)
{
    for (const int nDims : {2, 3})
    {
        SCOPED_TRACE(nDims);
        boxMesh ground{
            {},
            {2, 1.5, 1.5},
            1,
            {"inlet", "outlet", "sides", "sides", "sides", "sides"}};
        ground.counts = {7, 5, nDims == 3 ? 5 : 1};
        ground.grading = "1.5 0.8 1";
        solverCase c(
            blockLayout(nDims).add(0, ground).add(
                1,
                boxMesh{
                    {-0.5, 0.02, 0.01},
                    {0.45, 0.45, 0.45},
                    0.15,
                    allSides("fringe"),
                    {},
                    20}),
            {});
        c.settings.motion =
            sliding({4, 0.5, 0}) + refining("maxLevel 2; interval 2;");
        c.settings.fvSchemes = "ddtSchemes { default backward; }";
        c.settings.fvSolution = "solvers { \"(U|p)(Final)?\" { $krylov; "
                                "tolerance 1e-13; maxIter 50; } }";
        c.settings.controlDict = "writeInterval 5; writePrecision 16;";
        c.settings.ranks = nDims - 1;
        writeStream(c);
        c.mustSolve();
        EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-10);
        EXPECT_NE(
            c.values("oversetLevel", "0.1"), c.values("oversetLevel", "0.2"));
        EXPECT_EQ(highest(c.values("oversetLevel")), 2);
        EXPECT_TRUE(
            c.mustRun(
                 nDims == 3
                     ? "reconstructParMesh -latestTime && reconstructPar "
                       "-latestTime -fields '(U)' && checkMesh -latestTime"
                     : "checkMesh -latestTime")
                .mentions("Mesh OK"));
    }
}

TEST(adaptive, isTheSameOnAnyRanksAndAfterARestart)
{
    std::vector<triple> expected;
    std::size_t nCells = 0;
    for (const int ranks : {1, 2, 5})
    {
        SCOPED_TRACE(ranks);
        solverCase c(
            blockLayout().add(0, coarseChannel).add(1, cylinderAt(0)), {});
        circlingCylinder(c, "maxLevel 2; interval 4;").settings.ranks = ranks;
        if (ranks > 1)
        {
            // A refinement is due at 12
            c.settings.steps = ranks == 2 ? 12 : 6;
            c.mustSolve();
        }
        if (ranks == 5)
        {
            // On to other ranks
            c.mustRun("reconstructParMesh -latestTime && reconstructPar "
                      "-latestTime && rm -r processor*");
            c.settings.ranks = 3;
            c.decomposeAgain();
        }
        c.settings.steps = 18;
        c.mustSolve();
        if (ranks == 1)
        {
            expected = c.forces();
            nCells = c.values("p").size();
            continue;
        }
        // reconstructParMesh rounds the points
        EXPECT_LT(
            distance(c.forces(), expected),
            1e-6 * distance(expected.back(), {}));
        EXPECT_EQ(c.values("p").size(), nCells);
    }
}

TEST(adaptive, keepsSixteenRanksInBalance)
{
    solverCase c(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {3, 0},
                    {6.4, 4},
                    0.2,
                    {"inlet", "outlet", "sides", "sides"}})
            .add(1, ringMesh{{0, 0.013}, 0.3, 0.8, 20, 160}),
        {});
    circlingCylinder(c, "maxLevel 3;").settings.ranks = 16;
    c.settings.fvSolution = "solvers { \"(U|p)(Final)?\" { $krylov; maxIter 2; "
                            "} } PIMPLE { nOuterCorrectors 1; }";
    c.settings.timeStep = 1e-3;
    c.settings.steps = 1000;
    c.settings.controlDict += "stopAt writeNow;";
    c.mustSolve();

    // Holes weigh nothing, and acceptors four cells
    std::vector<double> loads;
    for (int rank = 0; rank < 16; ++rank)
    {
        loads.push_back(0);
        for (const triple& type : c.values("cellTypes", "", rank))
        {
            loads.back() += type[0] == 0 ? 1 : type[0] == 1 ? 4 : 0;
        }
    }
    EXPECT_LT(
        16 * *std::max_element(loads.begin(), loads.end()),
        1.3 * std::accumulate(loads.begin(), loads.end(), 0.0));
}

TEST(adaptive, aShockKeepsItsSpeedAndTheGasItsMass)
{
    solverCase c(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {},
                    {0.52, 0.16},
                    0.04,
                    {"inlet", "outlet", "walls", "walls"}})
            .add(
                1,
                boxMesh{
                    {-0.42, 0.003}, {0.05, 0.05}, 0.01, allSides("fringe")}),
        {OPENFOAM < 2012 ? "rhoCentralDyMFoam" : "rhoCentralFoam"});
    caseSettings& s = c.settings;
    s.motion = "solvers {}"
               + refining("maxLevel 2; interval 4; gradients { rho 0.01; }");
    s.ourKeys = "blanking none;";
    s.timeStep = 4e-6;
    s.steps = 160;
    s.controlDict = "writeInterval 160; writePrecision 16;";
    s.fvSchemes =
        "fluxScheme Kurganov; interpolationSchemes { \"reconstruct.(rho|T).\" "
        "vanLeer; reconstruct(U) vanLeerV; }";
    s.fvSolution = "solvers { \"rho(U|E)?\" { solver diagonal; } }";
    c.writeFlow({}, typedOn("walls", "slip"));
    writeGas(c, 0);
    c.mustRun("sed -i 's/sensibleEnthalpy/sensibleInternalEnergy/' "
              "constant/thermophysicalProperties");
    const auto stepped = [&](double left, double right)
    {
        return listed(
            cellCentres(c),
            "scalar",
            [&](std::size_t, const triple& at)
            { return at[0] < 0 ? left : right; });
    };
    writeScalar(c, "p", "1 -1 -2 0 0", stepped(1e5, 1e4));
    writeScalar(
        c, "T", "0 0 0 1 0", stepped(1e5 / gasConstant, 8e4 / gasConstant));
    c.mustSolve();

    // Sod's runs at 1.7522 times the root of p over rho, and has 0.26557 behind
    // it
    const std::vector<triple> centres = centresNow(c),
                              density = c.values("rho"),
                              volumes = c.values("V"),
                              zones = c.values("zoneID");
    double passed = 0.28, mass = 0;
    for (std::size_t i = 0; i < centres.size(); ++i)
    {
        const double length = (zones[i][0] == 0) * volumes[i][0] / 0.32;
        mass += length * density[i][0];
        passed += (centres[i][0] > 0.28) * length * (density[i][0] - 0.125)
                  / (0.26557 - 0.125);
    }
    EXPECT_NEAR(passed, 1.7522 * std::sqrt(1e5) * 6.4e-4, 0.005);
    EXPECT_NEAR(mass, 0.52 * 1.125, 1e-6);
    EXPECT_LT(centres.size(), 104U * 32);
}

TEST(adaptive, stillWaterStaysStillAndKeepsItsVolume)
{
    solverCase c(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {}, {0.8, 0.6}, 0.1, {"walls", "walls", "walls", "outlet"}})
            .add(
                1,
                boxMesh{
                    {-0.4, -0.36},
                    {0.16, 0.16},
                    0.025,
                    allSides("fringe"),
                    {},
                    15}),
        {"overInterDyMFoam"});
    caseSettings& s = c.settings;
    s.gravity = {0, -9.81};
    s.viscosity = 1e-6;
    s.timeStep = 0.005;
    s.steps = 60;
    s.motion = sliding({2, 0.4}) + refining("maxLevel 2;");
    s.ourKeys = "blanking none;";
    s.controlDict = "writeInterval 20; writePrecision 16;";
    s.fvSchemes = "divSchemes { div(rhoPhi,U) Gauss upwind; }";
    s.fvSolution = "solvers { \"p_rgh(Final)?\" { $krylov; tolerance 1e-12; } "
                   "} PIMPLE { nOuterCorrectors 1; momentumPredictor no; }";
    c.writeFlow(
        {},
        "",
        typedOn("walls", "fixedFluxPressure; value uniform 0")
            + fixedOn("outlet", "0"));
    c.writeDictionary(
        "system/setAlphaFieldDict",
        "field alpha.water; type plane; origin (0 0.033 0); direction (0 1 0); "
        "normal (0 -1 0);");
    writeScalar(c, "alpha.water", "0 0 0 0 0", "uniform 0");
    c.mustRun("setAlphaField");
    c.mustSolve();
    EXPECT_LT(c.largestDistanceOfUFrom({}), 1e-3);
    centresNow(c);
    const std::vector<triple> water = c.values("alpha.water"),
                              volumes = c.values("V"),
                              zones = c.values("zoneID");
    double volume = 0;
    for (std::size_t i = 0; i < water.size(); ++i)
    {
        volume += (zones[i][0] == 0) * water[i][0] * volumes[i][0];
    }
    EXPECT_NEAR(volume / (1.6 * 0.633), 1, 1e-8);
    EXPECT_NE(c.values("oversetLevel", "0.1"), c.values("oversetLevel"));
}

TEST(adaptive, aClosedTurbulentGasKeepsItsBoundsOnTwoRanks)
{
    std::vector<std::vector<triple>> forces;
    for (const int ranks : {1, 2})
    {
        solverCase c(
            blockLayout()
                .add(0, boxMesh{{}, {3.2, 2.4}, 0.4, allSides("walls")})
                .add(1, cylinderAt(0)),
            {"overRhoPimpleDyMFoam"});
        c.settings.motion =
            swaying({1, 0.3}, 20) + refining("maxLevel 2; interval 3;");
        c.settings.timeStep = 1e-3;
        c.settings.steps = 20;
        c.settings.ranks = ranks;
        c.settings.controlDict =
            "functions { forces { type oversetForces; libs (bfeccOverset); "
            "patches (body); CofR (0 0 0); log no; pRef 1e5; } } writeInterval "
            "20;";
        c.settings.fvSolution =
            "solvers { \"(U|p|h|k|omega)(Final)?\" { $krylov; tolerance 1e-12; "
            "} } PIMPLE { correctPhi no; }";
        c.writeFlow({});
        writeGas(c, 1e-3);
        writeTurbulence(c, "kOmegaSST");
        c.mustSolve();
        forces.push_back(c.forces());

        // A wall at 21 m/s changes the density by about its Mach number, 0.06
        EXPECT_GT(rangeOf(c, "k").first, 0);
        EXPECT_NEAR(rangeOf(c, "T").first, 300, 8);
        EXPECT_NEAR(rangeOf(c, "T").second, 300, 8);
    }
    EXPECT_LT(
        distance(forces[0], forces[1]), 1e-5 * distance(forces[0].front(), {}));
}

TEST(adaptive, aClosedBoxFeelsNeitherItsReferenceNorABalancing)
{
    std::vector<std::vector<triple>> forces;
    for (const std::string more :
         {"", "loadBalance { interval 2; maxImbalance 1; }"})
    {
        solverCase c(
            blockLayout()
                .add(0, closedBox)
                .add(1, ringMesh{{-0.5, 0.013}, 0.3, 0.9, 12, 80}),
            {});
        c.settings.motion = sliding({1, 0}) + more;
        c.settings.ranks = 3;

        // Only a long run pays for a balancing
        c.settings.steps = 1000;
        c.settings.controlDict =
            logForces + std::string("writeInterval 6; stopAt nextWrite;");
        c.settings.fvSolution = "solvers { \"(U|p)(Final)?\" { $krylov; "
                                "tolerance 1e-12; } } PIMPLE { correctPhi no; "
                                "#remove pRefCell\n pRefPoint (1.45 1.45 0); }";
        c.writeFlow({});
        EXPECT_EQ(c.mustSolve().mentions("dealt out anew"), !more.empty());
        forces.push_back(c.forces());
    }
    EXPECT_LT(
        distance(forces[0], forces[1]), 1e-7 * distance(forces[0].front(), {}));
}

TEST(adaptive, saysWhenItsLimitHoldsCellsBack)
{
    solverCase c(blockLayout().add(0, coarseChannel).add(1, cylinderAt(0)), {});
    circlingCylinder(
        c, "maxLevel 4; interval 2; vorticity 0.001; maxCells 3000;")
        .settings.steps = 6;
    EXPECT_TRUE(c.mustSolve().mentions("which is over maxCells"));
    EXPECT_LE(c.values("p").size(), 3000U);
    EXPECT_GT(c.values("p").size(), 2700U);
}

TEST(adaptive, refusesWhatItCannotRefine)
{
    solverCase c(blockLayout().add(0, coarseChannel).add(1, cylinderAt(0)), {});
    for (const auto& [keys, cause] :
         std::vector<std::pair<std::string, std::string>>{
             {"maxLevel 2.5;", "whole number from 0 to 8"},
             {"maxLevel 2; intervall 3;", "interval"},
             {"maxLevel 2; gradients { rh 0.1; }",
              "The solver has no field 'rh'"}})
    {
        const commandResult refused = circlingCylinder(c, keys).solve();
        EXPECT_NE(refused.status, 0);
        EXPECT_TRUE(refused.mentions(cause)) << refused.output;
    }
    solverCase periodic(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {},
                    {3.2, 2.4},
                    0.4,
                    {"cyclicXA", "cyclicXB", "walls", "walls"}})
            .add(1, cylinderAt(0)),
        {});
    joinCyclics(periodic);
    const commandResult refused =
        circlingCylinder(periodic, "maxLevel 2;").solve();
    EXPECT_TRUE(refused.mentions("it has cyclic patches")) << refused.output;
    EXPECT_FALSE(refused.mentions("\nTime = "));
}
