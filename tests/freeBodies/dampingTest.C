// SPDX-License-Identifier: GPL-3.0-or-later
// Light and massless bodies against Stokes's and Jeffery's theories.

#include "commonBodies.H"

#include <complex>

namespace
{

using complex = std::complex<double>;

//- A cylinder on a spring in still fluid, with a period of about 1
class swingingCylinder : public bodyCase
{
    static constexpr double radius = 0.5, displaced = M_PI / 4, rest = 0.005;
    static inline const bodyShape disc{{}, {radius, radius, 1}, 1, 18, 40, 14};

public:
    //- The exponent of the swing, by Stokes
    complex exact{0, 2 * M_PI};

    swingingCylinder(double massRatio, int stepsAPeriod)
        : bodyCase(inOpenFluid(space::plane, disc, 0.2))
    {
        const double stiffness = (massRatio + 1) * displaced * 4 * M_PI * M_PI;
        viscosity = 0.004;
        for (int pass = 0; pass < 50; ++pass)
        {
            const complex z = radius * std::sqrt(exact / viscosity);
            const complex added = 1.0 + 4.0 / z + 2.0 / (z * z);
            exact = complex(0, 1)
                    * std::sqrt(stiffness / displaced / (massRatio + added));
        }
        motion = singleBody(
            disc,
            space::plane,
            massRatio,
            onlyUpAndDown + spring(disc, stiffness, rest));
        timeScheme = "backward";
        timeStep = 1.0 / stepsAPeriod;
        endTime = 2.4;
        pimple = "nOuterCorrectors 2; ddtCorr no;";
    }

    //- From the second and the fourth turning point
    complex measured()
    {
        mustSolve();
        const bodyHistory path = history();
        std::vector<std::array<double, 2>> turns;
        for (std::size_t i = 1; i + 1 < path.size(); ++i)
        {
            const double a = path[i - 1].centre[1], b = path[i].centre[1];
            const double c = path[i + 1].centre[1];
            if ((b - a) * (c - b) < 0)
            {
                const double shift = (a - c) / 2 / (a - 2 * b + c);
                turns.push_back(
                    {path[i].time + shift * (path[i + 1].time - path[i].time),
                     b - (a - c) * shift / 4 - rest});
            }
        }
        const double period = turns.at(3)[0] - turns.at(1)[0];
        const complex found(
            std::log(turns[3][1] / turns[1][1]) / period, 2 * M_PI / period);
        std::cout << "over Stokes's: frequency " << found.imag() / exact.imag()
                  << ", decay " << found.real() / exact.real() << '\n';
        return found;
    }

