// SPDX-License-Identifier: GPL-3.0-or-later
// Turbulence sees the walls of all zones, and what is bounded stays so.

#include "physicsCases.H"
#include "seededDraws.H"

namespace
{

const boxMesh square{{-0.5}, {1, 1}, 0.1, allSides("fringe"), {0.3, 0.3}};

TEST(wallDistance, isTheTrueOneAsABodyMovesAndTurns)
{
    for (const int ranks : {1, 2})
    {
        boxMesh duct = channel;
        duct.sides = {"inlet", "outlet", "walls", "sides"};
        solverCase c(blockLayout().add(0, duct).add(1, square), {});
        const std::vector<triple> centres = cellCentres(c);
        const double angle = 0.3;
        c.settings.ranks = ranks;
        c.settings.steps = 3;
        c.settings.motion = turning({}, angle / 0.06);
        c.settings.controlDict =
            "functions { y { type writeWallDistance; libs (hostMocks); } }";
        writeStream(c);
        writeTurbulence(c, "kOmegaSST");
        EXPECT_FALSE(c.mustSolve().mentions("wall distance"));
        if (ranks > 1)
        {
            c.reconstruct("cellTypes yWall");
        }

        const std::vector<triple> y = c.values("yWall"),
                                  types = c.values("cellTypes");
        const auto turned = [](const triple& at, double by)
        {
            return triple{
                at[0] * std::cos(by) - at[1] * std::sin(by),
                at[0] * std::sin(by) + at[1] * std::cos(by)};
        };
        double worst = 0;
        for (std::size_t i = 0; i < y.size(); ++i)
        {
            const triple now = turned(centres[i], c.zones()[i] * angle),
                         inBody = turned(now, -angle);
            const double toBody = std::hypot(
                std::max(std::abs(inBody[0] + 0.5) - 0.3, 0.0),
                std::max(std::abs(inBody[1]) - 0.3, 0.0));
            worst = std::max(
                worst,
                types[i][0] == 2
                    ? 0
                    : std::abs(y[i][0] - std::min(toBody, now[1] + 1.5)));
        }
        EXPECT_LT(worst, 1e-9) << ranks;
    }
}

TEST(wallDistance, meshWaveIsWarnedOfAndSpalartAllmarasIsSolvedWithAnyOther)
{
    const auto greatest =
        [](const blockLayout& layout, const std::string& method)
    {
        solverCase c(layout, {});
        c.settings.viscosity = 1e-4;
        c.settings.timeStep = 0.05;
        c.settings.steps = method == "meshWave" ? 2 : 25;
        c.settings.fvSchemes =
            "divSchemes { div(phi,U) Gauss linearUpwind grad(U); }";
        c.settings.fvSolution = "PIMPLE { nOuterCorrectors 1; }";
        c.settings.controlDict =
            "writeInterval " + std::to_string(c.settings.steps) + ';';
        c.writeFlow(
            {1},
            fixedOn("inlet|sides", "(1 0 0)") + fixedOn("body", "(0 0 0)"),
            fixedOn("outlet", "0"));
        writeTurbulence(c, "SpalartAllmaras");
        method.empty()
            ? makeYardstick(c)
            : void(
                c.settings.fvSchemes += "wallDist { method " + method + "; }");
        const long nWarnings =
            countMentions(c.mustSolve(), "the wall distance of meshWave");
        EXPECT_EQ(nWarnings, method == "meshWave");
        return rangeOf(c, "nuTilda").second;
    };
    const blockLayout both = blockLayout().add(0, channel).add(1, square);
    const double single = greatest(
        framed(
            {-2.2, -0.8, -0.2, 2.2},
            {-1.5, -0.3, 0.3, 1.5},
            {14, 6, 24},
            {12, 6, 12},
            channel.sides),
        "");
    EXPECT_GT(single, 2 * 4e-4);
    EXPECT_NEAR(greatest(both, "overset") / single, 1, 0.05);
    EXPECT_NEAR(greatest(both, "Poisson") / single, 1, 0.2);
    greatest(both, "meshWave");
}

//- The model, the gap in cells, and by what part of a cell the floor lies off a face
using gapShape = std::tuple<const char*, int, double>;
class turbulentGap : public testing::TestWithParam<gapShape>
{
};

TEST_P(turbulentGap, hasTheSingleMeshsFlowRate)
{
    const auto [name, n, offset] = GetParam();
    const std::string model = name;
    const int nCells = n;
    const double height = 0.02 * n, cell = height / (n + offset),
                 top = height + 0.86;
    const sideNames sides{"inlet", "outlet", "walls", "sides"};
    const auto meanSpeed = [&](const blockLayout& layout)
    {
        solverCase c(layout, {});
        const std::vector<triple> centres = cellCentres(c);
        caseSettings& s = c.settings;
        s.viscosity = 2e-6;
        s.timeStep = 0.025;
        s.steps = 100;
        s.controlDict = "writeInterval 100;";
        s.fvSchemes = "divSchemes { div(phi,U) Gauss upwind; }";
        s.fvSolution =
            "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; smoother "
            "GaussSeidel; tolerance 1e-6; } } PIMPLE { nOuterCorrectors 1; }";
        c.writeFlow(
            {1},
            fixedOn("inlet", "(1 0 0)") + typedOn("sides", "slip")
                + fixedOn("body|walls", "(0 0 0)"),
            fixedOn("outlet", "0"));
        writeTurbulence(c, model);
        if (!c.zones().back())
        {
            makeYardstick(c);
        }
        c.mustSolve();

        const std::vector<triple> U = c.values("U");
        const double size = c.zones().back() ? cell : height / nCells;
        double flow = 0;
        for (std::size_t i = 0; i < U.size(); ++i)
        {
            // The first cell stands for all the fluid down to the floor
            const double y = centres[i][1];
            if (c.zones()[i] == c.zones().back()
                && std::abs(centres[i][0] - 1.9) < 0.01 && y > 0 && y < height)
            {
                flow += U[i][0] * (y < size ? y + size / 2 : size);
            }
        }
        return flow / height;
    };
    const blockLayout background = blockLayout().add(
        0, boxMesh{{1.4, top / 2}, {1.4, top / 2}, 0.04, sides});
    const double single = meanSpeed(framed(
        {0, 0.6, 2.2, 2.8},
        {0, height, height + 0.12, top},
        {15, 40, 15},
        {n, 4, 18},
        sides));
    const double ours = meanSpeed(framed(
        {0.28, 0.6, 2.2, 2.52},
        {height - (n + 4) * cell, height, height + 0.12, height + 0.44},
        {8, 40, 8},
        {n + 4, 4, 8},
        allSides("fringe"),
        1,
        background));
    std::cout << "flow over the single mesh's: " << ours / single << '\n';
    EXPECT_NEAR(ours / single, 1, 0.05);
}

std::vector<gapShape> gapShapes()
{
    std::vector<gapShape> shapes{
        {"kOmegaSST", 3, 0.3},
        {"kEpsilon", 5, -0.3},
        {"SpalartAllmaras", 8, 0}};
    for (int i = 0; nSetUps(0) && i < 27; ++i)
    {
        shapes.emplace_back(
            std::get<0>(shapes[i % 3]),
            std::get<1>(shapes[i / 3 % 3]),
            std::array{-0.4, 0.0, 0.4}[i / 9]);
    }
    return shapes;
}

INSTANTIATE_TEST_SUITE_P(seeded, turbulentGap, testing::ValuesIn(gapShapes()));

TEST(bounds, epsilonStaysPositiveAsAFrontAppearsInItsSolve)
{
    solverCase c(
        blockLayout()
            .add(0, boxMesh{{}, {0.75, 0.75}, 0.05, allSides("sides")})
            .add(
                1,
                boxMesh{
                    {0.01, -0.01},
                    {0.3, 0.3},
                    0.04,
                    allSides("fringe"),
                    {0.1, 0.1}}),
        {});
    c.settings.viscosity = 1e-6;
    c.settings.timeStep = 0.01;
    c.settings.steps = 4;
    c.settings.motion = sliding({0, -0.1});
    c.settings.fvSolution = "PIMPLE { turbOnFinalIterOnly no; }";
    c.writeFlow({}, typedOn("sides", "slip"));
    writeTurbulence(c, "kEpsilon");
    writeScalar(c, "k", "0 2 -2 0 0", "uniform 0.1");
    writeScalar(
        c,
        "epsilon",
        "0 2 -3 0 0",
        "uniform 1e-5",
        typedOn("body", "epsilonWallFunction; value $internalField"));
    EXPECT_FALSE(c.mustSolve().mentions("bounding"));

    // It starts at Cmu k^2 / epsilon
    EXPECT_LT(rangeOf(c, "nut").second, 1.1 * 90);
}

TEST(bounds, aTracerKeepsItsRangeWithNoList)
{
    for (const bool isUniform : {false, true})
    {
        solverCase c(
            blockLayout().add(0, channel).add(1, cylinderAt(-0.8)), {});
        c.settings.motion = sliding({isUniform ? -0.3 : 1});
        c.settings.timeStep = 0.04;
        c.settings.controlDict = "functions { s { type scalarTransport; libs "
                                 "(solverFunctionObjects); field s; D 0; } }";
        c.settings.fvSchemes = "divSchemes { div(phi,s) Gauss upwind; }";
        const auto front = [&](std::size_t, const triple& at)
        { return double(isUniform || at[1] > 0.6); };
        writeScalar(
            c, "s", "0 0 0 0 0", listed(cellCentres(c), "scalar", front));
        writeStream(c);
        c.mustSolve();
        EXPECT_GT(rangeOf(c, "s").first, isUniform - 1e-5);
        EXPECT_LT(rangeOf(c, "s").second, 1 + 1e-5);
    }
}

TEST(bounds, aHeavingBodyGivesNoSpikeInTheBlend)
{
    const double amplitude = 0.11;
    solverCase c(
        blockLayout()
            .add(0, boxMesh{{}, {0.5, 0.5}, 0.02, allSides("walls")})
            .add(1, ringMesh{{}, 0.12, 0.3, 10, 72, 2}),
        {"overInterDyMFoam"});
    caseSettings& s = c.settings;
    s.gravity = {0, -9.81};
    s.viscosity = 1e-5;
    s.motion = swaying({0, amplitude}, 7);
    s.timeStep = 0.0045;
    s.steps = 110;
    s.controlDict = "writeInterval 5;";
    s.fvSchemes = "divSchemes { div(rhoPhi,U) Gauss upwind; }";
    s.fvSolution = "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; smoother "
                   "GaussSeidel; tolerance 1e-7; } } PIMPLE { "
                   "nOuterCorrectors 1; momentumPredictor no; }";
    const auto water = [](std::size_t, const triple& at)
    { return std::clamp(0.5 - at[1] / 0.02, 0.0, 1.0); };
    c.writeFlow(
        {},
        typedOn("walls", "slip"),
        typedOn("(body|wall).*", "fixedFluxPressure; value uniform 0"));
    writeScalar(
        c, "alpha.water", "0 0 0 0 0", listed(cellCentres(c), "scalar", water));
    EXPECT_LT(courantJump(c.mustSolve(), 6), 2);

    // The cause was a momentum diagonal that lost its inertia, rho / dt
    for (const std::string& time : c.times())
    {
        EXPECT_GT(rangeOf(c, "rAU", 1, time).first, 0) << time;
        EXPECT_LT(rangeOf(c, "rAU", 1, time).second, 2.5 * s.timeStep) << time;
    }
}

TEST(bounds, aSteadySolverWhoseMeshHasMovedOnceCarriesItsTurbulence)
{
    solverCase c(
        blockLayout().add(0, channel).add(1, cylinderAt(0)),
        {"overSimpleFoam"});
    c.settings.motion = sliding({});
    c.settings.ourKeys = "blendCells 2;";
    c.settings.timeStep = 1;
    c.settings.steps = 3;
    c.settings.fvSchemes = "ddtSchemes { default steadyState; } divSchemes { "
                           "div(phi,U) Gauss upwind; }";
    c.settings.fvSolution =
        "relaxationFactors { fields { p 0.3; } equations { \".*\" 0.7; } }";
    writeStream(c);
    writeTurbulence(c, "kEpsilon");
    EXPECT_TRUE(c.mustSolve().mentions("of them are blended"));
    EXPECT_GT(rangeOf(c, "epsilon").first, 0);
}

TEST(quietLog, aTurbulentMovingRunPrintsUnderTwoLinesAStep)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
    c.settings.motion = swaying({0, 0.3}, 3);
    c.settings.steps = 40;
    c.settings.viscosity = 1e-5;
    c.settings.controlDict = "writeInterval 40;";
    c.settings.fvSchemes = "divSchemes { div(phi,U) Gauss upwind; }";
    writeStream(c);
    writeTurbulence(c, "kOmegaSST");
    const commandResult log = c.mustSolve();
    std::cout << countMentions(log, "\nbfeccOverset") << " lines\n";
    EXPECT_LE(countMentions(log, "\nbfeccOverset"), 2 * 40);
    EXPECT_EQ(countMentions(log, " acceptors: "), 41);
    for (const char* text : {"wins over", "narrow gap", "free surface"})
    {
        EXPECT_FALSE(log.mentions(text)) << text;
    }
}

} // namespace
