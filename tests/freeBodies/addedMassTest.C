// SPDX-License-Identifier: GPL-3.0-or-later
// The added mass against potential theory.

#include "commonBodies.H"

namespace
{

//- Of the body at rest, after one step
std::unique_ptr<bodyCase> solved(
    const bodyMesh& mesh, const std::string& motion)
{
    auto c = std::make_unique<bodyCase>(mesh);
    c->motion = motion;
    c->endTime = c->timeStep;
    c->mustSolve();
    return c;
}

void expectWithin(double part, const char* name, double found, double exact)
{
    std::cout << name << " over the exact value: " << found / exact << '\n';
    EXPECT_NEAR(found / exact, 1, part) << name;
}

TEST(addedMass, ofACylinderIsWhatItDisplaces)
{
    const bodyShape disc{{}, {0.5, 0.5, 0.5}, 0.8, 16, 64, 4};
    const auto c = solved(
        inOpenFluid(space::plane, disc, 0.1),
        singleBody(disc, space::plane, 1));
    expectWithin(0.02, "x", c->addedMass(0, 0), M_PI / 4);
    expectWithin(0.02, "y", c->addedMass(1, 1), M_PI / 4);
    EXPECT_NEAR(c->addedMass(0, 1), 0, 1e-4);
    EXPECT_NEAR(c->addedMass(5, 5), 0, 1e-6);
}

TEST(addedMass, ofATurnedEllipseIsLambs)
{
    const double a = 0.6, b = 0.3, turn = 0.5;
    const bodyShape ellipse{{}, {a, b, 1}, 0.8, 24, 96, 8, false, turn};
    const auto c = solved(
        inOpenFluid(space::plane, ellipse, 0.1),
        singleBody(ellipse, space::plane, 1));
    const double along = M_PI * b * b, across = M_PI * a * a;
    const double cosine = std::cos(turn), sine = std::sin(turn);
    expectWithin(
        0.02,
        "x",
        c->addedMass(0, 0),
        along * cosine * cosine + across * sine * sine);
    expectWithin(
        0.02,
        "y",
        c->addedMass(1, 1),
        along * sine * sine + across * cosine * cosine);
    expectWithin(
        0.02, "x:y", c->addedMass(0, 1), (along - across) * sine * cosine);
    expectWithin(
        0.02, "rz", c->addedMass(5, 5), M_PI / 8 * std::pow(a * a - b * b, 2));
}

TEST(addedMass, ofASphereIsHalfWhatItDisplaces)
{
    const bodyShape ball{{}, {0.5, 0.5, 0.5}, 0.9, 14, 56, 7};
    for (const space kind : {space::wedge, space::solid})
    {
        const auto c =
            solved(inOpenFluid(kind, ball, 0.2), singleBody(ball, kind, 1));
        expectWithin(0.02, "y", c->addedMass(1, 1), ball.volume(kind) / 2);
    }
}

TEST(addedMass, ofTwoCylindersCouplesThem)
{
    bodyShape one{{-1.5, 0, 0}, {0.5, 0.5, 0.5}, 0.8, 12, 48, 4};
    bodyShape other = one;
    other.centre[0] = 1.5;
    other.patch = "bodyB";
    bodyMesh mesh(space::plane);
    mesh.addGrid(
            {gridLines({-60, -3, 3, 60}, 0.15),
             gridLines({-60, -1.5, 1.5, 60}, 0.15)},
            {"slip", "slip", "openOutlet", "openOutlet"})
        .addBody(one)
        .addBody(other);
    const auto c = solved(
        mesh,
        solverBlock("a", singleBody(one, space::plane, 1))
            + solverBlock("b", singleBody(other, space::plane, 1)));

    // Each lies in the other's dipole
    const double mutual = 2 * M_PI / 4 * std::pow(0.5 / 3, 2);
    expectWithin(0.04, "along the line", c->addedMass(0, 6), -mutual);
    expectWithin(0.04, "across it", c->addedMass(1, 7), mutual);
}

TEST(addedMass, growsAsACylinderNearsAWall)
{
    const bodyShape disc{{0, 1.6, 0}, {0.5, 0.5, 0.5}, 0.8, 12, 48, 4};
    bodyMesh mesh(space::plane);
    mesh.addGrid(
            {gridLines({-30, -1.5, 1.5, 30}, 0.125, 1.5),
             gridLines({0, 0, 3, 30}, 0.125, 1.5)},
            {"slip", "slip", "slipFloor", "openOutlet"})
        .addBody(disc);
    bodyCase c(mesh);
    c.motion = singleBody(disc, space::plane, 1e9, "velocity (0 -1 0);");
    c.timeStep = 0.05;
    c.endTime = 1;
    c.mustSolve();

    // The sum over the images
    const double alpha = std::acosh(c.history().back().centre[1] / 0.5);
    double exact = 1;
    for (int n = 2; n < 30; ++n)
    {
        exact += 2 * std::pow(std::sinh(alpha) / std::sinh(n * alpha), 2);
    }
    ASSERT_GT(exact, 1.3);

    // In a narrow gap the floor is a staircase of the cylinder's cells
    expectWithin(0.07, "y", c.addedMass(1, 1), exact * M_PI / 4);
}

TEST(addedMass, ofAHalfWetCylinderIsHalfInHeave)
{
    const bodyShape disc{{}, {0.5, 0.5, 0.5}, 0.8, 16, 64, 4};
    bodyCase c(inOpenFluid(space::plane, disc, 0.1));
    c.motion = singleBody(disc, space::plane, 500);
    c.waterLevel = 0;
    c.endTime = c.timeStep;
    c.mustSolve();
    expectWithin(0.03, "heave", c.addedMass(1, 1), 1001 * M_PI / 8);
}

} // namespace
