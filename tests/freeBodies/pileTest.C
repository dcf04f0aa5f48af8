// SPDX-License-Identifier: GPL-3.0-or-later
// Many discs settle into a pile. Only Allsweep runs it.

#include "commonBodies.H"

namespace
{

class discPile : public testing::TestWithParam<int>
{
};

TEST_P(discPile, comesToRestWithNoForceOfTheFluid)
{
    constexpr int perRow = 10;
    constexpr double density = 2.5, gravity = 3;
    bodyMesh mesh(space::plane);
    mesh.addGrid(
        {evenLines(0, 6.28, 0.08), evenLines(0, 2.6, 0.08)},
        {"wallSides", "wallSides", "wallFloor", "open"});
    std::vector<bodyShape> discs;
    std::string motion;
    for (int i = 0; i < GetParam(); ++i)
    {
        const int row = i / perRow;
        const triple centre{
            0.32 + 0.6 * (i % perRow) + 0.2 * (row % 2)
                + 0.03 * std::sin(7.0 * i),
            0.32 + 0.6 * row + 0.03 * std::sin(11.0 * i),
            0};
        discs.push_back(
            {centre,
             {0.25, 0.25, 0.25},
             0.37,
             6,
             32,
             2,
             false,
             0,
             "body" + std::to_string(i)});
        mesh.addBody(discs.back());
        motion += solverBlock(
            discs.back().patch,
            singleBody(discs.back(), space::plane, density));
    }
    bodyCase c(mesh);
    c.motion = motion;
    c.gravity = {0, -gravity, 0};
    c.viscosity = 0.01;
    c.timeStep = 0.02;
    c.controlDict = "writeInterval 1;";

    // In pieces, as one command may take only so long
    for (int seconds = 1; seconds <= 9; ++seconds)
    {
        c.endTime = seconds;
        c.mustSolve();
    }
    double force = 0, speed = 0;
    for (const bodyShape& disc : discs)
    {
        const bodyRecord end = c.history(disc.patch).back();
        force = std::max(
            force,
            std::hypot(end.fluidForce[0], end.fluidForce[1])
                / (density * gravity * disc.volume(space::plane)));
        speed = std::max(speed, std::hypot(end.velocity[0], end.velocity[1]));
    }
    std::cout << "speed " << speed << ", the fluid's force over the weight "
              << force << '\n';
    EXPECT_LT(speed, 0.01);
    EXPECT_LT(force, 0.05);
}

INSTANTIATE_TEST_SUITE_P(of, discPile, inSweepOnly<int>({30}));
GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(discPile);

} // namespace
