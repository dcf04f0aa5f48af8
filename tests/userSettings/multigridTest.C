// SPDX-License-Identifier: GPL-3.0-or-later
// With GAMG in fvSolution, the pressure's iterations do not grow with the mesh.

#include "commonCases.H"
#include "iterations.H"

#include <cstdlib>
#include <numeric>

namespace
{

const char* const useMultigrid =
    "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; smoother GaussSeidel; "
    "relTol 1e-6; tolerance 1e-13; } }";

struct outcome
{
    commandResult log;
    triple force;

    long count(const std::string& text) const
    {
        return countMentions(log, text);
    }

    double meanIterations() const
    {
        const std::vector<double> counts = iterationsOf(log, "p");
        return std::accumulate(counts.begin(), counts.end(), 0.0)
               / double(counts.size());
    }
};

class multigrid : public testing::Test
{
protected:
    caseSettings settings;

    multigrid()
    {
        settings.steps = 3;
        settings.motion = sliding({0.6, 0.3});
        settings.fvSolution =
            useMultigrid + std::string("PIMPLE { nOuterCorrectors 1; }");
        settings.controlDict = logForces;
    }

    //- A cylinder in thin layers. before comes ahead of the solver's name.
    outcome tow(bool isClosed, int refinement, const std::string& before = "")
    {
        boxMesh outer = isClosed ? closedBox : channel;
        outer.spacing /= refinement;
        const ringMesh ring{
            {0, 0.013}, 0.3, 1, 14 * refinement, 44 * refinement, 20};
        solverCase c(blockLayout().add(0, outer).add(1, ring), settings);
        c.settings.timeStep /= refinement;
        c.settings.controlDict +=
            "writeInterval " + std::to_string(settings.steps) + ';';
        c.settings.solver = before + settings.solver;
        isClosed ? c.writeFlow({}) : writeStream(c);
        const commandResult log = c.mustSolve();
        return {log, c.forces().back()};
    }

    void SetUp() override
    {
        // Allwmake installs hypre only on Debian
        if (scratchFolder()
                .run("[[ $BFECC_FOAM == debian || "
                     "-f $FOAM_USER_LIBBIN/libbfeccHypre.so ]]")
                .status)
        {
            GTEST_SKIP() << "this build has no hypre";
        }
    }
};

TEST_F(multigrid, iterationsHardlyGrowAtSixteenTimesTheCells)
{
    // Enough solves for one iteration more or less not to decide
    settings.steps = 7;
    for (const bool isClosed : {false, true})
    {
        for (const int ranks : {1, 2})
        {
            settings.ranks = ranks;
            const outcome coarse = tow(isClosed, 1), fine = tow(isClosed, 4);
            std::cout << coarse.meanIterations() << " to "
                      << fine.meanIterations() << " iterations\n";
            EXPECT_LT(fine.meanIterations(), 1.3 * coarse.meanIterations());
            EXPECT_LT(fine.meanIterations(), 10);
            EXPECT_FALSE(fine.log.mentions("each zone"));

            // v2606's banner has a warning of its own
            const std::string& log = fine.log.output;
            EXPECT_EQ(
                log.substr(log.find("Create time")).find("Warning"), log.npos);
        }
    }
}

TEST_F(multigrid, givesTheAnswerOfAnyOtherSolverAndKeepsItsHierarchy)
{
    settings.steps = 12;
    for (const bool isClosed : {false, true})
    {
        caseSettings& s = settings;
        const std::string own = s.fvSolution;
        const outcome spanning = tow(isClosed, 1);
        EXPECT_GE(spanning.count("a new hierarchy"), 1);
        EXPECT_LE(spanning.count("a new hierarchy"), 4);

        s.fvSolution = "PIMPLE { nOuterCorrectors 1; }";
        const triple plain = tow(isClosed, 1).force;
        EXPECT_LT(distance(spanning.force, plain), 1e-5 * distance(plain, {}));
        s.fvSolution = own;
    }
}

TEST_F(multigrid, worksWithoutHypreAndSaysWhatItLacks)
{
    if (std::getenv("PSTREAM_PATHS"))
    {
        GTEST_SKIP() << "conda's programs have the library's path inside them";
    }
    const triple expected = tow(false, 1).force;
    const outcome lacking = tow(
        false, 1, ": > libbfeccHypre.so; LD_LIBRARY_PATH=.:$LD_LIBRARY_PATH ");
    EXPECT_EQ(lacking.count("libhypre-dev"), 1);
    EXPECT_LT(distance(lacking.force, expected), 1e-4);

    settings.ourKeys = "spanningMultigrid off;";
    EXPECT_FALSE(tow(false, 1).log.mentions("hypre"));
}

TEST_F(multigrid, fallsBackWhereItDoesNotConverge)
{
    // Negative diffusion makes the matrix indefinite
    settings.solver = "FOAM_SIGFPE=false overLaplacianDyMFoam";
    settings.viscosity = -10;
    settings.steps = 1;
    settings.controlDict = "";
    settings.fvSolution = "solvers { T { solver GAMG; smoother DILU; tolerance "
                          "1e-13; maxIter 60; } }";
    solverCase c(
        blockLayout().add(0, closedBox).add(1, cylinderAt(0)), settings);
    writeTemperature(c, fixedOn("body", "1"));
    EXPECT_TRUE(c.solve().mentions("each zone's own goes on; 1 times"));
}

TEST_F(multigrid, isNotSetUpWhereDiluIsLessWork)
{
    // Little diffuses in a step, so the matrix is nearly diagonal
    settings.solver = "overLaplacianDyMFoam";
    settings.viscosity = 1e-3;
    settings.controlDict = "";
    settings.fvSolution =
        "solvers { T { solver GAMG; smoother GaussSeidel; tolerance 1e-6; } }";
    solverCase c(
        blockLayout().add(0, closedBox).add(1, cylinderAt(0)), settings);
    writeTemperature(c, fixedOn("body", "1"));
    const commandResult log = c.mustSolve();
    EXPECT_TRUE(log.mentions("BoomerAMG"));
    EXPECT_FALSE(log.mentions("a new hierarchy"));
    EXPECT_EQ(countMentions(log, "DILUPBiCGStab"), settings.steps);

    settings.fvSolution += "solvers { T { maxIter 2; } }";
    solverCase limited(
        blockLayout().add(0, closedBox).add(1, cylinderAt(0)), settings);
    writeTemperature(limited, fixedOn("body", "1"));
    EXPECT_TRUE(limited.mustSolve().mentions("a new hierarchy"));
}

TEST_F(multigrid, isRecommendedOnceWhereItWouldPay)
{
    settings.steps = 9;
    const std::string advice = "would be much faster";
    EXPECT_EQ(tow(false, 2).count(advice), 0);
    settings.fvSolution = "PIMPLE { nOuterCorrectors 1; }";
    EXPECT_EQ(tow(false, 2).count(advice), 1);
    settings.fvSolution += "solvers { \"p(_rgh)?(Final)?\" { relTol 0.5; } }";
    EXPECT_EQ(tow(false, 1).count(advice), 0);
}

} // namespace
