// SPDX-License-Identifier: GPL-3.0-or-later
// The same motion on any ranks, and across a restart.

#include "commonBodies.H"

namespace
{

//- A disc lands, and an ellipse on it
struct pile : bodyCase
{
    static inline const bodyShape lower = smallDisc(0.013, 0.11);
    static inline const bodyShape upper{
        {0.06, 0.3, 0},
        {0.1, 0.07, 0.1},
        0.19,
        8,
        32,
        2.5,
        false,
        0.2,
        "bodyB"};

    pile()
        : bodyCase(smallTank(0.4, 0.64).addBody(lower).addBody(upper))
    {
        motion = solverBlock("a", singleBody(lower, space::plane, 3))
                 + solverBlock("b", singleBody(upper, space::plane, 5));
        gravity = {0, -9.81, 0};
        timeScheme = "backward";
        viscosity = 2e-4;
        tolerance = 1e-10;
        endTime = 0.2;
    }
};

TEST(sameMotion, onAnyRanksAndAfterARestartInContact)
{
    pile whole;
    whole.mustSolve();
    ASSERT_GT(whole.history("a").at(14).contactForce[1], 0);
    ASSERT_GT(whole.history("b").back().contactForce[1], 0);
    for (const int ranks : {1, 2, 4})
    {
        pile other;
        other.ranks = ranks;
        if (ranks < 4)
        {
            other.endTime = 0.14;
            other.controlDict = "writeInterval 0.02;";
            other.mustSolve();
            other.endTime = whole.endTime;
        }
        other.mustSolve();
        for (const char* body : {"a", "b"})
        {
            const double gap =
                largestGap(whole.history(body), other.history(body));
            std::cout << ranks << " ranks: " << gap << '\n';
            EXPECT_LT(gap, 1e-10) << ranks;
        }
    }
}

TEST(sameMotion, aRunStoredWithNewmarkGoesOn)
{
    const bodyShape disc = smallDisc(0, 0.5);
    const std::string motion = singleBody(disc, space::plane, 6);
    bodyHistory ends;
    for (const char* first : {"addedMass", "Newmark"})
    {
        bodyCase c(smallTank(0.4, 0.8).addBody(disc));
        c.motion = motion + "solver { type " + first + "; }";
        c.gravity = {0, -9.81, 0};
        c.timeStep = 0.005;
        c.endTime = 0.08;
        c.mustSolve();
        c.motion = motion;
        c.endTime = 0.16;
        EXPECT_FALSE(c.mustSolve().mentions("warning"));
        ends.push_back(c.history().back());
    }
    EXPECT_LT(ends[0].velocity[1], -1);
    EXPECT_NEAR(ends[1].velocity[1] / ends[0].velocity[1], 1, 0.03);
}

TEST(sameMotion, twoBodiesStoredWithNewmarkKeepTheirPlaces)
{
    const bodyShape a = smallDisc(-0.25, 0.4),
                    b = smallDisc(0.25, 0.4, "bodyB");
    const auto motion = [&](const std::string& solver)
    {
        return solverBlock(
                   "a",
                   singleBody(
                       a,
                       space::plane,
                       1e7,
                       "cellZone zone1; velocity (0 1 0);" + solver))
               + solverBlock(
                   "b",
                   singleBody(
                       b,
                       space::plane,
                       1e7,
                       "cellZone zone2; velocity (0 -0.5 0);" + solver));
    };
    bodyCase c(smallTank(0.6, 0.8).addBody(a).addBody(b));
    c.motion = motion("solver { type Newmark; }");
    c.endTime = 0.05;
    c.mustSolve();
    c.motion = motion("");
    c.endTime = 0.1;
    c.mustSolve();
    EXPECT_NEAR(c.history("a").back().centre[1], 0.49, 1e-4);
    EXPECT_NEAR(c.history("b").back().centre[1], 0.355, 1e-4);
}

} // namespace
