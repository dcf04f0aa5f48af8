// SPDX-License-Identifier: GPL-3.0-or-later
// Bodies that land, bounce, slide and roll.

#include "commonBodies.H"

namespace
{

//- The fluid, of density 1, is too thin to matter to it
constexpr double heavy = 1e7;

//- The floor is level, and gravity leans
bodyHistory onSlope(
    const bodyShape& body, double slope, const std::string& keys)
{
    bodyCase c(smallTank(0.8, 0.4).addBody(body));
    c.gravity = {9.81 * std::sin(slope), -9.81 * std::cos(slope), 0};
    c.motion = singleBody(body, space::plane, heavy, "solver { " + keys + " }");
    c.viscosity = 1e-4;
    c.endTime = 0.5;
    c.mustSolve();
    return c.history();
}

double meanAcceleration(const bodyHistory& path)
{
    return 2 * (path.back().centre[0] - path[0].centre[0])
           / std::pow(path.back().time, 2);
}

bodyShape smallBox(double x, double y)
{
    bodyShape box = smallDisc(x, y);
    box.halfSize = {0.1, 0.06, 0.1};
    box.isBox = true;
    return box;
}

TEST(contact, aDiscRollsAtTwoThirdsOfTheSlope)
{
    const double slope = 0.35;
    const bodyShape disc = smallDisc(-0.4, 0.1);
    const bodyHistory path = onSlope(disc, slope, "");
    const double found =
        meanAcceleration(path) / (2.0 / 3 * 9.81 * std::sin(slope));
    std::cout << "acceleration over the exact one " << found << '\n';
    EXPECT_NEAR(found, 1, 0.005);
    EXPECT_NEAR(path.back().velocity[0] / path.back().omega[2], -0.1, 5e-4);
    const double weight = heavy * disc.volume(space::plane) * 9.81;
    for (std::size_t i = 5; i < path.size(); ++i)
    {
        EXPECT_NEAR(path[i].contactForce[1] / weight, std::cos(slope), 0.05)
            << i;
    }
}

TEST(contact, aBoxSlidesOrSticksByCoulombsLaw)
{
    const double slope = 0.4;
    EXPECT_NEAR(
        meanAcceleration(onSlope(smallBox(-0.4, 0.06), slope, "friction 0.2;")),
        9.81 * (std::sin(slope) - 0.2 * std::cos(slope)),
        0.01);
    EXPECT_NEAR(
        meanAcceleration(onSlope(smallBox(-0.4, 0.06), slope, "friction 0.5;")),
        0,
        1e-4);
}

TEST(contact, aDryBounceHasItsRestitution)
{
    const bodyHistory path = onSlope(smallDisc(0, 0.25), 0, "restitution 0.6;");
    double peak = 0;
    for (const bodyRecord& record : path)
    {
        peak = record.time > 0.2 ? std::max(peak, record.centre[1] - 0.1) : 0;
        EXPECT_GT(record.centre[1], 0.1 - 1e-4);
    }
    EXPECT_NEAR(std::sqrt(peak / 0.15), 0.6, 0.005);
}

TEST(contact, twoDiscsExchangeTheirMomentum)
{
    const bodyShape a = smallDisc(-0.2, 0.4), b = smallDisc(0.1, 0.4, "bodyB");
    bodyCase c(smallTank(0.6, 0.8).addBody(a).addBody(b));
    c.motion = solverBlock(
                   "a", singleBody(a, space::plane, heavy, "velocity (1 0 0);"))
               + solverBlock("b", singleBody(b, space::plane, 2 * heavy));
    c.endTime = 0.2;
    c.mustSolve();
    EXPECT_NEAR(c.history("a").back().velocity[0], (1 - 2 * 0.9) / 3, 1e-3);
    EXPECT_NEAR(c.history("b").back().velocity[0], (1 + 0.9) / 3, 1e-3);
    EXPECT_NEAR(c.history("b").back().velocity[1], 0, 1e-3);
}

TEST(contact, aDrivenWallPushesABody)
{
    const bodyShape disc = smallDisc(0.05, 0.4);
    bodyShape ram = smallBox(-0.2, 0.4);
    ram.patch = "bodyRam";
    bodyCase c(smallTank(0.6, 0.8).addBody(disc).addBody(ram));
    c.motion =
        solverBlock(
            "a",
            singleBody(
                disc, space::plane, heavy, "solver { restitution 0.5; }"))
        + solverBlock(
            "ram",
            "motionSolver solidBody; cellZone zone2; solidBodyMotionFunction "
            "linearMotion; velocity (0.5 0 0);");
    c.endTime = 0.2;
    c.mustSolve();
    EXPECT_NEAR(c.history("a").back().velocity[0], 0.75, 2e-3);
}

TEST(contact, aTiltedBoxComesToRestOnItsSideInWater)
{
    bodyShape box = smallBox(0, 0.11);
    box.turn = 0.3;
    bodyCase c(smallTank(0.4, 0.48).addBody(box));
    c.motion = singleBody(box, space::plane, 3000);
    c.waterLevel = 2;
    c.gravity = {0, -9.81, 0};
    c.viscosity = 1e-6;
    c.timeStep = 0.008;
    c.endTime = 1.2;
    c.mustSolve();
    const bodyHistory path = c.history();
    const double weight = 2000 * box.volume(space::plane) * 9.81;
    for (std::size_t i = path.size() - 10; i < path.size(); ++i)
    {
        EXPECT_NEAR(path[i].centre[1], 0.06, 1e-3);
        EXPECT_NEAR(path[i].velocity[1], 0, 1e-3);
        EXPECT_NEAR(path[i].contactForce[1] / weight, 1, 0.05);
    }
}

//- A steel sphere flies at a wall. Its speed after the impact over that before.
double reboundAt(double stokesNumber)
{
    constexpr double radius = 0.5, density = 8;
    const bodyShape ball{{0, 2.5, 0}, {radius, radius, radius}, 0.6, 14, 56, 5};
    bodyMesh mesh(space::wedge);
    mesh.addGrid(
            {gridLines({0, 0, 1.3, 6}, 0.1), gridLines({0, 0, 3.8, 8}, 0.1)},
            {"slip", "slip", "wallFloor", "openOutlet"})
        .addBody(ball);
    bodyCase c(mesh);

    // Its weight balances Schiller and Naumann's drag, so it keeps its speed
    const double reynolds = 9 * stokesNumber / density;
    const double drag = 24 / reynolds * (1 + 0.15 * std::pow(reynolds, 0.687));
    c.viscosity = 1 / reynolds;
    c.gravity = {0, -0.75 * drag / density, 0};
    c.motion = singleBody(
        ball,
        space::wedge,
        density,
        "velocity (0 -1 0); solver { restitution 0.97; }");
    c.timeStep = 0.015;
    c.endTime = 3;
    c.mustSolve();

    // As a film shows them: out of the wall's reach, and a moment after it
    const bodyHistory path = c.history();
    const auto passing = [&](double gap)
    {
        return std::find_if(
            path.begin(),
            path.end(),
            [&](const bodyRecord& r) { return r.centre[1] < radius + gap; });
    };
    const double before = -passing(radius)->velocity[1];
    const auto impact = std::find_if(
        passing(radius),
        path.end(),
        [](const bodyRecord& r) { return r.velocity[1] > 0; });
    const double after =
        path.end() - impact > 4 ? std::max(impact[4].velocity[1], 0.0) : 0;
    const double found = after / before / 0.97;
    const double actual = stokesNumber * before;
    const double measured = std::exp(-35 / actual);
    std::cout << "at St " << actual << " the rebound is " << found
              << " of the dry one, for " << measured << '\n';
    EXPECT_NEAR(found, measured, 0.1);
    return found;
}

TEST(contact, aSphereDoesNotReboundBelowAStokesNumberOfTen)
{
    EXPECT_LT(reboundAt(10), 0.005);
}

class rebound : public testing::TestWithParam<double>
{
};

TEST_P(rebound, followsLegendresFit)
{
    reboundAt(GetParam());
}

INSTANTIATE_TEST_SUITE_P(
    stokesNumbers,
    rebound,
    testing::ValuesIn(
        isSweep() ? std::vector<double>{5, 15, 20, 30, 60, 150, 1000}
                  : std::vector<double>{60}));

} // namespace
