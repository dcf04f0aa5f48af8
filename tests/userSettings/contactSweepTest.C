// SPDX-License-Identifier: GPL-3.0-or-later
// A seeded sweep of gates that shut, and of bodies that meet a wall or each
// other.

#include "gapCases.H"
#include "seededDraws.H"

#include <cmath>

namespace
{

//- The moving body is zone 1. Its speed is about 1.
class contactSweep : public testing::TestWithParam<unsigned>, public seededDraws
{
    static constexpr double spacing = 0.1;

protected:
    const bool is3d = GetParam() % 12 >= 10;
    const double cell =
        spacing
        * (is3d ? between(0.85, 1.25) : std::pow(2, between(-1.2, 0.7)));
    const double reach = (is3d ? 4 : between(4, 7)) * std::max(cell, spacing);
    blockLayout layout{is3d ? 3 : 2};
    caseSettings settings;

    contactSweep()
        : seededDraws(GetParam() + 200000)
    {
        description_ = (is3d ? "3-D" : "2-D")
                       + (", size ratio " + std::to_string(cell / spacing))
                       + ", ";
        settings.timeStep =
            std::round(
                1e4 * between(is3d ? 0.7 : 0.3, 1) * std::min(cell, spacing))
            / 1e4;
        settings.controlDict = logForces;
        settings.fvSchemes = "ddtSchemes { default "
                             + pick("ddt", {"Euler", "backward"})
                             + "; } divSchemes { div(phi,U) Gauss "
                             + pick(
                                 "div",
                                 {"upwind",
                                  "linear",
                                  "linearUpwind grad(U)",
                                  "limitedLinearV 1"})
                             + "; }";
        settings.fvSolution =
            "solvers { \"p(_rgh)?(Final)?\" { "
            + pick("p", {"solver GAMG; smoother GaussSeidel;", ""})
            + " } } PIMPLE { nCorrectors 3; "
            + pick("with", {"", "ddtCorr no;"})
            + pick("with", {"", "", "correctPhi yes;"})
            + pick("with", {"", "", "nNonOrthogonalCorrectors 1;"})
            + pick("with", {"", "", "nOuterCorrectors 1;"}) + " }";
    }

    static boxMesh background(const triple& half, const sideNames& sides)
    {
        return {{0, half[1]}, half, spacing, sides};
    }

    int stepsFor(const triple& path) const
    {
        return int(std::ceil(distance(path, triple{}) / settings.timeStep));
    }

    //- A cylinder or a box, as a zone. Returns how far it reaches in x and y.
    double addBody(int zone, const triple& centre, double size)
    {
        if (!is3d && pick("body", {"cylinder", "square"}) == "cylinder")
        {
            const int round =
                4 * int(std::ceil(0.5 * M_PI * (size + reach / 4) / cell));
            layout.add(
                zone,
                ringMesh{
                    centre,
                    size,
                    size + reach,
                    int(reach / cell),
                    round,
                    between(1, 2)});
            return size;
        }
        const double out = size + reach,
                     turn = chance(0.3) ? 0 : between(0, 45);
        layout.add(
            zone,
            boxMesh{
                centre,
                {out, out, out},
                cell,
                allSides("fringe"),
                {size, size, size},
                turn});
        return size
               * (std::cos(turn * M_PI / 180) + std::sin(turn * M_PI / 180));
    }

    void shutGate()
    {
        // It starts through the ceiling, and in 3-D through the sides too
        const triple body{between(0.04, 0.25), 0.6, 0.3};
        const double opening = between(0.25, 0.4),
                     turn = chance(0.5) ? 0 : between(-15, 15);
        const double depth = chance(0.3) ? 0 : between(0, 0.15);
        description_ += "gate " + std::to_string(2 * body[0])
                        + " thick, turned by " + std::to_string(turn);
        layout
            .add(
                0,
                background(
                    {1.1, 0.35, 0.2},
                    {"inlet", "outlet", "walls", "walls", "walls", "walls"}))
            .add(
                1,
                boxMesh{
                    {between(-0.1, 0.1), opening + body[1]},
                    {body[0] + reach, body[1] + reach, body[2] + cell},
                    cell,
                    allSides("fringe"),
                    body,
                    turn});
        settings.viscosity = between(0.06, 0.12);
        solverCase c(layout, settings);

        // Its lowest corner comes to that depth in the floor
        const double angle = std::abs(turn) * M_PI / 180;
        const triple end{
            0,
            body[1] * (std::cos(angle) - 1) + body[0] * std::sin(angle)
                - opening - depth};

        // It rests until its swirl has died, of which the interface loses a
        // little
        const int there = stepsFor(end), rest = int(1.4 / settings.timeStep);
        std::vector<triple> path = thereAndBack(end, there, rest, there);
        path.resize(path.size() + rest / 4, triple{});
        moveAlong(c, path);
        c.writeFlow({}, "", fixedOn("inlet", "2") + fixedOn("outlet", "0"));
        c.mustSolve();

        const std::vector<std::string> times = c.times();
        const double open = flowThrough(c, "outlet", times.back());
        const double shut =
            flowThrough(c, "outlet", times.at(there + rest - 1));
        std::cout << "leak " << shut / open << ": " << description() << '\n';
        EXPECT_GT(open, 1e-3);
        EXPECT_LT(std::abs(shut), 1e-4 * open);
        EXPECT_LT(c.largestDistanceOfUFrom({}), 12);
    }

    void meet(bool isAnotherBody)
    {
        const bool isClosed = chance(0.4);
        const double size = is3d ? between(0.12, 0.18) : between(0.2, 0.35);
        const double gap = between(0.15, 0.3), margin = size + reach + 0.2;
        sideNames sides = allSides("walls");
        sides[3] = isClosed ? "walls" : "outlet";
        description_ += isClosed ? "closed, " : "open, ";

        const double floor = isAnotherBody ? 2 * size + between(0.2, 0.6) : 0;
        const double centre = floor + 1.3 * size + gap;
        const double half = std::round(5 * (centre + margin)) / 10;
        layout.add(0, background({margin + 0.1, half, margin}, sides));
        double end = centre - addBody(1, {between(-0.05, 0.05), centre}, size)
                     + between(0, 0.1);
        if (isAnotherBody)
        {
            end -= floor - size
                   + addBody(2, {between(-0.1, 0.1), floor - size}, size);
        }
        settings.viscosity = between(0.02, 0.1);
        solverCase c(layout, settings);
        const triple path{between(-0.15, 0.15), -end - cell};
        const int there = stepsFor(path);
        moveAlong(c, thereAndBack(path, there, 2, there));
        c.writeFlow({}, "", fixedOn("outlet", "0"));
        const commandResult log = c.mustSolve();

        // Two flat walls one cell apart drive the fluid out at size/cell
        const double speed = c.largestDistanceOfUFrom({});
        std::cout << "speed " << speed << ": " << description() << '\n';
        EXPECT_LT(speed, 5 + 2 * size / std::min(cell, 0.1));
        EXPECT_TRUE(log.mentions("closes at time"));
    }
};

TEST_P(contactSweep, wallsMeetAndPartAgain)
{
    const unsigned kind = GetParam() % 12;
    if (kind % 2 == 0 && kind != 8)
    {
        shutGate();
    }
    else
    {
        meet(kind == 3 || kind == 7 || kind == 8);
    }
}

INSTANTIATE_TEST_SUITE_P(seeded, contactSweep, testing::Range(0U, nSetUps(12)));

// A cell is shut far from any hole, so its neighbours have no place on record
INSTANTIATE_TEST_SUITE_P(shutAlone, contactSweep, testing::Values(99U));

} // namespace
