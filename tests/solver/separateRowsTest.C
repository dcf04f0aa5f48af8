// SPDX-License-Identifier: GPL-3.0-or-later
// Donors kept beside the matrix must give the equations of donors in it.

#include "caseFolder.H"

#include <gtest/gtest.h>

namespace
{

class separateRowsTest : public testing::Test, public caseFolder
{
protected:
    //- A command that adds entries to a field's solver in the case c
    static std::string choose(const std::string& field, const std::string& keys)
    {
        return "echo 'solvers { \"" + field + "(Final)?\" { " + keys
               + " } }' >> c/system/fvSolution\n";
    }

    void solveReference(const std::string& keys)
    {
        vortex(
            "inMatrix",
            24,
            "bfecc",
            "useInterpolation inMatrix bfecc 'separateRows off' " + keys);
    }

    double departure() const
    {
        return largestDifference(latest("inMatrix", "U"), latest("c", "U"));
    }

    bool logSays(const std::string& words) const
    {
        return solverLog("c").find(words) != std::string::npos;
    }
};

TEST_F(separateRowsTest, givesTheSameFlow)
{
    for (const std::string keys :
         {"", "'conserveMass off'", "'connectivity native'"})
    {
        solveReference(keys);
        for (const int ranks : {1, 3})
        {
            vortex("c", 24, "bfecc", "useInterpolation c bfecc " + keys, ranks);
            EXPECT_LT(departure(), 1e-7) << keys << " on " << ranks;
        }
    }
}

TEST_F(separateRowsTest, residualsDoNotDependOnTheFieldsLevel)
{
    // A wrong row sum would shrink them here by about the level, 1e5
    const auto firstResidual = [&](const std::string& choice)
    {
        shell(
            "vortexCase c 24 bfecc 'stepCount 1' 'finalTime 0.01' "
            "'solverTolerance 1e-6'\n"
            "useInterpolation c bfecc 'conserveMass off' 'separateRows "
            + choice + R"('
            echo 'PIMPLE { pRefValue 1e5; }' >> c/system/fvSolution
            echo 'internalField uniform 1e5;' >> c/0/p
            solve c)");
        return numbersAfter(solverLog("c"), "for p, Initial residual = ").at(0);
    };
    EXPECT_NEAR(firstResidual("on") / firstResidual("off"), 1, 1e-3);
}

TEST_F(separateRowsTest, worksWithEveryLinearSolver)
{
    const std::string open = "'conserveMass off'";
    solveReference(open);
    for (const char* keys :
         {"solver GAMG; smoother GaussSeidel;",
          "solver GAMG; smoother DILU; agglomerator algebraicPair;",
          "preconditioner { preconditioner GAMG; smoother DILU; }",
          "solver PBiCG;"})
    {
        vortex(
            "c",
            24,
            "bfecc",
            "useInterpolation c bfecc " + open + '\n' + choose("p", keys)
                + choose("U", "solver smoothSolver; smoother symGaussSeidel;"),
            2);
        EXPECT_LT(departure(), 1e-7) << keys;
    }
    EXPECT_TRUE(logSays("PBiCGStab solves p in place of PBiCG"));
}

TEST_F(separateRowsTest, otherSolversGetTheDonorsInTheMatrix)
{
    const std::string coupled = choose(
        "U",
        "type coupled; solver PBiCICG; tolerance (1e-10 1e-10 1); relTol (0 0 "
        "0);");
    if (attempt("vortexCase c 24 leastSquares\n" + coupled + "solve c").status
        != 0)
    {
        GTEST_SKIP() << "this release has no coupled solver for overset fields";
    }
    vortex(
        "c",
        24,
        "bfecc",
        coupled + "useInterpolation c bfecc 'separateRows off'");
    shell("mv c inMatrix");

    vortex("c", 24, "bfecc", coupled);
    EXPECT_TRUE(logSays("separateRows is off from here on"));
    EXPECT_LT(departure(), 1e-7);
}

TEST_F(separateRowsTest, worksWithScheduledAndPolledExchanges)
{
    solveReference("");

    // Not 'blocking': v2412 fails with it, in stock cases too
    for (const std::string setting :
         {"commsType scheduled", "nPollProcInterfaces 2"})
    {
        vortex(
            "c",
            24,
            "bfecc",
            "echo 'OptimisationSwitches { " + setting
                + "; }' >> c/system/controlDict",
            2);
        EXPECT_LT(departure(), 1e-7) << setting;
    }
}

} // namespace
