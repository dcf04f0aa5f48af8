// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded whole jobs, with every mesh from makeOversetMesh. Allsweep runs more.

#include "../userSettings/seededDraws.H"
#include "wholeJob.H"
#include <algorithm>
#include <utility>

namespace
{

class drawnJob : public seededDraws
{
    wholeJob job_;
    bool areFree_ = false;
    int ranks_ = 1;

    void drawBodies(int count, bool areNear);
    void drawMotion();

    //- The steps before any body's first impact
    std::size_t smoothSteps() const;

public:
    explicit drawnJob(unsigned seed);
    void runAndCheck();
};

void drawnJob::drawBodies(int count, bool areNear)
{
    // In rows of three, of which the lowest is near the floor or far from it
    const double pitch = areNear ? 0.66 : 0.95;
    job_.bodies.clear();
    for (int i = 0; i < count; ++i)
    {
        const int row = i / 3;
        jobBody body{
            spelt("body", i),
            pitch * ((i + 1) % 3 - 1 + row * 0.2) + between(-0.02, 0.02),
            (areNear ? -1.26 : -0.5) + pitch * row + between(-0.02, 0.02)};
        const std::string shape =
            pick("", {"round", "oval", job_.isSolid ? "round" : "box"});
        body.isBox = shape == "box";
        body.halfLength = body.isBox ? 0.22 : between(0.22, 0.28);
        body.halfHeight =
            shape == "round" ? body.halfLength : between(0.12, 0.18);
        body.degrees = between(-60, 60);
        body.cell = job_.isSolid ? 0.08 : between(0.05, 0.07);
        body.firstHeight = body.cell * between(0.3, 0.5);
        job_.bodies.push_back(body);
    }
}

void drawnJob::drawMotion()
{
    const std::string kind =
        job_.isSteady ? "" : pick("", {"free", "free", "driven", "mixed"});
    const double density =
        kind.empty()
            ? 0
            : std::stod(pick("density", {"0.1", "0.6", "1.5", "4", "50"}));
    areFree_ = kind == "free";
    std::string solvers;
    for (const jobBody& body : job_.bodies)
    {
        if (areFree_ || (kind == "mixed" && &body != &job_.bodies.front()))
        {
            solvers += job_.freeBody(body, density);
        }
        else if (!kind.empty())
        {
            solvers +=
                job_.drivenBody(body, between(-0.1, 0.1), between(-0.1, 0.2));
        }
    }
    job_.motion = "solvers {" + solvers + '}';
}

drawnJob::drawnJob(unsigned seed)
    : seededDraws(seed)
{
    job_.isSolid = seed % 25 == 24;
    job_.scale =
        std::stod(pick("scale", {"3e-6", "1e-3", "1", "1", "30", "200"}));
    const std::string flow =
        pick("", {"still", "still", "surface", "stream", "steady"});
    job_.isSteady = flow == "steady";
    job_.stream = flow == "stream" || job_.isSteady ? 0.6 : 0;
    job_.isTurbulent = pick("", {"", "", "turbulent"}) == "turbulent";
    job_.viscosity = std::stod(pick("nu", {"2e-4", "1e-3", "5e-3"}));
    const bool areNear = pick("", {"near", "far"}) == "near";
    const int count =
        job_.isSolid ? 1
                     : std::stoi(pick(
                         "bodies", {"1", "1", "2", "2", "3", "4", "5", "6"}));
    drawBodies(count, areNear);
    if (flow == "surface")
    {
        job_.waterLevel = job_.bodies.back().y + between(-0.2, 0.2);
    }
    else if (!job_.isSteady)
    {
        job_.timeScheme = pick("", {"Euler", "backward"});
    }
    job_.spacing = job_.isSolid ? 0.26 : job_.waterLevel ? 0.12 : 0.16;
    job_.timeStep = job_.waterLevel ? 0.005 : 0.015;
    job_.steps = job_.isSolid ? 6 : 16;
    job_.tolerance = 1e-10;
    drawMotion();
    ranks_ = std::stoi(pick("ranks", {"1", "2", "3", "4", "5"}));
    if (seed % 4 == 1 || seed % 50 == 49)
    {
        job_.spacing = job_.isSolid ? 0.4 : 0.32;
        job_.refinement = job_.isSolid ? "maxLevel 2; interval 2;"
                                       : "maxLevel 2; interval 3;";
        description_ += "adaptive, ";
    }
    if (seed % 3 == 2 && (!job_.isSteady || OPENFOAM >= 2012))
    {
        job_.plainSolver = job_.isSteady      ? "simpleFoam"
                           : !job_.waterLevel ? "pimpleFoam"
                           : seed % 2         ? "interFoam"
                                              : "interIsoFoam";
        description_ += job_.plainSolver + ", ";
    }
}

std::size_t drawnJob::smoothSteps() const
{
    std::size_t count = job_.steps;
    for (const jobBody& body : job_.bodies)
    {
        const bool isFree = std::filesystem::exists(
            job_.path() / "postProcessing/freeBodies/0" / (body.name + ".dat"));
        const table path = isFree ? job_.history(body.name) : table();
        for (std::size_t i = 0; i < std::min(count, path.size()); ++i)
        {
            count = path[i][contactForce] != 0 || path[i][contactForce + 1] != 0
                        ? i
                        : count;
        }
    }
    return count;
}

void drawnJob::runAndCheck()
{
    SCOPED_TRACE(description());
    job_.join();
    const commandResult verdict = job_.verdict();
    ASSERT_EQ(verdict.status, 0) << verdict.output;

    // Whatever the verdict warns of, the run must finish
    job_.mustSolve();
    const table whole = job_.forces();
    ASSERT_EQ(int(whole.size()), job_.steps);
    if (!job_.isSteady && job_.refinement.empty())
    {
        EXPECT_LT(job_.largestStretch(), 1e-9);
    }
    if (areFree_ && job_.stream == 0 && !job_.waterLevel)
    {
        const std::vector<double> energies = job_.energies();
        EXPECT_LT(
            *std::max_element(energies.begin() + 2, energies.end()),
            energies[0]);
    }

    const std::size_t compared = smoothSteps();
    job_.forgetRuns();
    job_.ranks = ranks_;
    const int steps = std::exchange(job_.steps, job_.steps / 2);
    job_.mustSolve();
    job_.steps = steps;
    job_.mustSolve();
    const double gap = relativeGap(whole, job_.forces(), 1, compared);
    std::cout << description() << "gap " << gap << " over " << compared
              << " steps"
              << (verdict.mentions("no problem") ? ", clean\n" : ", warned\n");

    // The solvers leave 1e-10, which a free surface or a steady start magnifies
    EXPECT_LT(gap, job_.waterLevel || job_.isSteady ? 1e-4 : 1e-6);
}

class jobSweep : public testing::TestWithParam<unsigned>
{
};

TEST_P(jobSweep, runsAndIsTheSameOnAnyRanksAndAfterARestart)
{
    drawnJob(GetParam()).runAndCheck();
}

INSTANTIATE_TEST_SUITE_P(seeded, jobSweep, testing::Range(0U, nSetUps(4)));

} // namespace
