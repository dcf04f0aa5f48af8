// SPDX-License-Identifier: GPL-3.0-or-later
// Narrow gaps are solved, closed gaps are tight, and pockets have a level.

#include "gapCases.H"

#include <cmath>
#include <utility>

namespace
{

//- 2.2 by 0.7, on the floor y = 0
const boxMesh duct{
    {0, 0.35}, {1.1, 0.35}, 0.1, {"inlet", "outlet", "walls", "walls"}};

//- It comes through the ceiling, and ends at this height
boxMesh gateAt(double x, double height, double halfThickness = 0.15)
{
    return {
        {x, height + 0.6},
        {halfThickness + 0.42, 1.02},
        0.06,
        allSides("fringe"),
        {halfThickness, 0.6}};
}

caseSettings viscous()
{
    caseSettings settings;
    settings.viscosity = 0.05;
    settings.timeStep = 0.04;
    settings.controlDict = logForces;
    return settings;
}

void drive(const solverCase& c)
{
    c.writeFlow({}, "", fixedOn("inlet", "1") + fixedOn("outlet", "0"));
}

TEST(gap, aCylinderNearAWallFeelsTheForceOfCreepingFlow)
{
    // Each mesh is the finer one in turn
    constexpr double start = 0.45, fine = 0.05, viscosity = 5;
    for (const auto& [below, round] :
         {std::pair(0.125, fine), std::pair(fine, 0.1)})
    {
        caseSettings settings;
        settings.viscosity = viscosity;
        settings.timeStep = 0.0125;
        settings.steps = 30;
        settings.motion = sliding({0, -1});
        settings.controlDict = logForces + std::string("writeInterval 30;");
        settings.fvSolution = "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; "
                              "smoother GaussSeidel; relTol 0.01; } } "
                              "PIMPLE { nCorrectors 12; }";

        // Its cells are even round the gap, and grow towards boundaries far
        // away
        boxMesh far{{0, 6}, {10, 6}, below, {"open", "open", "wall", "open"}};
        const int even = int(std::lround(1 / below));
        far.counts = {3 * even + 32, even + 24, 1};
        std::ostringstream grading;
        grading << "((8.5 16 " << below / 1.5 << ") (3 " << 3 * even
                << " 1) (8.5 16 " << even * 1.5 << ")) ((1 " << even
                << " 1) (11 24 " << even * 1.5 << ")) 1";
        far.grading = grading.str();
        solverCase c(
            blockLayout().add(0, far).add(
                1,
                ringMesh{
                    {0.013, 1 + start},
                    1,
                    2.2,
                    int(std::lround(1.2 / round)),
                    4 * int(1.6 / round)}),
            settings);
        c.writeFlow({}, "", fixedOn("open", "0"));
        c.mustSolve();

        // From Jeffrey and Onishi (1981), once the start is forgotten
        const std::vector<triple> forces = c.forces();
        ASSERT_EQ(forces.size(), 30U);
        for (std::size_t i = 7; i < forces.size(); ++i)
        {
            const double gap = start - double(i + 1) * settings.timeStep;
            const double xi = std::acosh(1 + gap);
            const double ratio = forces[i][1] * (xi - std::tanh(xi))
                                 / (4 * M_PI * viscosity * 2 * halfDepth);
            std::cout << gap / fine << " cells: " << ratio << '\n';
            EXPECT_NEAR(ratio, 1, gap > 3.9 * fine ? 0.05 : 0.12) << gap;
            EXPECT_GT(forces[i][1], forces[i - 1][1]) << gap;
        }
    }
}

TEST(gap, theForceKeepsItsSignThroughContact)
{
    solverCase c(
        blockLayout()
            .add(
                0,
                boxMesh{
                    {0, 1},
                    {1.2, 1},
                    0.1,
                    {"walls", "walls", "walls", "outlet"}})
            .add(1, ringMesh{{0.02, 0.6}, 0.4, 0.9, 10, 48}),
        viscous());
    c.settings.timeStep = 0.02;
    moveAlong(c, thereAndBack({0, -0.3}, 15, 0, 15));
    c.writeFlow({}, "", fixedOn("outlet", "0"));
    const commandResult log = c.mustSolve();
    EXPECT_EQ(
        countMentions(log, "between zones 0 and 1 closes at time 0.16"), 1)
        << log.output;
    EXPECT_EQ(countMentions(log, "between zones 0 and 1 "), 2);
    EXPECT_EQ(countMentions(log, " opens at time 0.46"), 1);

    // Lubrication at half a cell bounds it. The jolt of turning round is left
    // out.
    const double bound = 3 * std::sqrt(2) * M_PI * 0.05
                         * std::pow(0.4 / 0.025, 1.5) * 2 * halfDepth;
    const std::vector<triple> forces = c.forces();
    for (std::size_t i = 2; i < forces.size(); ++i)
    {
        const double against = i < 15 ? forces[i][1] : -forces[i][1];
        EXPECT_TRUE(i == 15 || i == 16 || (against > 0 && against < bound))
            << i << ": " << against;
    }
    const std::vector<triple> shown = c.values("oversetGap", "0.3");
    EXPECT_GT(std::count(shown.begin(), shown.end(), triple{2}), 8);
    EXPECT_GT(std::count(shown.begin(), shown.end(), triple{1}), 4);
}

TEST(gap, aThinShutGateHoldsBackPressureAndHeat)
{
    for (const double halfThickness : {0.02, 0.06})
    {
        solverCase c(
            blockLayout().add(0, duct).add(
                1, gateAt(0.03, -0.05, halfThickness)),
            viscous());
        c.settings.steps = 25;
        drive(c);
        writeTemperature(c, fixedOn("inlet", "1") + fixedOn("outlet", "0"));
        c.mustSolve();
        EXPECT_LT(std::abs(flowThrough(c, "outlet", "1")), 1e-8);
        EXPECT_NEAR(
            c.forces().back()[0] / (0.7 * 2 * halfDepth), 1.2 / 0.7, 0.02);

        c.mustRun("rm -r 0.* 1");
        c.settings.solver = "overLaplacianDyMFoam";
        c.settings.timeStep = 1e5;
        c.settings.steps = 3;
        c.settings.controlDict = "";
        c.mustSolve();
        const std::vector<triple> T = c.values("T");
        EXPECT_NEAR(T[5][0], 1, 1e-5);
        EXPECT_NEAR(T[16][0], 0, 1e-5);
    }
}

TEST(gap, aPocketThatIsPumpedIntoIsReportedOnceAndTheRunGoesOn)
{
    for (const char* solver : {"", "solver GAMG; smoother GaussSeidel;"})
    {
        solverCase c(
            blockLayout().add(0, duct).add(1, gateAt(0.03, 0.2)), viscous());
        c.settings.fvSolution =
            "solvers { \"p(_rgh)?(Final)?\" { " + std::string(solver) + " } }";
        std::vector<triple> path = thereAndBack({0, -0.24}, 6, 6, 6);
        path.resize(path.size() + 6, triple{});
        moveAlong(c, path);
        c.writeFlow({}, fixedOn("inlet", "(0.1 0 0)"), fixedOn("outlet", "0"));
        const commandResult log = c.mustSolve();
        EXPECT_EQ(countMentions(log, "is squeezed or stretched"), 1)
            << log.output;

        // The inflow and all that the gate displaces leave through one cell
        EXPECT_LT(c.largestDistanceOfUFrom({}), 1.5 * (0.07 + 0.3) / 0.06);
        EXPECT_NEAR(
            flowThrough(c, "outlet", "0.96") / (0.07 * 2 * halfDepth), 1, 0.05);
    }
}

TEST(gap, eachHalfOfAClosedBoxKeepsItsOwnPressure)
{
    boxMesh box = duct;
    box.sides = allSides("walls");
    solverCase c(
        blockLayout().add(0, box).add(1, gateAt(0.03, -0.05)), viscous());
    const std::vector<triple> centres = cellCentres(c);
    c.settings.fvSolution = "PIMPLE { pRefValue 2; }";
    c.writeFlow({});
    c.writeField(
        "p",
        "volScalarField",
        "0 2 -2 0 0",
        listed(
            centres,
            "scalar",
            [](std::size_t, const triple& x) { return x[0] < 0 ? 1.0 : 5.0; }),
        "");
    const commandResult log = c.mustSolve();
    EXPECT_TRUE(log.mentions("level of its own: 1"));
    EXPECT_FALSE(log.mentions("squeezed"));
    EXPECT_NEAR(c.values("p")[3][0], 2, 1e-6);
    EXPECT_NEAR(c.values("p")[20][0], 5, 1e-6);
    EXPECT_LT(c.largestDistanceOfUFrom({}), 1e-6);
}

TEST(gap, neitherRanksNorARestartWhileShutChangeTheAnswer)
{
    const auto run = [](int ranks, int pause)
    {
        solverCase c(
            blockLayout().add(0, duct).add(1, gateAt(0.03, 0.17)), viscous());
        c.settings.ranks = ranks;
        c.settings.fvSolution = "solvers { \".*\" { tolerance 1e-12; } "
                                "\"p(_rgh)?(Final)?\" { tolerance 1e-12; } }";
        moveAlong(c, thereAndBack({0.03, -0.21}, 6, 0, 6));
        drive(c);
        const int steps = std::exchange(c.settings.steps, pause);
        c.mustSolve();
        c.settings.steps = steps;
        if (pause < steps)
        {
            EXPECT_TRUE(c.mustSolve().mentions("is closed at time 0.24"));
        }
        if (ranks > 1)
        {
            c.reconstruct();
        }
        std::vector<triple> types;
        for (const std::string& time : c.times())
        {
            const std::vector<triple> now = c.values("cellTypes", time);
            types.insert(types.end(), now.begin(), now.end());
        }
        return std::pair(types, c.forces());
    };
    const auto [types, forces] = run(1, 12);
    for (const auto& [ranks, pause] :
         {std::pair(1, 6), std::pair(2, 6), std::pair(4, 12)})
    {
        const auto other = run(ranks, pause);
        EXPECT_EQ(distance(types, other.first), 0) << ranks;
        EXPECT_LT(distance(forces, other.second), 1e-6) << ranks;
    }
}

TEST(gap, aCopyOfTheLobePumpDeliversItsDisplacement)
{
    // The flow repeats after a sixth of a turn
    const scratchFolder folder;
    const std::string output =
        folder
            .mustRun("cp -r $BFECC_DIR/tutorials/lobePump/. .; "
                     "sed -i 's/^endTime .*/endTime 0.168;/' "
                     "system/controlDict; ./Allrun")
            .output;
    const auto figureAfter = [&](const std::string& lead)
    { return std::stod(output.substr(output.find(lead) + lead.size())); };
    EXPECT_NEAR(figureAfter("inlet:"), 1, 0.05) << output;
    EXPECT_NEAR(figureAfter("outlet:"), 1, 0.05);
}

} // namespace
