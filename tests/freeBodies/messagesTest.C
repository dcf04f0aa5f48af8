// SPDX-License-Identifier: GPL-3.0-or-later
// What the log says of bad input, and of OpenFOAM's own solvers.

#include "commonBodies.H"

namespace
{

const char* const newmark = "solver { type Newmark; }";

struct discInTank : bodyCase
{
    discInTank(double height, double density, const std::string& more)
        : bodyCase(smallTank(0.4, 0.72).addBody(smallDisc(0, height)))
    {
        motion = singleBody(smallDisc(0, height), space::plane, density, more);
        endTime = 2 * timeStep;
    }
};

void expectRefusal(bodyCase&& c, const std::string& words)
{
    const commandResult result = c.solve();
    EXPECT_EQ(result.status, 1) << words;
    EXPECT_TRUE(result.mentions(words)) << words;
    EXPECT_TRUE(result.mentions("constant/dynamicMeshDict")) << words;
    EXPECT_FALSE(result.mentions("Solving for")) << words;
}

TEST(messages, badInputIsRefusedBeforeTheFirstStep)
{
    for (const auto& [more, words] : std::vector<std::array<std::string, 2>>{
             {"mass 0;" + std::string(newmark), "type addedMass"},
             {"mass -1;", "'mass' is -1"},
             {"momentOfInertia (1 1 -1);", "'momentOfInertia'"},
             {"solver { restitution 1.5; }", "from 0 to 1"},
             {"solver { frction 1; }", "friction"},
             {"solver { ignore (wallFlor); }", "wallFloor"}})
    {
        expectRefusal(discInTank(0.36, 2, more), words);
    }
}

TEST(messages, bodiesMustNotStartInsideEachOther)
{
    const bodyShape a = smallDisc(-0.08, 0.36),
                    b = smallDisc(0.08, 0.36, "bodyB");
    bodyCase c(smallTank(0.48, 0.72).addBody(a).addBody(b));
    c.motion = solverBlock("a", singleBody(a, space::plane, 2))
               + solverBlock("b", singleBody(b, space::plane, 2));
    expectRefusal(std::move(c), "a starts inside the patch bodyB");
}

TEST(messages, aBodyMayPassThroughWhatItIgnores)
{
    for (const char* keys : {"ignore (wallFloor);", "contact off;"})
    {
        discInTank c(
            0.08,
            1e9,
            "velocity (0 -1 0); solver { " + std::string(keys) + " }");
        EXPECT_FALSE(c.mustSolve().mentions("the free body"));
        EXPECT_NEAR(c.history().back().centre[1], 0.07, 1e-5);
    }
}

TEST(messages, aRelaxationIsIgnoredAndSaidToBe)
{
    discInTank plain(0.36, 2, "g (0 -1 0);");
    discInTank relaxed(
        0.36,
        2,
        "g (0 -1 0); accelerationRelaxation 0.3; accelerationDamping 0.5;");
    EXPECT_FALSE(plain.mustSolve().mentions("ignores"));
    EXPECT_EQ(countOf(relaxed.mustSolve(), "addedMass ignores"), 2);
    EXPECT_EQ(largestGap(plain.history(), relaxed.history()), 0);
}

TEST(messages, newmarkIsWarnedOfALightBodyOnly)
{
    EXPECT_EQ(
        countOf(discInTank(0.36, 1, newmark).mustSolve(), "is too light"), 1);
    EXPECT_FALSE(
        discInTank(0.36, 2, newmark).mustSolve().mentions("the free body"));
}

TEST(messages, newmarkIsWarnedOfALongStep)
{
    const double stiffness = 21 * M_PI / 100 * std::pow(2 * M_PI / 0.2, 2);
    discInTank c(
        0.36, 20, newmark + spring(smallDisc(0, 0.36), stiffness, 0.365));
    c.endTime = 0.4;
    EXPECT_EQ(countOf(c.mustSolve(), "swings in 20 steps"), 1);
}

TEST(messages, newmarkIsWarnedOfPassingIntoAWall)
{
    discInTank c(0.12, 1e7, newmark + std::string("velocity (0 -1 0);"));
    c.endTime = 0.07;
    EXPECT_EQ(countOf(c.mustSolve(), "is passing into the patch wallFloor"), 1);
}

} // namespace
