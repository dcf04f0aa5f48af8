// SPDX-License-Identifier: GPL-3.0-or-later
// Several stages change the pressure's flux, each once and the right way round.

#include "physicsCases.H"

TEST(pressureFlux, aCorrectorChangesNothingInAGapBeforeAFreeOutlet)
{
    // The scheme corrects nothing, so a further corrector solves the same
    // equation
    std::vector<std::vector<triple>> found;
    for (const std::string correctors : {"0", "2"})
    {
        solverCase c(
            blockLayout()
                .add(0, channel)
                .add(1, ringMesh{{0, -1.1}, 0.3, 1, 14, 44}),
            {});
        c.settings.steps = 3;
        c.settings.fvSchemes =
            "laplacianSchemes { default Gauss linear uncorrected; }";
        c.settings.fvSolution =
            "PIMPLE { nNonOrthogonalCorrectors " + correctors + "; }";
        c.writeFlow(
            {1},
            fixedOn("inlet|sides", "(1 0 0)") + fixedOn("body", "(0 0 0)"));
        EXPECT_TRUE(c.mustSolve().mentions("narrow gaps"));
        found.push_back(c.values("U"));
    }
    EXPECT_LT(distance(found[0], found[1]), 1e-6);
}

TEST(pressureFlux, mfbiKeepsContinuityInAnEquationOfTheOtherSign)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
    c.settings.steps = 1;
    c.settings.ourKeys = "method mfbi;";
    c.settings.controlDict =
        "functions { mock { type projectTheOtherWay; libs (hostMocks); } }";
    writeStream(c);
    const std::string log = c.mustSolve().output;
    EXPECT_GT(std::stod(log.substr(log.find("Amended by") + 10)), 1e-5);
    EXPECT_LT(std::stod(log.substr(log.find(", divergence") + 12)), 1e-5);
}
