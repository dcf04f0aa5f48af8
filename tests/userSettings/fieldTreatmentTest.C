// SPDX-License-Identifier: GPL-3.0-or-later
// Each field is interpolated as the solver needs it, whatever the lists say.

#include "commonCases.H"

#include <algorithm>

namespace
{

using fieldTreatment = bothModes;
IN_BOTH_MODES(fieldTreatment);

TEST_P(fieldTreatment, noListLeavesOutWhatTheSolverNeeds)
{
    settings.motion = sliding({1});
    settings.fvSolution =
        "PIMPLE { nOuterCorrectors 1; momentumPredictor no; }";
    const auto towed = [&](const std::string& list, const std::string& notice)
    {
        solverCase c(
            blockLayout().add(0, channel).add(1, squareAt(-0.5, 0)), settings);
        c.settings.fvSchemes = list;
        writeStream(c, 0);
        EXPECT_TRUE(c.mustSolve().mentions(notice)) << list;
        return c.values("U");
    };
    const std::vector<triple> plain = towed("", "\nEnd");
    EXPECT_EQ(
        distance(
            plain,
            towed(
                "oversetInterpolationRequired { k; omega; nut; }",
                "oversetInterpolationRequired in fvSchemes has no effect")),
        0);
    EXPECT_EQ(
        distance(
            plain,
            towed(
                "oversetInterpolationSuppressed { U; p; \"(A|H)\\(U\\)\"; }",
                "H(U) is interpolated, though")),
        0);
}

TEST_P(fieldTreatment, aMotionSolverMovesOnlyTheBodysMesh)
{
    struct motion
    {
        std::string solver, field, type, dimensions, zero, atBody;
    };
    const std::string perSecond = "0 1 -1 0 0";
    settings.steps = 4;
    for (const motion& m : std::vector<motion>{
             {"velocityLaplacian",
              "pointMotionU",
              "Vector",
              perSecond,
              "(0 0 0)",
              "(1 0 0)"},
             {"velocityComponentLaplacian",
              "pointMotionUx",
              "Scalar",
              perSecond,
              "0",
              "1"},
             {"displacementLaplacian",
              "pointDisplacement",
              "Vector",
              "0 1 0 0 0",
              "(0 0 0)",
              "(0.08 0 0)"}})
    {
        settings.motion =
            "motionSolver " + m.solver + "; component x; diffusivity uniform;";
        solverCase c(
            blockLayout().add(0, channel).add(1, cylinderAt(0)), settings);
        writeStream(c);
        c.writeField(
            m.field,
            "point" + m.type + "Field",
            m.dimensions,
            "uniform " + m.zero,
            fixedOn("inlet|outlet|sides", m.zero) + fixedOn("body", m.atBody)
                + typedOn("fringe", "zeroGradient; patchType overset"));
        c.mustSolve();
        c.mustRun("postProcess -func writeCellCentres -time 0,0.08");

        std::vector<triple> expected = c.values("C", "0");
        for (std::size_t i = 0; i < expected.size(); ++i)
        {
            expected[i][0] += 0.08 * c.zones()[i];
        }
        EXPECT_LT(distance(c.values("C"), expected), 1e-6) << m.solver;
    }
}

TEST_P(fieldTreatment, coefficientsStayPositiveAtAPorousZone)
{
    settings.motion = turning({0.01, 0.02}, 1);
    solverCase c(
        blockLayout().add(0, closedBox).add(1, squareAt(0.01, 0.02, 20)),
        settings);
    c.writeFlow({});
    c.writeDictionary(
        "system/topoSetDict",
        "actions ({ name dense; type cellSet; action new; source boxToCell; "
        "box (0.6 -9 -9) (9 9 9); } { name dense; type cellSet; action subset; "
        "source zoneToCell; zone zone0; } { name dense; type cellZoneSet; "
        "action new; source setToCellZone; set dense; });");
    c.writeDictionary(
        "constant/fvOptions",
        "dense { type explicitPorositySource; explicitPorositySourceCoeffs { "
        "selectionMode cellZone; cellZone dense; type DarcyForchheimer; "
        "d (1e8 1e8 1e8); f (0 0 0); coordinateSystem { origin (0 0 0); "
        "e1 (1 0 0); e2 (0 1 0); } } }");
    c.mustRun("topoSet");
    c.mustSolve();

    // The corners of the body move at 0.35
    EXPECT_LT(c.largestDistanceOfUFrom({}), 0.7);

    // Later releases do not write it
    for (const std::string& time : c.times())
    {
        if (std::filesystem::exists(c.path() / time / "rAU"))
        {
            const std::vector<triple> rAU = c.values("rAU", time);
            EXPECT_GT(std::min_element(rAU.begin(), rAU.end())->front(), 0);
        }
    }
}

TEST_P(fieldTreatment, distributedDILUGivesTheSameFlow)
{
    settings.steps = 2;
    settings.ranks = 2;
    const auto flowWith = [&](const std::string& preconditioner)
    {
        solverCase c(
            blockLayout().add(0, closedBox).add(1, squareAt(0, 0)), settings);
        c.settings.motion = turning({}, 1);
        c.settings.fvSolution =
            "solvers { \"p(_rgh)?(Final)?\" { preconditioner " + preconditioner
            + "; } }";
        c.writeFlow({});
        const commandResult result = c.solve();
        const bool isUnknown = result.mentions("Unknown");
        EXPECT_TRUE(result.status == 0 || isUnknown) << result.output;
        return result.status == 0 ? c.values("U") : std::vector<triple>();
    };
    const std::vector<triple> distributed = flowWith("distributedDILU");
    if (distributed.empty())
    {
        GTEST_SKIP() << "this OpenFOAM has no distributedDILU";
    }
    EXPECT_LT(distance(distributed, flowWith("DILU")), 1e-7);
}

} // namespace
