// SPDX-License-Identifier: GPL-3.0-or-later
// A shock and a sharp surface cross a moving block, in the solvers made for
// them.

#include "physicsCases.H"
#include <algorithm>

namespace
{

//- Sod's tube in air: 1 and 0.1 bar, with densities of 1 and 0.125
std::vector<triple> sodsDensity(
    int ranks, bool restarts, bool isTurbulent, std::vector<triple>& centres)
{
    solverCase c(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {},
                    {0.5, 0.15},
                    0.01,
                    {"inlet", "outlet", "walls", "walls"}})
            .add(
                1,
                boxMesh{
                    {0.15, 0.003},
                    {0.1, 0.1},
                    0.01,
                    allSides("fringe"),
                    {},
                    25}),
        {hasProgram("rhoCentralDyMFoam") && OPENFOAM < 2012
             ? "rhoCentralDyMFoam"
             : "rhoCentralFoam"});
    caseSettings& s = c.settings;
    s.motion = sliding({50, 0});
    s.timeStep = 4e-6;
    s.ranks = ranks;
    s.controlDict = "writeInterval 80; writePrecision 16;";
    s.fvSchemes =
        "fluxScheme Kurganov; interpolationSchemes { \"reconstruct.(rho|T).\" "
        "vanLeer; reconstruct(U) vanLeerV; }";
    s.fvSolution = "solvers { \"rho(U|E)?\" { solver diagonal; } }";
    c.writeFlow({}, typedOn("walls", "slip"));
    writeGas(c, isTurbulent ? 1e-5 : 0);
    c.mustRun("sed -i 's/sensibleEnthalpy/sensibleInternalEnergy/' "
              "constant/thermophysicalProperties");
    if (isTurbulent)
    {
        writeTurbulence(c, "kOmegaSST");
    }
    centres = cellCentres(c);
    const auto stepped = [&](double left, double right)
    {
        return listed(
            centres,
            "scalar",
            [&](std::size_t, const triple& at)
            { return at[0] < 0 ? left : right; });
    };
    writeScalar(c, "p", "1 -1 -2 0 0", stepped(1e5, 1e4));
    writeScalar(
        c, "T", "0 0 0 1 0", stepped(1e5 / gasConstant, 8e4 / gasConstant));
    for (s.steps = restarts ? 80 : 160; s.steps <= 160; s.steps += 80)
    {
        c.mustSolve();
    }
    if (ranks > 1)
    {
        c.reconstruct("rho");
    }
    return c.values("rho");
}

TEST(shock, crossesATurnedMovingBlockAtItsExactSpeed)
{
    std::vector<triple> centres;
    const std::vector<triple> density = sodsDensity(1, false, false, centres);

    // It runs at 1.7522 times the root of p over rho, and has 0.26557 behind it
    const double exact = 1.7522 * std::sqrt(1e5) * 6.4e-4;
    for (std::size_t row = 0; row < 30; ++row)
    {
        double passed = 0, highest = 0;
        for (std::size_t i = 100 * row + 80; i < 100 * row + 100; ++i)
        {
            passed += 0.01 * (density[i][0] - 0.125) / (0.26557 - 0.125);
            highest = std::max(highest, density[i][0]);
        }
        EXPECT_NEAR(0.3 + passed, exact, 0.005) << row;
        EXPECT_LT(highest, 1.02 * 0.26557) << row;
    }
}

TEST(shock, isTheSameOnTwoRanksAndAfterARestart)
{
    std::vector<triple> centres;
    EXPECT_LT(
        distance(
            sodsDensity(1, false, true, centres),
            sodsDensity(2, true, true, centres)),
        1e-4);
}

TEST(isoAdvector, carriesADiscThroughASpinningBlock)
{
    const auto wet = [](const triple& at, double x)
    {
        int inside = 0;
        for (int n = 0; n < 400; ++n)
        {
            const int row = n / 20;
            inside += std::hypot(
                          at[0] + 0.001 * (n % 20 - 9.5) - x,
                          at[1] + 0.001 * (row - 9.5))
                      < 0.15;
        }
        return inside / 400.0;
    };
    std::vector<double> errors;
    for (const bool hasBlock : {false, true})
    {
        blockLayout layout;
        layout.add(
            0,
            boxMesh{
                {}, {0.9, 0.5}, 0.02, {"inlet", "outlet", "sides", "sides"}});
        if (hasBlock)
        {
            layout.add(1, boxMesh{{0.003, 0.007}, {0.26, 0.26}, 0.02});
        }
        solverCase c(layout, {"interIsoFoam"});
        caseSettings& s = c.settings;
        s.motion = hasBlock ? turning({0.003, 0.007}, 1.5)
                            : "dynamicFvMesh staticFvMesh;";
        s.timeStep = 0.005;
        s.steps = 256;
        s.controlDict = "writeInterval 256;";
        s.fvSchemes = "divSchemes { div(rhoPhi,U) Gauss upwind; }";
        s.fvSolution = "solvers { \"p_rgh(Final)?\" { solver GAMG; smoother "
                       "DIC; tolerance 1e-7; } \"alpha.*\" { isoFaceTol 1e-10; "
                       "surfCellTol 1e-8; nAlphaBounds 3; snapTol 1e-12; clip "
                       "true; reconstructionScheme isoAlpha; } }"
                       "PIMPLE { nOuterCorrectors 1; momentumPredictor no; }";
        writeStream(c);
        const std::vector<triple> centres = cellCentres(c);
        writeWater(
            c,
            [&](std::size_t i, const triple& at)
            { return c.zones()[i] ? 0 : wet(at, -0.64); });
        c.mustSolve();

        const std::vector<triple> water = c.values("alpha.water");
        double volume = 0, exact = 0, error = 0;
        for (std::size_t i = 0; i < 90 * 50; ++i)
        {
            volume += water[i][0];
            exact += wet(centres[i], 0.64);
            error += std::abs(water[i][0] - wet(centres[i], 0.64));
        }
        std::cout << "volume " << volume / exact << ", shape " << error / exact
                  << '\n';
        EXPECT_NEAR(volume / exact, 1, 1e-3);
        errors.push_back(error);
    }
    EXPECT_LT(errors[1] / errors[0], 4.5);
}

} // namespace
