// SPDX-License-Identifier: GPL-3.0-or-later
// Restraints and stops on a body that feels no fluid, against exact motions.

#include "wholeJob.H"

namespace
{

//- A body of unit mass and inertia, in a coarse mesh
struct dryBody : wholeJob
{
    dryBody()
    {
        spacing = 0.4;
        gravity = 0;
        tolerance = 1e-3;
        bodies = {{"body", 0, 0, 0.5, 0.5, false, 0, 0.2, 0.1}};
        join();
    }

    table single(const std::string& more)
    {
        forgetRuns();
        motion = "solvers {"
                 + freeBody(
                     bodies[0],
                     1,
                     "test true; mass 1; momentOfInertia (1 1 1); " + more)
                 + '}';
        mustSolve();
        return history();
    }

    table jointed(const std::string& joint, const std::string& more)
    {
        forgetRuns();
        motion = "motionSolverLibs (rigidBodyMeshMotion); motionSolver "
                 "rigidBodyMotion; test true; solver { type addedMass; }"
                 "bodies { body { type rigidBody; parent root; mass 1; "
                 "centreOfMass (0 0 0); inertia (1 0 0 1 0 1); patches (body);"
                 "transform (1 0 0 0 1 0 0 0 1) (0 0 0); joint { type "
                 + joint + "; } } }" + more;
        mustSolve();
        return history();
    }
};

TEST(restraint, aForceThatVariesInTimeIsSecondOrder)
{
    dryBody job;
    std::vector<double> errors;
    for (const int steps : {25, 50})
    {
        job.steps = steps;
        job.timeStep = 1.0 / steps;
        std::string forces;
        for (int i = 0; i <= steps + 1; ++i)
        {
            forces += spelt(
                '(',
                i * job.timeStep,
                " (0 ",
                std::sin(2 * M_PI * i / steps),
                " 0))");
        }
        errors.push_back(0);
        for (const auto& row : job.jointed(
                 "Py",
                 "restraints { push { type externalForce; body body; location "
                 "(0 0 0); force table ("
                     + forces + "); } }"))
        {
            const double exact =
                (row[0] - std::sin(2 * M_PI * row[0]) / 2 / M_PI) / 2 / M_PI;
            errors.back() =
                std::max(errors.back(), std::abs(row[centre + 1] - exact));
        }
    }
    EXPECT_NEAR(std::log2(errors[0] / errors[1]), 2, 0.1);
}

TEST(restraint, ofALibraryKeepsItsSwingWithEitherTiming)
{
    dryBody job;
    job.timeStep = 0.02;
    job.steps = 51;
    job.controlDict = "libs (overset hostMocks);";
    for (const char* timing :
         {"lookAhead 1; } }",
          "lookAhead 0; } } solver { restraintTime start; }"})
    {
        // Of the period 1, about y = 0.1
        const table path = job.single(
            std::string("restraints { line { sixDoFRigidBodyMotionRestraint "
                        "mockMooring; ")
            + timing);
        EXPECT_NEAR(path[25][centre + 1], 0.2, 1e-3) << timing;
        EXPECT_NEAR(path[50][centre + 1], 0, 1e-3) << timing;
    }
}

TEST(restraint, aStiffSpringDamperHoldsTheWeight)
{
    dryBody job;
    job.steps = 60;
    const table path = job.single(
        "g (0 -10 0); restraints { chain { sixDoFRigidBodyMotionRestraint "
        "linearSpringDamper; anchor constant (0 2 0);"
        "refAttachmentPt (0 0 0); restLength 1.9999999; wn 300; psi 0.5; "
        "numberOfChains 1; stiffness 9e4; damping 300; } }");
    EXPECT_NEAR(path.back()[centre + 1] * 9e4, -10, 0.1);
}

//- From the anchor to the top of an elastic catenary, by its textbook form (Irvine, Cable Structures)
std::array<double, 2> reachOf(
    double across,
    double upwards,
    double length,
    double weight,
    double stiffness,
    bool hasBed)
{
    const double hanging = hasBed ? std::min(length, upwards / weight) : length,
                 foot = upwards - weight * hanging;
    return {
        length - hanging + across * length / stiffness
            + across / weight
                  * (std::asinh(upwards / across) - std::asinh(foot / across)),
        (std::hypot(across, upwards) - std::hypot(across, foot)) / weight
            + (upwards + foot) * hanging / 2 / stiffness};
}

TEST(catenary, hasTheExactTensionWhetherItRestsHangsOrIsTaut)
{
    struct line
    {
        double across, upwards, stiffness;
        bool hasBed;
    };
    const std::vector<line> lines{
        {3, 8, 1e4, true},
        {40, 35, 1e4, true},
        {5e3, 4e3, 1e9, true},
        {6, 14, 300, false},
        {6, 4, 1e6, false},
        {1e-6, 7, 1e5, true}};
    std::string entries;
    for (std::size_t i = 0; i < lines.size(); ++i)
    {
        const auto [across, upwards, stiffness, hasBed] = lines[i];
        auto [x, y] = reachOf(across, upwards, 10, 2, stiffness, hasBed);

        // The last lies slack on the bed
        x /= across < 1 ? 2 : 1;
        entries += spelt(
            "line",
            i,
            " { type catenary; sixDoFRigidBodyMotionRestraint catenary; body "
            "body; up (0 1 0); anchor (",
            0.5 - x,
            ' ',
            -y,
            " 0); refAttachmentPt (0.5 0 0); length 10; weight 2; "
            "axialStiffness ",
            stiffness,
            "; seaBed ",
            hasBed,
            "; }");
    }
    dryBody job;
    job.steps = 1;
    job.timeStep = 1e-4;
    for (const bool isJointed : {false, true})
    {
        isJointed ? job.jointed("Px", "restraints {" + entries + '}')
                  : job.single("restraints {" + entries + '}');
        for (std::size_t i = 0; i < lines.size(); ++i)
        {
            const std::vector<double> load =
                job.history(spelt("body.line", i)).at(0);
            const double tension =
                std::hypot(lines[i].across, lines[i].upwards);
            EXPECT_NEAR(load[1], -lines[i].across, 1e-6 * tension) << i;
            EXPECT_NEAR(load[2], -lines[i].upwards, 1e-6 * tension) << i;
            EXPECT_NEAR(load[6], -0.5 * lines[i].upwards, 1e-6 * tension) << i;
        }
    }
}

std::string twoLines(double length, double stiffness)
{
    return spelt(
        "constraints { rail { sixDoFRigidBodyMotionConstraint line; direction "
        "(1 0 0); } level { sixDoFRigidBodyMotionConstraint orientation; } } "
        "velocity (0.5 0 0); g (0 -10 0);"
        "restraints { left { sixDoFRigidBodyMotionRestraint catenary; anchor "
        "(-4 -3 0); refAttachmentPt (0 0 0); weight 0.3; length ",
        length,
        "; axialStiffness ",
        stiffness,
        "; } right { $left; anchor (4 -3 0); } }");
}

double topSpeed(const table& path, std::size_t from, std::size_t to)
{
    double most = 0;
    for (std::size_t i = from; i < to; ++i)
    {
        most = std::max(most, std::abs(path.at(i)[velocity]));
    }
    return most;
}

TEST(catenary, keepsAMooredSwing)
{
    dryBody job;
    job.timeStep = 0.04;
    job.steps = 220;
    const table path = job.single(twoLines(5.4, 1e6));
    int crossings = 0;
    for (std::size_t i = 2; i < path.size(); ++i)
    {
        crossings += path[i][centre] * path[i - 1][centre] < 0;
    }
    ASSERT_GE(crossings, 4);
    const double change = topSpeed(path, 150, 220) / 0.5 - 1;
    std::cout << change << " in " << crossings / 2 << " periods\n";
    EXPECT_LT(std::abs(change), 0.005);
}

TEST(catenary, staysStableAsItSnapsTautHoweverStiff)
{
    dryBody job;
    job.timeStep = 0.04;
    job.steps = 100;
    for (const double stiffness : {1e3, 1e5, 1e12})
    {
        std::string lines = twoLines(5.05, stiffness);
        lines.replace(lines.find("0.3"), 3, "0.001");
        const double most = topSpeed(job.single(lines), 0, 100);
        std::cout << stiffness << ": " << most << '\n';

        // A snap that no step resolves gains or loses a few per cent
        EXPECT_LT(most, 0.65) << stiffness;
    }
}

TEST(restraint, aControllerIsCalledOnceAStep)
{
    dryBody job;
    job.timeStep = 0.01;
    job.steps = 120;
    const table path = job.jointed(
        "Rz",
        "qDot (0.1); restraints { motor { type prescribedRotation; body body; "
        "axis (0 0 1);"
        "omega constant (0 0 1); relax 0.5; p 0.1; i 0.01; d 0.1; } }");
    for (int step = 100; step < 120; ++step)
    {
        EXPECT_NEAR(path[step][omega + 2], 1, 0.02);
    }
}

TEST(restraint, anEndStopHoldsAndLetsGo)
{
    if (OPENFOAM < 2306)
    {
        GTEST_SKIP() << "end stops came with v2306";
    }
    dryBody job;
    job.steps = 100;
    const std::string flap =
        "centreOfMass (0.3 0 0); updateConstraints yes; constraints { pin { "
        "sixDoFRigidBodyMotionConstraint point; centreOfRotation (0 0 0); }"
        "hinge { sixDoFRigidBodyMotionConstraint axis; axis (0 0 1); "
        "thetaUnits degrees; maxClockwiseTheta 10; maxCounterclockwiseTheta "
        "10; } }";
    const table path = job.single(flap + "g (0 -9.81 0);");

    // It may pass the stop by one step's turn
    EXPECT_NEAR(path[40][angle + 2] * 180 / M_PI, -10.6, 0.6);
    EXPECT_EQ(path.back()[angle + 2], path[40][angle + 2]);

    job.motion.insert(job.motion.rfind(" }"), "g (0 9.81 0);");
    job.steps = 150;
    job.mustSolve();
    EXPECT_NEAR(job.history().back()[angle + 2] * 180 / M_PI, 10.8, 0.8);
}

TEST(ramp, scalesTheFluidsWholeForceAndNoGravityOfTheSettings)
{
    // A cylinder's added mass is that of the fluid which it displaces
    wholeJob job;
    job.halfWidth = job.top = 3;
    job.floor = -3;
    job.spacing = 0.3;
    job.viscosity = 1e-6;
    job.timeStep = 0.005;
    job.motion = spelt(
        "motionSolverLibs (rigidBodyMeshMotion); motionSolver rigidBodyMotion; "
        "solver { type addedMass; } rho rhoInf; rhoInf 1; g (0 -6 0); ramp "
        "constant 0.5;"
        "bodies { body { type rigidBody; parent root; mass ",
        job.bodies[0].area(),
        "; centreOfMass (0 0 0); inertia (1 0 0 1 0 1); patches (body);"
        "transform (1 0 0 0 1 0 0 0 1) (0 0 0); joint { type Py; } } }");
    job.join();
    job.mustSolve();
    const std::vector<double> end = job.history().back();
    EXPECT_NEAR(end[velocity + 1] / end[0], -6 / 1.5, 0.15);
}

} // namespace
