// SPDX-License-Identifier: GPL-3.0-or-later
// Joints, drives, zones that follow, and walls in two zones.

#include "commonBodies.H"

namespace
{

std::string jointed(const std::string& bodies, const std::string& more = "")
{
    return "motionSolverLibs (rigidBodyMeshMotion); motionSolver "
           "rigidBodyMotion; "
           "solver { type addedMass; } $fluidDensity; bodies { "
           + bodies + " } " + more;
}

//- Its joint is at an offset from its parent's, and its mass at one from that
std::string link(
    const std::string& patch,
    const std::string& parent,
    const triple& offset,
    const std::string& joint,
    double mass,
    double inertia,
    const triple& centreOfMass = {})
{
    const std::string moment = text(inertia);
    return patch + " { type rigidBody; parent " + parent + "; patches (" + patch
           + "); innerDistance 1e3; outerDistance 2e3; mass " + text(mass)
           + "; inertia (" + moment + " 0 0 " + moment + " 0 " + moment
           + "); centreOfMass " + text(centreOfMass)
           + "; transform (1 0 0 0 1 0 0 0 1) " + text(offset) + "; joint { "
           + joint + " } }\n";
}

const char* const inPlane =
    "type composite; joints ({ type Px; } { type Py; } { type Rz; });";

TEST(compound, jointsMoveALightBodyAsSixDoFDoes)
{
    bodyShape ellipse = smallDisc(0, 0.2);
    ellipse.halfSize[1] = 0.06;
    const double mass = 100 * ellipse.volume(space::plane);
    const double inertia = mass * (0.01 + 0.0036) / 4;
    std::vector<bodyHistory> runs;
    for (const std::string& motion :
         {singleBody(
              ellipse,
              space::plane,
              100,
              "angularMomentum (0 0 " + text(3 * inertia) + ");"),
          jointed(
              link("body", "root", ellipse.centre, inPlane, mass, inertia),
              "qDot (0 0 3);"),
          jointed(
              link(
                  "body",
                  "root",
                  ellipse.centre,
                  "type composite; joints ({ type Pxyz; } { type Rs; });",
                  mass,
                  inertia),
              "qDot (0 0 0 0 0 3);")})
    {
        bodyCase c(smallTank(0.4, 0.72).addBody(ellipse));
        c.motion = motion;
        c.waterLevel = 2;
        c.gravity = {0, -9.81, 0};
        c.endTime = 0.15;
        c.mustSolve();
        runs.push_back(c.history());
    }
    EXPECT_GT(runs[0].back().centre[1], 0.22);
    EXPECT_GT(runs[0].back().angle[2], 0.05);
    EXPECT_LT(largestGap(runs[0], runs[1]), 1e-6);
    EXPECT_LT(largestGap(runs[0], runs[2]), 1e-6);
}

TEST(compound, aHullWithADrivenRotorKeepsItsAngularMomentum)
{
    const double hullMass = 5e5, hullInertia = 4e3, rotorMass = 1e5,
                 rotorInertia = 600;
    const triple unbalance{0.03, 0, 0};
    const bodyShape hull = smallDisc(-0.1, 0.5),
                    rotor = smallDisc(0.25, 0.5, "bodyRotor");
    bodyCase c(smallTank(0.6, 1).addBody(hull).addBody(rotor));
    c.motion = jointed(
        link("body", "root", hull.centre, inPlane, hullMass, hullInertia)
        + link(
            "bodyRotor",
            "body",
            {0.35, 0, 0},
            "type Rz;",
            rotorMass,
            rotorInertia,
            unbalance)
        + "bodyRotor { drive { speed table ((0 0) (0.2 12) (1 12)); } }");
    c.endTime = 0.5;
    c.mustSolve();

    const bodyHistory hulls = c.history(), rotors = c.history("bodyRotor");
    const auto momentum =
        [](const bodyRecord& r, double mass, double inertia, double arm)
    {
        const double x = arm * std::cos(r.angle[2]),
                     y = arm * std::sin(r.angle[2]);
        return inertia * r.omega[2]
               + mass
                     * ((r.centre[0] + x) * (r.velocity[1] + r.omega[2] * x)
                        - (r.centre[1] + y) * (r.velocity[0] - r.omega[2] * y));
    };
    double worst = 0;
    for (std::size_t i = 0; i < hulls.size(); ++i)
    {
        worst = std::max(
            worst,
            std::abs(
                momentum(hulls[i], hullMass, hullInertia, 0)
                + momentum(rotors[i], rotorMass, rotorInertia, unbalance[0]))
                / (12 * rotorInertia));
    }
    std::cout << "angular momentum over the rotor's " << worst << '\n';
    EXPECT_LT(worst, 0.01);
    EXPECT_NEAR(rotors.back().omega[2] - hulls.back().omega[2], 12, 1e-6);
    EXPECT_LT(hulls.back().angle[2], -0.05);
}

TEST(compound, aZoneFollowsOnlyAlongItsAxes)
{
    const bodyShape disc = smallDisc(0, 0.5);
    bodyMesh mesh = smallTank(0.6, 1);
    mesh.addGrid(
            {evenLines(-0.4, 0.4, 0.04), evenLines(0.1, 0.9, 0.04)},
            {"fringe", "fringe", "fringe", "fringe"})
        .addBody(disc);
    bodyCase c(mesh);
    c.motion = solverBlock(
                   "disc",
                   singleBody(
                       disc,
                       space::plane,
                       1e9,
                       "velocity (0.5 0.3 0); angularMomentum (0 0 1e5);"))
               + solverBlock(
                   "block",
                   "motionSolver followBody; cellZone zone1; patches (body); "
                   "along (x);");
    c.controlDict = "writeFormat ascii;";
    c.mustSolve();

    // The block's first point, at its low corner, comes after the tank's
    const commandResult corner = c.mustRun(
        "grep '^(.' 0.1/polyMesh/points | tr -d '()' | sed -n "
        + text(31 * 26 * 2 + 1) + 'p');
    std::size_t length = 0;
    EXPECT_NEAR(std::stod(corner.output, &length), -0.35, 1e-6);
    EXPECT_NEAR(std::stod(corner.output.substr(length)), 0.1, 1e-12);
    EXPECT_NEAR(c.history("disc").back().centre[1], 0.527, 1e-6);
}

TEST(compound, aWallInTwoZonesCountsOnce)
{
    const bodyShape disc = smallDisc(0, 0.3);
    bodyShape twin = smallDisc(0, 0.3, "bodyB");
    twin.reach = 0.15;
    std::vector<double> rises;
    for (const bool hasTwin : {false, true})
    {
        bodyMesh mesh = smallTank(0.4, 0.72).addBody(disc);
        bodyCase c(hasTwin ? mesh.addBody(twin) : mesh);
        c.motion = singleBody(disc, space::plane, 500, "patches (\"body.*\");");
        c.waterLevel = 2;
        c.gravity = {0, -9.81, 0};
        EXPECT_FALSE(c.mustSolve().mentions("twice"));
        rises.push_back(c.history().back().centre[1] - 0.3);
    }
    EXPECT_GT(rises[0], 0.005);
    EXPECT_NEAR(rises[1] / rises[0], 1, 0.03);
}

} // namespace
