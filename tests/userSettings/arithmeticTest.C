// SPDX-License-Identifier: GPL-3.0-or-later
// Solvers come out right though OpenFOAM is miscompiled, or the log says so.

#include "commonCases.H"

namespace
{

//- A duct of tilted, stretched cells, in which fvc::reconstruct needs a whole
//  tensor. Its stream is given, or else a pressure starts it from rest.
class obliqueDuct : public solverCase
{
    static constexpr int cellsAlong = 20;
    static constexpr triple stream{0.8660254037844386, 0.5};

    static blockLayout tiltedCells(bool hasBlock)
    {
        boxMesh box{{}, {0.5, 0.5}, 1, {"inlet", "outlet", "sides", "sides"}};
        box.turn = 30;
        box.counts = {cellsAlong, 60, 1};
        blockLayout layout;
        layout.add(0, box);
        return hasBlock ? layout.add(1, boxMesh{{}, {0.2, 0.2}, 0.04}) : layout;
    }

    static bool has(const std::string& text, const char* part)
    {
        return text.find(part) != std::string::npos;
    }

public:
    explicit obliqueDuct(const std::string& solver)
        : solverCase(tiltedCells(has(solver, "over")), {})
    {
        if (has(solver, "otential"))
        {
            writeFlow({}, fixedOn("inlet|outlet|sides", spelt(stream)));
        }
        else
        {
            // Density times length times speed, over the time step
            settings.solver = "overInterDyMFoam";
            writeFlow({}, "", fixedOn("inlet", "1e5") + fixedOn("outlet", "0"));
        }
        settings.solver = solver;
        settings.viscosity = 1e-12;
        settings.timeStep = 0.01;
        settings.steps = 1;
        settings.fvSolution =
            "potentialFlow { PhiRefCell 0; PhiRefValue 0; } "
            "PIMPLE { momentumPredictor no; nOuterCorrectors 1; } "
            "solvers { \"(Phi|p_rgh).*\" { solver PBiCGStab; preconditioner "
            "none; tolerance 1e-12; } }";
        if (!has(solver, "over"))
        {
            settings.mode = "stock";
            settings.motion = "dynamicFvMesh staticFvMesh;";
        }
    }

    //- In the first row of cells, which no block covers
    double error() const
    {
        std::vector<triple> U = values("U", times().empty() ? "0" : "");
        U.resize(cellsAlong);
        return distance(U, std::vector(U.size(), stream));
    }
};

TEST(arithmetic, aUniformStreamThroughTiltedCellsIsExact)
{
    for (const char* solver :
         {"overPotentialFoam",
          "potentialFoam",
          "interFoam",
          "overInterDyMFoam"})
    {
        if (hasProgram(solver))
        {
            obliqueDuct c(solver);
            const commandResult log = c.mustSolve();
            EXPECT_LT(c.error(), 1e-6) << solver;
            EXPECT_FALSE(
                log.mentions("miscompiled") || log.mentions("LD_PRELOAD"))
                << log.output;
        }
    }
}

TEST(arithmetic, theLogNamesASolverJustIfItIsWrong)
{
    if (!hasProgram("overPotentialFoam"))
    {
        GTEST_SKIP() << "This OpenFOAM has no overPotentialFoam";
    }
    obliqueDuct asInstalled("${FOAM_APPBIN:-/usr/bin}/overPotentialFoam");
    const commandResult log = asInstalled.mustSolve();
    const bool isWrong = asInstalled.error() > 1e-6;
    EXPECT_EQ(log.mentions("this overPotentialFoam is miscompiled"), isWrong)
        << log.output;
    EXPECT_EQ(log.mentions("Allwmake -solver overPotentialFoam"), isWrong);
}

TEST(arithmetic, anOperationOfOneOptionIsWarnedOfJustWithThatOption)
{
    const std::string installed = "${FOAM_APPBIN:-/usr/bin}/overInterDyMFoam";
    const bool isWrong =
        scratchFolder()
            .mustRun(
                "LD_PRELOAD='libbfeccProbe.so libbfeccArithmetic.so' "
                + installed)
            .mentions("vector & symmTensor");
    for (const bool isSheared : {false, true})
    {
        // In 3-D, as the probe tries all directions
        solverCase c(
            blockLayout(3)
                .add(0, boxMesh{{}, {1, 1, 1}, 0.2, allSides("walls")})
                .add(1, boxMesh{{}, {0.5, 0.5, 0.5}, 0.2}),
            {});
        c.settings.solver = "overInterDyMFoam";
        c.writeFlow({});
        c.settings.solver = installed;
        c.settings.steps = 1;
        c.settings.fvSolution =
            isSheared ? "solvers { \"alpha.*\" { scAlpha 1; } }" : "";
        const commandResult log = c.mustSolve();
        EXPECT_EQ(log.mentions("is miscompiled"), isSheared && isWrong);
        EXPECT_EQ(log.mentions("of scAlpha wrong"), isSheared && isWrong);
    }
}

TEST(arithmetic, everySolverOfTheManualIsSoundAsThePathFindsIt)
{
    // A launcher is read, or the probe would end the shell that runs it. Only
    // Debian's programs can be compiled again.
    const commandResult result = scratchFolder().mustRun(R"sh(
        . $BFECC_DIR/tutorials/common/functions.sh
        [[ $BFECC_FOAM != debian ]] || mended='|program'
        grep -rhoE '\b[a-z][A-Za-z]*Foam\b' $BFECC_DIR/{README.md,docs/*.md} |
            grep -v ToFoam | sort -u | while read -r name
        do
            hasProgram $name || continue
            program=$(command -v $name) start=
            [[ $(head -c 2 $program) != '#!' ]] || start=.
            echo "$name:" $( (export LD_PRELOAD=libbfeccProbe.so; $start $program -help) | grep -E "^(library|tried$mended)")
        done)sh");
    EXPECT_TRUE(result.mentions("overPimpleDyMFoam: tried\n")) << result.output;
    std::istringstream lines(result.output);
    for (std::string line; std::getline(lines, line);)
    {
        EXPECT_EQ(line.substr(line.find(':')), ": tried") << line;
    }
}

TEST(arithmetic, aLauncherPreloadsItsProgramButNotWhatThatStarts)
{
    const commandResult result = scratchFolder().mustRun(R"sh(
        . $BFECC_DIR/etc/setup.sh
        for name in env grep; do FOAM_USER_LIBBIN=$PWD preloadInto $(type -P $name); done
        bfeccSolvers/grep -o -m1 libbfeccArithmetic /proc/self/maps
        LD_PRELOAD=libm.so.6 bfeccSolvers/env | grep PRELOAD)sh");
    EXPECT_EQ(result.output, "libbfeccArithmetic\nLD_PRELOAD=libm.so.6\n");
}

} // namespace
