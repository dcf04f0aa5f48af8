// SPDX-License-Identifier: GPL-3.0-or-later
// Free bodies in the meshes of makeOversetMesh.

#include "wholeJob.H"
#include <algorithm>

namespace
{

std::string listed(const std::string& solvers)
{
    return "solvers {" + solvers + '}';
}

TEST(blocks, travelWithTheirBodyUnderEverySolver)
{
    wholeJob job;
    job.spacing = 0.4;
    job.join();
    const std::string near = "innerDistance 0.05; outerDistance 0.2; ",
                      newmark = "solver { type Newmark; } ";
    const std::string jointed =
        "motionSolverLibs (rigidBodyMeshMotion); motionSolver rigidBodyMotion; "
        "rho rhoInf; rhoInf 1; g (0 -6 0); nIter 1;"
        "bodies { hull { type rigidBody; parent root; mass 2; centreOfMass (0 "
        "0 0); inertia (1 0 0 1 0 1); joint { type Py; } patches (body);"
        "transform (1 0 0 0 1 0 0 0 1) (0 0 0); "
        + near + "} } ";
    for (const std::string& motion :
         {listed(job.freeBody({}, 10, near)),
          listed(job.freeBody({}, 10, near + newmark)),
          jointed + newmark,
          jointed + "solver { type addedMass; }"})
    {
        job.forgetRuns();
        job.motion = motion;
        EXPECT_FALSE(job.mustSolve().mentions("principal"))
            << "an inertia with equal moments";
        EXPECT_LT(job.largestStretch(), 1e-9) << motion;
        EXPECT_NE(
            job.read("0.2/polyMesh/points").substr(900),
            job.read("constant/polyMesh/points").substr(900));
        EXPECT_GT(job.forces().back()[2], 0.5)
            << "its added mass resists the fall";
    }
}

TEST(blocks, thatAStoredRunLeftBehindGoOnWithNoJump)
{
    // Where no cell zone has the body's name, only its own mesh moves
    wholeJob job;
    job.spacing = 0.4;
    job.join();
    job.mustRun("cp constant/polyMesh/cellZones zones; sed -i 's/^ "
                "*body$/other/' constant/polyMesh/cellZones");
    job.motion = listed(job.freeBody({}, 3, "cellZone none;"));
    job.mustSolve();
    const double behind = job.largestStretch();
    ASSERT_GT(behind, 0.05);

    job.mustRun("cp zones constant/polyMesh/cellZones");
    job.motion = listed(job.freeBody({}, 3));
    for (const int steps : {12, 14})
    {
        job.steps = steps;
        job.controlDict = "writeInterval 2;";
        EXPECT_TRUE(job.mustSolve().mentions("From here on they do"));
        EXPECT_NEAR(job.largestStretch(), behind, 0.01 * behind);
    }
}

//- The energy's largest rise, over all that was released
double settle(wholeJob& job, double density)
{
    std::string solvers;
    for (const jobBody& body : job.bodies)
    {
        solvers += job.freeBody(body, density);
    }
    job.motion = listed(solvers);
    job.join();
    job.mustSolve();
    const std::vector<double> energies = job.energies();
    double least = energies[0], rise = 0;
    for (const double energy : energies)
    {
        least = std::min(least, energy);
        rise = std::max(rise, energy - least);
    }
    return rise / (energies[0] - least);
}

//- The largest on any body at the end, over its weight
double restingForce(const wholeJob& job, double density)
{
    double most = 0;
    for (const jobBody& body : job.bodies)
    {
        const std::vector<double> end = job.history(body.name).back();
        EXPECT_LT(std::hypot(end[velocity], end[velocity + 1]), 0.02)
            << body.name;
        most = std::max(
            most,
            std::hypot(end[fluidForce], end[fluidForce + 1])
                / (density * body.area() * job.gravity));
    }
    return most;
}

TEST(pile, ofThreeDiscsGainsNoEnergyAndRestsWithNoForceOfTheFluid)
{
    for (const auto& [step, steps] : {std::pair{0.01, 170}, {0.0025, 200}})
    {
        wholeJob job;
        job.halfWidth = 0.6;
        job.floor = 0;
        job.top = 2;
        job.spacing = 0.08;
        job.viscosity = 0.01;
        job.bodies = {{"a", -0.3, 0.3}, {"b", 0.3, 0.3}, {"c", 0.02, 0.8}};
        job.timeStep = step;
        job.steps = steps;
        EXPECT_LT(settle(job, 2.5), 0.01) << step;
        EXPECT_TRUE(step * steps < 1 || restingForce(job, 2.5) < 0.05);
    }
}

TEST(start, aThrownBodyNeverSpeedsUp)
{
    wholeJob job;
    job.gravity = 0;
    job.viscosity = 1e-3;
    job.timeStep = 0.01;
    job.join();
    for (const double density : {0.5, 2.0, 10.0})
    {
        for (const char* scheme : {"Euler", "backward"})
        {
            job.forgetRuns();
            job.timeScheme = scheme;
            job.motion = listed(job.freeBody({}, density, "velocity (1 0 0);"));
            job.mustSolve();
            for (const std::vector<double>& row : job.history())
            {
                EXPECT_LE(row[velocity], 1.001) << density << scheme;
                EXPECT_GT(row[velocity], 0.8) << density << scheme;
            }
        }
    }
}

TEST(start, aBargeFloatsAtAnyHeight)
{
    wholeJob job;
    job.scale = 30;
    job.floor = 2;
    job.top = 5.2;
    job.spacing = 0.1;
    job.gravity = 9.81 / 30;
    job.waterLevel = 3.6;
    job.bodies = {{"body", 0, 3.6, 0.5, 0.2, true}};
    job.motion = listed(job.freeBody(job.bodies[0], 0.5005));
    job.join();
    job.mustSolve();
    for (const std::vector<double>& row : job.history())
    {
        EXPECT_NEAR(
            row[fluidForce + 1] / (500.5 * 0.4 * 27000 * 9.81), 1, 0.01);
    }
}

TEST(units, aBodyOfMicronsTurnsAsOneOfMetresDoes)
{
    std::vector<double> angles;
    for (const double scale : {1.0, 3e-6})
    {
        wholeJob job;
        job.scale = scale;
        job.bodies = {{"body", 0, 0, 0.3, 0.2, false, 20, 0.1, 0.04}};
        job.motion = listed(job.freeBody(job.bodies[0], 3));
        job.join();
        job.mustSolve();
        angles.push_back(job.history().back()[angle + 2]);
    }
    EXPECT_LT(angles[0], -1e-3);
    EXPECT_NEAR(angles[1] / angles[0], 1, 1e-3);
}

TEST(restart, fromCollatedFilesGoesOnExactly)
{
    wholeJob job;
    job.timeScheme = "backward";
    job.tolerance = 1e-11;
    job.ranks = 2;
    job.solverOptions = "-fileHandler collated";
    job.controlDict = "writeInterval 6;";
    job.motion = listed(job.freeBody({}, 2));
    job.join();
    job.mustSolve();
    const table whole = job.forces();
    job.mustSolve();
    EXPECT_LT(relativeGap(whole, job.forces(), 1), 1e-8);
    EXPECT_TRUE(
        std::filesystem::exists(job.path() / "postProcessing/forces/0.12"));
}

TEST(restart, withAnAdjustableStepTakesTheSameSteps)
{
    wholeJob job;
    job.waterLevel = -0.2;
    job.spacing = 0.1;
    job.tolerance = 1e-11;
    job.timeStep = 0.002;
    job.controlDict = "adjustTimeStep yes; maxDeltaT 1; writeControl "
                      "adjustableRunTime; writeInterval 0.03; endTime 0.05;";
    job.motion = listed(job.freeBody({}, 2, "velocity (0 -3 0);"));
    job.join();
    job.mustSolve();
    const table whole = job.forces();
    job.mustSolve();
    EXPECT_LT(relativeGap(whole, job.forces(), 1), 1e-6);
    EXPECT_TRUE(
        std::filesystem::exists(job.path() / "postProcessing/forces/0.03"));

    job.mustRun("rm -r 0.03/polyMesh");
    EXPECT_TRUE(job.solve().mentions("0.03/polyMesh/points is missing"));
}

} // namespace
