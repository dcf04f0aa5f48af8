// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's ordinary solvers on our mesh class, against their overset twins.

#include "physicsCases.H"
#include <algorithm>
#include <memory>

namespace
{

struct solverPair
{
    std::string plain, twin;

    //- The first release of those that we test in which it takes a dynamic mesh
    int since = 0;
};

bool has(const std::string& solver, const char* part)
{
    return solver.find(part) != std::string::npos;
}

void writeTwoGases(solverCase& c)
{
    c.writeDictionary(
        "constant/thermophysicalProperties",
        "phases (water air); pMin 1e3; sigma 0;");
    for (const auto& [phase, density] :
         {std::pair{"water", 1000.0}, {"air", 1.0}})
    {
        // So hot that the air has the density 1
        c.writeDictionary(
            std::string("constant/thermophysicalProperties.") + phase,
            "thermoType { type heRhoThermo; mixture pureMixture; transport "
            "const; thermo hConst; specie specie; energy "
            "sensibleInternalEnergy; equationOfState "
                + std::string(density > 1 ? "rhoConst" : "perfectGas")
                + "; }\nmixture { specie { molWeight 28.9; } equationOfState { "
                  "rho 1000; } thermodynamics { Cp 1007; Hf 0; } transport { "
                  "Pr 0.7; mu "
                + spelt(density * c.settings.viscosity) + "; } }");
    }
    writeScalar(c, "T", "0 0 0 1 0", "uniform " + spelt(1e5 / gasConstant));
    writeScalar(
        c,
        "p",
        "1 -1 -2 0 0",
        "uniform 1e5",
        typedOn("(body|wall|outlet).*", "calculated; value uniform 1e5"));
}

//- A cylinder heaves in a turbulent stream, or in a tank's surface; a steady one stands
std::unique_ptr<solverCase> heavingCylinder(const std::string& solver)
{
    const bool hasSurface = has(solver, "nter"),
               isSteady = solver == "simpleFoam" || solver == "overSimpleFoam";
    const boxMesh tank{
        {}, {1.6, 1.5}, 0.08, {"walls", "walls", "walls", "outlet"}};
    auto c = std::make_unique<solverCase>(
        blockLayout()
            .add(0, hasSurface ? tank : channel)
            .add(1, ringMesh{{0.01, 0.013}, 0.3, 1.1, 14, 64, 2}),
        caseSettings{solver});
    caseSettings& s = c->settings;
    s.timeStep = isSteady ? 1 : hasSurface ? 0.005 : 0.02;
    s.steps = isSteady ? 200 : 40;
    s.viscosity = isSteady ? 0.03 : 0.01;
    s.motion = isSteady ? s.motion : swaying({0, 0.15}, hasSurface ? 6 : 3);
    s.controlDict = "writePrecision 16; writeInterval "
                    + std::to_string(s.steps / 2) + "; " + logForces;
    s.fvSchemes =
        std::string("divSchemes { \"div.(phi|rhoPhi),(U|h|K|T|p|k|omega).\" ")
        + (isSteady ? "bounded " : "")
        + "Gauss upwind; \"div.rhoPhi,.*\" Gauss upwind; }"
        + (isSteady ? "ddtSchemes { default steadyState; }" : "");

    // As in a case that was made for one mesh
    s.fvSolution =
        "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; smoother DIC; tolerance "
        "1e-11; } \"rho(Final)?\" { solver diagonal; }"
        "\"alpha.*\" { isoFaceTol 1e-10; surfCellTol 1e-8; nAlphaBounds 3; "
        "snapTol 1e-12; clip true; reconstructionScheme isoAlpha; } }"
        "PIMPLE { ddtCorr no; correctPhi no; nCorrectors 3; momentumPredictor "
        + std::string(hasSurface ? "no" : "yes") + "; }";
    if (isSteady)
    {
        s.fvSolution += solver == "simpleFoam"
                            ? "SIMPLE { consistent yes; } relaxationFactors { "
                              "equations { \".*\" 0.9; } }"
                            : "relaxationFactors { fields { p 0.3; } equations "
                              "{ \".*\" 0.8; } }";
    }
    if (hasSurface)
    {
        s.gravity = {0, -9.81};
        s.viscosity = 1e-3;
        s.controlDict += "functions { forces { rho rho; } }";
        const double level = has(solver, "ompressible") ? 1e5 : 0;
        c->writeFlow(
            {},
            typedOn(
                "outlet", "pressureInletOutletVelocity; value $internalField"),
            typedOn("(body|wall).*", "fixedFluxPressure; value $internalField")
                + fixedOn("outlet", spelt(level)),
            level);
        writeWater(
            *c,
            [&](std::size_t i, const triple& at) {
                return std::clamp(
                    0.5 - at[1] / (c->zones()[i] ? 0.05 : 0.08), 0.0, 1.0);
            });
        if (level > 0)
        {
            writeTwoGases(*c);
        }
    }
    else
    {
        c->writeFlow(
            {1},
            fixedOn("inlet|sides", "(1 0 0)")
                + (isSteady ? typedOn("body", "noSlip") : ""),
            fixedOn("outlet", "0"));
    }
    if (has(solver, "hoPimple") || has(solver, "uoyant"))
    {
        s.controlDict += "functions { forces { rho rho; } }";
        writeGas(*c, 0.01, fixedOn("outlet", "1e5"));
    }
    writeTurbulence(*c, "kOmegaSST");
    return c;
}

//- The RMS distance of the lift from the cubic through its neighbours
double roughness(const std::vector<triple>& forces)
{
    double sum = 0;
    for (std::size_t i = 12; i + 2 < forces.size(); ++i)
    {
        sum += std::pow(
            forces[i][1]
                - (4 * (forces[i - 1][1] + forces[i + 1][1]) - forces[i - 2][1]
                   - forces[i + 2][1])
                      / 6,
            2);
    }
    return std::sqrt(sum);
}

//- From a step on, over the largest force
double gapBetween(
    const std::vector<triple>& one,
    const std::vector<triple>& other,
    std::size_t first)
{
    double gap = one.size() == other.size() ? 0 : HUGE_VAL, size = 0;
    for (std::size_t i = first; i < std::min(one.size(), other.size()); ++i)
    {
        gap = std::max(gap, distance(one[i], other[i]));
        size = std::max(size, distance(one[i], {}));
    }
    return gap / size;
}

class plainSolver : public testing::TestWithParam<solverPair>
{
};

TEST_P(plainSolver, givesItsTwinsForceOnTwoRanksAndAfterARestart)
{
    const auto& [solver, twin, since] = GetParam();
    if (OPENFOAM < since || !hasProgram(solver))
    {
        GTEST_SKIP() << "it takes no dynamic mesh on this release";
    }
    const auto yardstick = heavingCylinder(twin),
               whole = heavingCylinder(solver),
               broken = heavingCylinder(solver);
    yardstick->mustSolve();
    EXPECT_EQ(
        countMentions(
            whole->mustSolve(),
            has(solver, "nter") || has(solver, "uoyant") ? "in solving p_rgh,"
                                                         : "in solving p,"),
        1);
    broken->settings.ranks = 2;
    broken->settings.steps /= 2;
    broken->mustSolve();
    broken->settings.steps *= 2;
    broken->mustSolve();

    const bool isSteady = solver == "simpleFoam";
    const std::vector<triple> forces = whole->forces();
    const double gap = gapBetween(
                     yardstick->forces(), forces, isSteady ? 199 : 10),
                 rough = roughness(forces) / roughness(yardstick->forces());
    const double repeat = gapBetween(forces, broken->forces(), 10);
    std::cout << solver << ": gap " << gap << ", roughness " << rough
              << ", repeated " << repeat << '\n';

    // isoAdvector is set against a twin that smears the surface
    EXPECT_LT(gap, solver == "interIsoFoam" ? 0.03 : 0.01);
    EXPECT_TRUE(isSteady || rough < 3);
    EXPECT_LT(repeat, 1e-4);
}

INSTANTIATE_TEST_SUITE_P(
    of,
    plainSolver,
    testing::Values(
        solverPair{"simpleFoam", "overSimpleFoam", 2412},
        solverPair{"pimpleFoam", "overPimpleDyMFoam"},
        solverPair{"rhoPimpleFoam", "overRhoPimpleDyMFoam"},
        solverPair{"buoyantPimpleFoam", "overBuoyantPimpleDyMFoam", 2412},
        solverPair{"interFoam", "overInterDyMFoam"},
        solverPair{"interIsoFoam", "overInterDyMFoam"},
        solverPair{"compressibleInterDyMFoam", "overInterDyMFoam"}),
    [](const auto& test) { return test.param.plain; });

} // namespace
