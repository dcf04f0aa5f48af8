// SPDX-License-Identifier: GPL-3.0-or-later
// In a closed domain, the level of the pressure changes nothing else.

#include "commonCases.H"

#include <sstream>

namespace
{

using pressureLevel = bothModes;
IN_BOTH_MODES(pressureLevel);

struct closedFlow
{
    std::vector<triple> U, p;

    //- Of each pressure solve
    std::vector<double> residuals;
};

closedFlow solveClosed(
    caseSettings settings, double initialLevel, const std::string& entries)
{
    settings.fvSolution = entries;
    solverCase c(
        blockLayout().add(0, closedBox).add(1, squareAt(-0.2, 0.02)), settings);
    c.writeFlow({}, "", "", initialLevel);
    std::istringstream log(c.mustSolve().output);

    closedFlow flow{c.values("U"), c.values("p"), {}};
    const std::string label = "for p, Initial residual = ";
    for (std::string line; std::getline(log, line);)
    {
        if (const std::size_t at = line.find(label); at != std::string::npos)
        {
            flow.residuals.push_back(std::stod(line.substr(at + label.size())));
        }
    }
    return flow;
}

void expectSame(const closedFlow& flow, const closedFlow& plain)
{
    EXPECT_LT(distance(flow.U, plain.U), 1e-7);
    ASSERT_EQ(flow.residuals.size(), 10U * 2 * 2);
    for (std::size_t i = 0; i < flow.residuals.size(); ++i)
    {
        EXPECT_NEAR(flow.residuals[i] / plain.residuals[i], 1, 1e-2) << i;
    }
}

TEST_P(pressureLevel, changesNeitherTheFlowNorTheResiduals)
{
    settings.motion = turning({-0.2, 0.02}, 1);
    const closedFlow plain = solveClosed(settings, 0, "");
    for (const double initialLevel : {1e5, 0.0})
    {
        const closedFlow high =
            solveClosed(settings, initialLevel, "PIMPLE { pRefValue 1e5; }");
        expectSame(high, plain);
        EXPECT_NEAR(high.p[0][0], 1e5, 1e-5);
    }
}

TEST_P(pressureLevel, staysWhereItIsWhileABodyCoversTheReferenceCell)
{
    // That cell lies just ahead of the body
    settings.motion = sliding({1});
    const std::string pin = "PIMPLE { pRefCell 530; pRefValue ";
    const closedFlow plain = solveClosed(settings, 0, pin + "0; }");
    const closedFlow high = solveClosed(settings, 1e5, pin + "1e5; }");
    expectSame(high, plain);
    EXPECT_NEAR(high.p[0][0] - plain.p[0][0], 1e5, 1e-4);
}

TEST_P(pressureLevel, isThatOfThePinnedEquation)
{
    // It reads a block of its own, beside PIMPLE's
    settings.solver = "overPotentialFoam";
    if (!hasProgram(settings.solver))
    {
        GTEST_SKIP() << settings.solver << " is not installed";
    }
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
    c.settings.solver += " -writePhi -writep";
    c.settings.fvSchemes = "fluxRequired { p; }";
    c.settings.fvSolution =
        "PIMPLE { PhiRefValue 3.01; } potentialFlow { nNonOrthogonalCorrectors "
        "2;"
        "PhiRefCell 0; PhiRefValue 3; pRefCell 0; pRefValue 70; }";
    c.writeFlow(
        {},
        fixedOn("inlet|outlet|sides", "(1 0 0)") + fixedOn("body", "(0 0 0)"));
    const commandResult log = c.mustSolve();
    EXPECT_NEAR(c.values("Phi", "0")[0][0], 3, 1e-9);
    EXPECT_FALSE(log.mentions("equation for Phi has sources"));

    // The source of p is no flux, so its value has to be guessed
    EXPECT_NEAR(c.values("p", "0")[0][0], 70, 1e-9);
    EXPECT_TRUE(log.mentions("equation for p has sources"));
}

TEST(pressureInHoles, drivesNoFlowThroughSkewedCells)
{
    // The holes keep the old level, while the outlet sets the new one
    caseSettings settings;
    settings.ourKeys = "fillHoles off;";
    settings.fvSolution = "PIMPLE { nNonOrthogonalCorrectors 8; }";
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
    c.mustRun("sed -i -E '0,/^edges \\(/s//edges (arc 0 1 (0 -2.1 -0.5) arc 4 "
              "5 (0 -2.1 0.5) /' "
              "system/blockMeshDict; blockMesh");
    c.writeFlow({}, fixedOn("inlet|sides", "(0 0 0)"), fixedOn("outlet", "1"));
    c.mustSolve();
    const std::vector<triple> U = c.values("U");
    EXPECT_LT(distance(U, std::vector<triple>(U.size())), 1e-4);
}

} // namespace
