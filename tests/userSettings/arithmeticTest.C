// SPDX-License-Identifier: GPL-3.0-or-later
// Solvers come out right though OpenFOAM is miscompiled, or the log says so.

#include "commonCases.H"

namespace
{

const triple obliqueStream{1, 0.3};

//- Tilted, stretched cells, in which fvc::reconstruct needs a whole tensor
class obliqueCase : public solverCase
{
    static blockLayout tiltedCells()
    {
        boxMesh box{{}, {0.5, 0.5}, 1, allSides("inlet"), {}, 30};
        box.counts = {10, 40, 1};
        return blockLayout().add(0, box);
    }

public:
    explicit obliqueCase(const std::string& solver)
        : solverCase(tiltedCells(), {})
    {
        // For its fields, which serve the potential solvers too
        settings.solver = "overInterDyMFoam";
        writeFlow(obliqueStream, fixedOn("inlet", spelt(obliqueStream)));
        writeField("p", "volScalarField", "0 2 -2 0 0", "uniform 0", "");

        settings.solver = solver;
        settings.timeStep = 1e-4;
        settings.steps = 1;
        settings.fvSolution =
            "potentialFlow { PhiRefCell 0; PhiRefValue 0; } "
            "PIMPLE { momentumPredictor no; } solvers { \"(Phi|p_rgh).*\" { "
            "solver PBiCGStab; preconditioner none; tolerance 1e-12; } }";
    }

    double error() const
    {
        const std::vector<triple> U = values("U", times().empty() ? "0" : "");
        return distance(U, std::vector(U.size(), obliqueStream));
    }
};

TEST(arithmetic, aUniformStreamThroughTiltedCellsStaysUniform)
{
    for (const char* solver :
         {"overPotentialFoam",
          "potentialFoam",
          "interFoam",
          "overInterDyMFoam"})
    {
        if (!hasProgram(solver))
        {
            continue;
        }
        obliqueCase c(solver);
        if (solver[0] != 'o')
        {
            c.settings.mode = "stock";
            c.settings.motion = "dynamicFvMesh staticFvMesh;";
        }
        const commandResult log = c.mustSolve();
        EXPECT_LT(c.error(), 1e-6) << solver;
        EXPECT_FALSE(log.mentions("miscompiled") || log.mentions("LD_PRELOAD"))
            << log.output;
    }
}

TEST(arithmetic, theLogNamesASolverJustIfItIsWrong)
{
    if (!hasProgram("overPotentialFoam"))
    {
        GTEST_SKIP() << "This OpenFOAM has no overPotentialFoam";
    }
    obliqueCase asInstalled("${FOAM_APPBIN:-/usr/bin}/overPotentialFoam");
    const commandResult log = asInstalled.mustSolve();
    const bool isWrong = asInstalled.error() > 1e-6;
    EXPECT_EQ(log.mentions("this overPotentialFoam is miscompiled"), isWrong)
        << log.output;
    EXPECT_EQ(log.mentions("Allwmake -solver overPotentialFoam"), isWrong);
}

TEST(arithmetic, everySolverOfTheManualIsSoundAsThePathFindsIt)
{
    // A launcher is read, or the probe would end the shell that runs it
    const commandResult result = scratchFolder().mustRun(R"sh(
        . $BFECC_DIR/tutorials/common/functions.sh
        grep -rhoE '\b[a-z][A-Za-z]*Foam\b' $BFECC_DIR/{README.md,docs/*.md} |
            grep -v ToFoam | sort -u | while read -r name
        do
            hasProgram $name || continue
            program=$(command -v $name) start=
            [[ $(head -c 2 $program) != '#!' ]] || start=.
            echo "$name:" $(export LD_PRELOAD=libbfeccProbe.so; $start $program -help | grep -E '^(program|library|tried)')
        done)sh");
    EXPECT_TRUE(result.mentions("overPimpleDyMFoam: tried\n")) << result.output;
    std::istringstream lines(result.output);
    for (std::string line; std::getline(lines, line);)
    {
        EXPECT_EQ(line.substr(line.find(':')), ": tried") << line;
    }
}

TEST(arithmetic, whatASolverStartsDoesNotInheritThePreload)
{
    solverCase c(blockLayout().add(0, channel), {});
    writeStream(c);
    c.settings.steps = 1;
    c.settings.controlDict =
        "functions { child { type systemCall; libs (utilityFunctionObjects); "
        "endCalls (\"env > environment\"); } }";
    if (c.mustSolve().mentions("Unknown function type"))
    {
        GTEST_SKIP() << "This OpenFOAM has no systemCall";
    }
    EXPECT_EQ(
        c.read("environment").find("libbfeccArithmetic"), std::string::npos);
}

} // namespace
