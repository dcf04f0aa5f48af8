// SPDX-License-Identifier: GPL-3.0-or-later
// Other solvers, couplings and launchers round the library.

#include "physicsCases.H"

namespace
{

//- The function objects of tests/hostMocks
std::string mock(const std::string& type, const std::string& keys = "")
{
    return "functions { mock { type " + type + "; libs (hostMocks); " + keys
           + " } }";
}

std::unique_ptr<solverCase> tank(const std::string& motion, double body = 0)
{
    auto c = std::make_unique<solverCase>(
        blockLayout()
            .add(0, boxMesh{{}, {0.5, 0.5}, 1.0 / 32, allSides("walls")})
            .add(
                1,
                boxMesh{
                    {}, {0.3, 0.3}, 0.025, allSides("fringe"), {body, body}}),
        caseSettings{"overInterDyMFoam"});
    c->settings.gravity = {0, -9.81};
    c->settings.timeStep = 0.01;
    c->settings.motion = motion;
    c->writeFlow(
        {}, "", typedOn("(body|wall).*", "fixedFluxPressure; value uniform 0"));
    writeWater(
        *c, [](std::size_t, const triple& at) { return double(at[1] < 0); });
    return c;
}

TEST(host, aClientOfThePublicHeadersCompilesAndAddsItsStage)
{
    const auto c = tank("solvers {}");
    c->mustRun(
        "cp -r $BFECC_DIR/tests/hostMocks/client .; sed -i "
        "'s/FOAM_USER_LIBBIN./PWD)/' client/Make/files; cd client; wmake");
    c->settings.steps = 1;
    c->settings.controlDict =
        "libs (overset \"<case>/client/libacceptorCounter.so\");";
    const commandResult log = c->mustSolve();
    EXPECT_TRUE(log.mentions(" acceptors in 2 zones")) << log.output;
}

TEST(host, stillWaterStaysStillWithNoRegisteredReferenceHeight)
{
    const auto c = tank("solvers {}");
    c->write(
        "constant/hRef",
        "FoamFile { version 2.0; format ascii; class "
        "uniformDimensionedScalarField; object hRef; } dimensions [0 1 0 0 0]; "
        "value 0.5;");
    c->settings.fvSolution = "PIMPLE { momentumPredictor no; }";
    c->settings.controlDict = mock("hideObject", "object hRef;");
    c->mustSolve();
    EXPECT_LT(c->largestDistanceOfUFrom({}), 1e-4);
}

TEST(host, aStepThatIsRolledBackGivesTheSameAnswerAgain)
{
    for (const bool hasSurface : {false, true})
    {
        std::vector<std::vector<triple>> found;
        for (const std::string times : {"0", "2"})
        {
            const auto c =
                hasSurface
                    ? tank(swaying({0.05, 0.1}, 8), 0.075)
                    : std::make_unique<solverCase>(
                        blockLayout().add(0, channel).add(1, cylinderAt(0)),
                        caseSettings{});
            if (!hasSurface)
            {
                c->settings.motion = sliding({-2, 1});
                writeStream(*c);
            }
            c->settings.steps = 8;
            c->settings.controlDict = mock("rollBack", "times " + times + ';');
            EXPECT_EQ(
                countMentions(c->mustSolve(), "\nTime = "),
                8 + 6 * std::stoi(times));
            found.push_back(c->values("U"));
        }
        std::cout << "a repeat changes U by " << distance(found[0], found[1])
                  << '\n';
        EXPECT_LT(distance(found[0], found[1]), 1e-5) << hasSurface;
    }
}

TEST(host, aCloudAndAnUnknownSolverAreEachNamedOnce)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
    c.settings.steps = 3;
    writeStream(c);

    // A solver inherits this from an OpenFOAM program that starts it
    c.settings.solver = "env FOAM_EXECUTABLE=gridStudy overPimpleDyMFoam";
    const commandResult plain = c.mustSolve();
    EXPECT_FALSE(plain.mentions("cloud") || plain.mentions("assume"));

    c.mustRun("ln -s $(command -v overPimpleDyMFoam) myFoam");
    c.settings.solver = "./myFoam";
    c.settings.steps = 6;
    c.settings.controlDict = mock("emptyCloud");
    const commandResult log = c.mustSolve();
    EXPECT_EQ(
        countMentions(log, "passes through the walls of all other zones"), 1);
    EXPECT_EQ(
        countMentions(
            log, "assume an equation for p, a flux of volume and one phase"),
        1);
}

TEST(host, aSerialRunWithMultigridStartsUnderALaunchersVariables)
{
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), {});
    c.settings.solver =
        "env SLURM_JOBID=1 SLURM_JOB_ID=1 SLURM_NODELIST=localhost "
        "SLURM_STEP_NODELIST=localhost SLURM_STEP_ID=0 SLURM_STEPID=0 "
        "SLURM_PROCID=0 SLURM_LOCALID=0 SLURM_NTASKS=1 SLURM_STEP_NUM_TASKS=1 "
        "SLURM_NNODES=1 overPimpleDyMFoam";
    c.settings.steps = 2;
    c.settings.fvSolution = "solvers { \"p(_rgh)?(Final)?\" { solver GAMG; "
                            "smoother GaussSeidel; } }";
    writeStream(c);
    EXPECT_TRUE(c.mustSolve().mentions("End"));
}

} // namespace
