// SPDX-License-Identifier: GPL-3.0-or-later
// Holes and the overlap take no part in a solver's sums.

#include "gapCases.H"
#include "physicsCases.H"

namespace
{

const boxMesh room{{}, {0.5, 0.5}, 1.0 / 32, allSides("walls")};
const boxMesh block{{0, 0.01}, {0.3, 0.3}, 0.025, allSides("fringe")};

//- A blob 30 K warm rises through a swaying block
std::unique_ptr<solverCase> plume(
    const std::string& solver, double warmth, int steps, int ranks = 1)
{
    auto c = std::make_unique<solverCase>(
        blockLayout().add(0, room).add(1, block), caseSettings{solver});
    caseSettings& s = c->settings;
    s.gravity = {0, -9.81};
    s.motion = swaying({0.05, 0.05}, 3);
    s.steps = steps;
    s.ranks = ranks;
    s.controlDict = "writeInterval 10;";
    s.fvSchemes = "divSchemes { div(phi,h) Gauss limitedLinear 1; }";
    const auto blob = [&](std::size_t, const triple& at)
    {
        return 300
               + warmth
                     * std::exp(
                         -std::pow(distance(at, {-0.05, -0.25}), 2) / 0.015);
    };
    c->writeFlow({});
    writeGas(
        *c,
        warmth > 0 ? 1e-3 : 2e-5,
        "",
        listed(cellCentres(*c), "scalar", blob));
    return c;
}

TEST(closedGas, keepsItsHeatAndItsMass)
{
    for (const char* solver :
         {"overBuoyantPimpleDyMFoam", "overRhoPimpleDyMFoam"})
    {
        const auto c = plume(solver, 30, 60);
        c->mustSolve();

        // At the start the background alone covers the room
        const auto means = [&](const std::string& time)
        {
            const std::vector<triple> T = c->values("T", time),
                                      p = c->values("p", time),
                                      weights = c->values(
                                          time == "0" ? "zoneID"
                                                      : "oversetWeight",
                                          time);
            double volume = 0, heat = 0, mass = 0;
            for (std::size_t i = 0; i < T.size(); ++i)
            {
                const double part =
                    (time == "0" ? 1 - weights[i][0] : weights[i][0])
                    * std::pow((c->zones()[i] ? block : room).spacing, 2);
                volume += part;
                heat += part * (1 - 300 / T[i][0]);
                mass += part * p[i][0] / T[i][0];
            }
            return std::pair(heat / volume, mass / volume);
        };
        const auto [heat, mass] = means(c->times().back());
        std::cout << "heat " << heat / means("0").first << ", mass "
                  << mass / means("0").second - 1 << '\n';
        EXPECT_NEAR(heat / means("0").first, 1, 0.005) << solver;
        EXPECT_NEAR(mass / means("0").second, 1, 1e-4) << solver;
    }
}

TEST(closedGas, staysAtRestUnderGravityAsABlockSways)
{
    const auto c = plume("overBuoyantPimpleDyMFoam", 0, 20);
    c->mustSolve();
    EXPECT_LT(c->largestDistanceOfUFrom({}), 1e-3);
}

TEST(closedGas, isTheSameOnTwoRanksWithARestart)
{
    const auto whole = plume("overBuoyantPimpleDyMFoam", 30, 20),
               broken = plume("overBuoyantPimpleDyMFoam", 30, 10, 2);
    whole->mustSolve();
    broken->mustSolve();
    broken->settings.steps = 20;
    broken->mustSolve();
    broken->reconstruct("T");
    EXPECT_LT(distance(whole->values("T"), broken->values("T")), 1e-3);
}

TEST(closedGas, fillsEvenlyWithCorrectPhi)
{
    std::vector<double> spreads;
    for (const std::string corrects : {"no", "yes"})
    {
        solverCase c(
            blockLayout()
                .add(
                    0,
                    boxMesh{
                        {},
                        {1.5, 0.5},
                        0.0625,
                        {"inlet", "walls", "walls", "walls"}})
                .add(
                    1, boxMesh{{0.2}, {0.5, 0.35}, 0.0625, allSides("fringe")}),
            {"overRhoPimpleDyMFoam"});
        c.settings.motion = sliding({1});
        c.settings.timeStep = 0.002;
        c.settings.fvSolution =
            "krylov { tolerance 1e-11; } solvers { "
            "\"(pcorr|cellMotion|cellDisp).*\" { solver PBiCGStab; "
            "preconditioner DILU; } } PIMPLE { nOuterCorrectors 1; correctPhi "
            + corrects + "; }";
        const auto slowing = [](std::size_t, const triple& at)
        { return triple{5 - at[0] / 0.3}; };
        c.writeField(
            "U",
            "volVectorField",
            "0 1 -1 0 0",
            listed(cellCentres(c), "vector", slowing),
            fixedOn("inlet", "(10 0 0)") + typedOn("walls", "slip"));
        writeGas(c, 0.058);
        c.mustSolve();
        const auto [low, high] = rangeOf(c, "T", 0);
        spreads.push_back(high - low);
    }
    EXPECT_LT(spreads[1], 1.2 * spreads[0]);
}

TEST(stockSums, meanVelocityForceDrivesTheFluidsOwnVolume)
{
    const boxMesh loop{
        {}, {2, 1.5}, 0.1, {"cyclicXA", "cyclicXB", "walls", "walls"}};
    solverCase c(
        blockLayout().add(0, loop).add(
            1, boxMesh{{}, {1.1, 1.1}, 0.1, allSides("fringe"), {0.3, 0.3}}),
        {});
    joinCyclics(c);
    c.settings.viscosity = 0.1;
    c.settings.timeStep = 0.05;
    c.writeFlow({1}, fixedOn("body|walls", "(0 0 0)"));
    c.writeDictionary(
        "constant/fvOptions",
        "drive { type meanVelocityForce; selectionMode all; fields (U); Ubar "
        "(1 0 0); } "
        "push { type vectorSemiImplicitSource; selectionMode all; volumeMode "
        "absolute; injectionRateSuSp { U ((0 0 0) 0); } }");
    EXPECT_EQ(countMentions(c.mustSolve(), "warning: the fvOption 'push'"), 1);
    const std::vector<triple> U = c.values("U");
    double flow = 0;
    for (int row = 0; row < 30; ++row)
    {
        flow += 0.1 * U[40 * row][0];
    }
    EXPECT_NEAR(flow, (4 * 3 - 0.6 * 0.6) / 4, 0.02);
}

TEST(stockSums, aSteadyCouetteFlowHasItsTorque)
{
    // The background's inner wall lies inside the cylinder
    solverCase c(
        blockLayout()
            .add(0, ringMesh{{}, 0.3, 1.5, 24, 48, 1, "wallHidden", "walls"})
            .add(1, ringMesh{{}, 0.5, 1.1, 13, 56}),
        {"overSimpleFoam"});
    caseSettings& s = c.settings;
    s.viscosity = 0.05;
    s.timeStep = 1;
    s.steps = 250;
    s.controlDict = logForces + std::string(" writeInterval 250;");
    s.fvSchemes = "ddtSchemes { default steadyState; }";
    s.fvSolution = "solvers { \"p(_rgh)?(Final)?\" { relTol 0.05; } } SIMPLE { "
                   "pRefCell 23; pRefValue 0; } relaxationFactors { fields { p "
                   "0.2; } equations { U 0.9; } }";
    c.writeFlow(
        {},
        typedOn(
            "body",
            "rotatingWallVelocity; origin (0 0 0); axis (0 0 1); omega 1; "
            "value uniform (0 0 0)"));
    c.mustSolve();
    c.mustRun("tr -d '()' < postProcessing/forces/0/moment.dat > moment");
    const double exact = 4 * M_PI * 0.05 * 0.25 * 2.25 / 2;
    EXPECT_NEAR(-lastRow(c, "moment").at(3) / exact, 1, 0.02);
}

TEST(stockSums, anOutletWithNoFixedPressureLetsOutWhatComesIn)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
    c.settings.steps = 3;
    c.writeFlow({0.8}, fixedOn("inlet", "(1 0 0)") + typedOn("sides", "slip"));
    c.mustSolve();
    EXPECT_NEAR(flowThrough(c, "outlet", c.times().back()), 3, 1e-6);
}

} // namespace
