// SPDX-License-Identifier: GPL-3.0-or-later
// Still water stays still round any shape, at any tilt and level. Allsweep runs
// more.

#include "../userSettings/seededDraws.H"
#include "wholeJob.H"

namespace
{

//- A tank of 1 m under Earth's gravity, with water and air
wholeJob& asTank(wholeJob& job)
{
    job.scale = 0.3;
    job.gravity = 9.81 / job.scale;
    job.viscosity = 1e-6 / (job.scale * job.scale);
    job.spacing = 0.1;
    job.timeStep = 0.005;
    job.tolerance = 1e-8;
    job.steps = 100;
    return job;
}

class drawnTank : public seededDraws
{
    wholeJob job_;

public:
    explicit drawnTank(unsigned seed)
        : seededDraws(seed)
    {
        asTank(job_).isSolid = seed % 10 == 9;
        jobBody& body = job_.bodies[0];
        body.isBox = !job_.isSolid && pick("", {"oval", "box"}) == "box";
        body.x = between(-0.2, 0.2);
        body.halfLength = between(0.25, 0.45);
        body.halfHeight = between(0.12, 0.25);
        body.degrees = between(-90, 90);
        body.cell = job_.isSolid ? 0.09 : between(0.04, 0.07);
        body.firstHeight = body.cell * between(0.1, 0.5);
        job_.waterLevel = between(-0.45, 0.45);
        job_.referenceHeight = std::stod(pick("hRef", {"0", "-1.6", "10"}));
        if (job_.isSolid)
        {
            job_.spacing = 0.2;
            job_.steps = 30;
        }
        job_.ranks = std::stoi(pick("ranks", {"1", "1", "2", "3"}));
        job_.plainSolver = pick("", {"", "", "", "interFoam", "interIsoFoam"});
    }

    void runAndCheck()
    {
        SCOPED_TRACE(description());
        job_.join();

        // It fills each cell exactly. The run's own settings then hold the body
        // still.
        job_.mustRun(spelt(
            "setFreeBody body -density 500 -freeSurface ",
            *job_.waterLevel * job_.scale));
        job_.writeDictionary(
            "constant/hRef",
            spelt(
                "dimensions [0 1 0 0 0 0 0]; value ",
                job_.referenceHeight * job_.scale,
                ';'),
            "uniformDimensionedScalarField");
        const int steps = job_.steps;
        job_.steps /= 2;
        job_.mustSolve();
        job_.steps = steps;
        job_.mustSolve();
        job_.mustRun(
            job_.ranks > 1 ? "reconstructPar -latestTime -fields '(U)'"
                           : "true");
        const double speed = job_.largestSpeed() * job_.scale;
        std::cout << description() << speed << " m/s\n";
        EXPECT_LT(speed, 1e-3);
    }
};

class stillWaterSweep : public testing::TestWithParam<unsigned>
{
};

TEST_P(stillWaterSweep, staysStill)
{
    drawnTank(GetParam()).runAndCheck();
}

INSTANTIATE_TEST_SUITE_P(
    seeded, stillWaterSweep, testing::Range(0U, std::min(nSetUps(3), 50U)));

} // namespace