    void expectStokes(double inFrequency, double inDecay)
    {
        const complex found = measured();
        EXPECT_NEAR(found.imag() / exact.imag(), 1, inFrequency);
        EXPECT_NEAR(found.real() / exact.real(), 1, inDecay);
    }
};

TEST(damping, ofAMasslessCylinderIsStokess)
{
    swingingCylinder(0, 50).expectStokes(0.015, 0.1);
}

TEST(damping, holdsWithAStepThatVaries)
{
    swingingCylinder c(4, 40);
    c.controlDict = "adjustTimeStep yes; maxCo 1e3; functions { vary { type "
                    "setTimeStep; libs "
                    "(utilityFunctionObjects); deltaT { type sine; frequency "
                    "3.7; amplitude "
                    "0.006; scale 1; level 0.02; } } }";
    c.expectStokes(0.01, 0.1);
    const bodyHistory path = c.history();
    EXPECT_GT(
        std::abs(path[40].time - 2 * path[38].time + path[36].time), 1e-3);
}

TEST(damping, outerCorrectorsThatMoveTheMeshChangeNothing)
{
    const bodyShape disc = smallDisc(0, 0.3);
    std::vector<bodyHistory> runs;
    for (const char* moves : {"no;", "yes;"})
    {
        bodyCase c(smallTank(0.4, 0.8).addBody(disc));
        c.motion = singleBody(disc, space::plane, 0);
        c.waterLevel = 2;
        c.gravity = {0, -9.81, 0};
        c.pimple =
            std::string("nOuterCorrectors 3; moveMeshOuterCorrectors ") + moves;
        c.mustSolve();
        runs.push_back(c.history());
    }
    const double rise = runs[0].back().centre[1] - 0.3;
    EXPECT_GT(rise, 0.02);
    EXPECT_LT(largestGap(runs[0], runs[1]), 0.02 * rise);
}

TEST(damping, aStiffDamperDoesNotUpsetAMasslessBody)
{
    const bodyShape disc = smallDisc(0, 0.4);
    bodyCase c(smallTank(0.4, 0.8).addBody(disc));
    c.motion = singleBody(
        disc,
        space::plane,
        0,
        onlyUpAndDown + spring(disc, 500, 0.41)
            + "restraints { spring { damping 100; } }");
    c.endTime = 0.41;
    c.mustSolve();
    EXPECT_NEAR(c.history().back().centre[1], 0.41 - 0.01 * std::exp(-2), 3e-4);
}

class dampingStudy : public testing::TestWithParam<double>
{
};

TEST_P(dampingStudy, theErrorFallsAtSecondOrder)
{
    std::vector<complex> found;
    for (const int steps : {25, 50, 100})
    {
        found.push_back(swingingCylinder(GetParam(), steps).measured());
    }
    const double order = std::log2(
        std::abs(found[0] - found[1]) / std::abs(found[1] - found[2]));
    std::cout << "order " << order << '\n';
    EXPECT_GT(order, 1.75);
}

INSTANTIATE_TEST_SUITE_P(
    massRatios, dampingStudy, inSweepOnly<double>({4, 0.5}));
GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(dampingStudy);

class jefferyStudy : public testing::TestWithParam<double>
{
};

TEST_P(jefferyStudy, aMasslessEllipseTumblesWithHisPeriod)
{
    const double ratio = GetParam(), half = 6;
    const bodyShape ellipse{{}, {0.5, 0.5 / ratio, 1}, 0.9, 9, 40, 3};
    bodyMesh mesh(space::plane);
    mesh.addGrid(
            {gridLines({-12, -1.6, 1.6, 12}, 0.2),
             gridLines({-half, -1.6, 1.6, half}, 0.2)},
            {"openOutlet", "openOutlet", "wallFloor", "wallLid"})
        .addBody(ellipse);
    bodyCase c(mesh);
    c.motion = singleBody(ellipse, space::plane, 0);
    c.shear = 1;
    c.velocityConditions =
        "wallFloor { type fixedValue; value uniform (-6 0 0); }"
        "wallLid { type fixedValue; value uniform (6 0 0); }";
    c.viscosity = 2;
    c.timeStep = 0.01;
    c.endTime = 9.5;
    c.timeScheme = "backward";
    c.pimple = "nCorrectors 3; ddtCorr no; momentumPredictor no;";
    c.mustSolve();

    // The times at which it has turned by a small angle, and by half a turn
    // more
    const bodyHistory path = c.history();
    std::vector<double> times;
    double angle = 0;
    for (std::size_t i = 1; i < path.size() && times.size() < 2; ++i)
    {
        const double step =
            std::remainder(path[i - 1].angle[2] - path[i].angle[2], 2 * M_PI);
        const double past =
            (angle += step) - 0.15 - M_PI * double(times.size());
        if (past > 0)
        {
            times.push_back(path[i].time - c.timeStep * past / step);
        }
    }
    const double found =
        (times.at(1) - times.at(0)) / (M_PI * (ratio + 1 / ratio));
    std::cout << "period over Jeffery's " << found << '\n';
    EXPECT_NEAR(found, 1, 0.03);
}

INSTANTIATE_TEST_SUITE_P(axisRatios, jefferyStudy, inSweepOnly<double>({2}));
GTEST_ALLOW_UNINSTANTIATED_PARAMETERIZED_TEST(jefferyStudy);

} // namespace
