// SPDX-License-Identifier: GPL-3.0-or-later
// Native connectivity against geometry whose holes are known.

#include <gtest/gtest.h>

#include "planarCase.H"

#include <random>

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

inset body(double x, double y, const vector& stride = Zero)
{
    return {{x, y, 0}, {0.22, 0.22, 0}, {0.08, 0.06, 0}, 16, 8, stride};
}

//- How far inside a rectangle a point is; negative outside
double depthIn(const point& p, const point& centre, const vector& half)
{
    const vector d = half - cmptMag(p - centre);
    return min(d.x(), d.y());
}

label countOrphans(const planarCase& c)
{
    // A ghost stands in for a wall, and needs no donor
    const labelList& degrees = c.stencil().rows().degrees();
    return label(std::count(degrees.begin(), degrees.end(), -1))
           - c.stencil().gaps().nGhosts;
}

//- What must hold of any connectivity, after a number of steps
void expectSound(const planarCase& c, const planarLayout& layout, int steps = 0)
{
    const fvMesh& mesh = c.mesh();
    for (label facei = 0; facei < mesh.nInternalFaces(); ++facei)
    {
        const label a = c.type(mesh.faceOwner()[facei]),
                    b = c.type(mesh.faceNeighbour()[facei]);
        ASSERT_FALSE(min(a, b) == calculatedCell && max(a, b) == holeCell);
    }
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        bool isSolid =
            depthIn(c.centre(celli), {0.5, 0.5, 0}, {0.5, 0.5, 0}) < -1e-6;
        for (const inset& part : layout.insets)
        {
            const point centre = part.centre + scalar(steps) * part.stride;
            isSolid =
                isSolid
                || depthIn(c.centre(celli), centre, part.bodyHalfSize) > 1e-6;
        }
        const labelUList& roles = c.stencil().donorRoles();
        ASSERT_TRUE(!isSolid || roles[celli] == holeCell) << "cell " << celli;
        for (const label donor : c.stencil().cellStencil()[celli])
        {
            ASSERT_NE(roles[donor], holeCell);
        }
    }
}

TEST(holeCuttingTest, aWallCutsOnlyTheCellsThatItReaches)
{
    const planarLayout layout{40, {body(0.503, 0.507)}, "'blanking none'"};
    const planarCase c(layout);
    expectSound(c, layout);
    for (label celli = 0; celli < c.mesh().nCells(); ++celli)
    {
        if (c.type(celli) == holeCell)
        {
            EXPECT_EQ(c.zone(celli), 0);
            EXPECT_GT(
                depthIn(
                    c.centre(celli),
                    layout.insets[0].centre,
                    layout.insets[0].bodyHalfSize),
                -0.5 / 40 - 1e-6);
        }
    }
    EXPECT_EQ(countOrphans(c), 0);
}

TEST(holeCuttingTest, blankingLeavesTheOverlapAskedFor)
{
    const inset block{{0.5, 0.5, 0}, {0.3, 0.3, 0}, Zero, 30};

    // Cells of 1/40 whose centres are within 0.3 - overlap of the middle
    EXPECT_EQ(
        planarCase({40, {block}, "'overlapWidth 0.15'"}).count(0, holeCell),
        12 * 12);
    EXPECT_EQ(
        planarCase({40, {block}, "'blanking none'"}).count(0, holeCell), 0);

    const planarCase standard({40, {block}, ""});
    EXPECT_EQ(standard.count(0, holeCell), 16 * 16);
    EXPECT_EQ(min(standard.stencil().rows().degrees()), 2);
    EXPECT_EQ(max(standard.stencil().rows().fallbacks()), 0);
}

TEST(holeCuttingTest, aHoleKeepsItsPlaceOnAllGridsWhereABlockPassesOut)
{
    for (const int scale : {1, 2})
    {
        const inset block{{0.5, 0.2, 0}, {0.3, 0.3, 0}, Zero, 30 * scale};
        const planarCase c(
            {40 * scale,
             {block},
             "'overlapCells " + std::to_string(5 * scale) + "'"});

        // It stays 1/8 from the floor and from the block's other three sides
        EXPECT_EQ(c.count(0, holeCell), 14 * 10 * scale * scale);
    }
}

TEST(holeCuttingTest, aPlateThinnerThanACellPartsTheBackground)
{
    // It lies between the centres at y = 0.4875 and 0.5125
    inset plate = body(0.5, 0.504);
    plate.bodyHalfSize = {0.1, 0.001, 0};
    EXPECT_EQ(
        planarCase({40, {plate}, "'blanking none'"}).count(0, holeCell), 8);
}

TEST(holeCuttingTest, onlyNamedPatchesCut)
{
    const planarCase c(
        {40, {body(0.5, 0.5)}, "'blanking none' 'cuttingPatches (walls)'"});
    EXPECT_EQ(c.count(0, holeCell), 0);
}

TEST(holeCuttingTest, aMeshMayStickOutOfTheDomain)
{
    const planarLayout layout{40, {body(0.5, 0.15)}, ""};
    const planarCase c(layout);
    expectSound(c, layout);
    EXPECT_GT(c.count(1, holeCell), 0);
    EXPECT_EQ(countOrphans(c), 0);
}

TEST(holeCuttingTest, bodiesMayComeCloseAndPart)
{
    // Their walls pass 0.06 apart, each well inside the other's mesh
    const planarLayout layout{
        60,
        {body(0.3, 0.41, {0.02, 0, 0}), body(0.7, 0.59, {-0.02, 0, 0})},
        ""};
    planarCase c(layout);
    for (int step = 1; step <= 20; ++step)
    {
        c.step();
        expectSound(c, layout, step);
        EXPECT_EQ(countOrphans(c), 0) << "step " << step;
        if (step == 10)
        {
            EXPECT_GT(min(c.count(1, holeCell), c.count(2, holeCell)), 0);
        }
    }
    EXPECT_EQ(c.count(1, holeCell) + c.count(2, holeCell), 0);
}

TEST(holeCuttingTest, blankingAllNestsThreeZones)
{
    const planarLayout layout{
        40,
        {{{0.5, 0.5, 0}, {0.35, 0.35, 0}, Zero, 40},
         {{0.5, 0.52, 0}, {0.15, 0.15, 0}, Zero, 30}},
        "'blanking all'"};
    const planarCase c(layout);
    expectSound(c, layout);
    EXPECT_GT(c.count(1, holeCell), 0);
    EXPECT_EQ(c.count(2, holeCell), 0);
    EXPECT_EQ(min(c.stencil().rows().degrees()), 2);
}

TEST(holeCuttingTest, holesDoNotDependOnTheirHistory)
{
    std::mt19937 random(7);
    std::uniform_real_distribution<double> speed(-0.06, 0.06);

    // By default the blend, and so its part of the overlap, waits for motion
    for (const char* keys :
         {"'overlapCells 4'",
          "'blanking none'",
          "'blanking all' 'blendCells 2'"})
    {
        planarLayout layout{
            48,
            {body(0.35, 0.4, {speed(random), speed(random), 0}),
             {{0.6, 0.6, 0},
              {0.17, 0.17, 0},
              Zero,
              20,
              0,
              {speed(random), speed(random), 0}}},
            keys};
        planarCase moved(layout);
        for (int step = 0; step < 3; ++step)
        {
            moved.step();
        }
        for (inset& part : layout.insets)
        {
            part.centre += 3 * part.stride;
        }
        const planarCase fresh(layout);
        for (label celli = 0; celli < fresh.mesh().nCells(); ++celli)
        {
            ASSERT_EQ(
                moved.type(celli) == holeCell, fresh.type(celli) == holeCell)
                << keys;
        }
    }
}

TEST(holeCuttingTest, uncoveredCellsAreInterpolatedWithTheirPast)
{
    // It moves more than two cells a step, and so leaves its fringe behind
    planarCase c({40, {body(0.35, 0.5, {0.06, 0, 0})}, ""});
    autoPtr<volScalarField> field =
        c.field("T", [](const point&) { return 3; });
    const labelList before(c.stencil().cellTypes());
    forAll(before, celli)
    {
        (*field)[celli] = before[celli] == holeCell ? -1000 : 3;
    }
    field->oldTime().oldTime();
    c.step();

    label nUncovered = 0;
    forAll(before, celli)
    {
        if (before[celli] == holeCell && c.type(celli) != holeCell)
        {
            ++nUncovered;
            EXPECT_EQ(c.type(celli), acceptorCell);
            EXPECT_NEAR((*field)[celli], 3, 1e-12);
            EXPECT_NEAR(field->oldTime()[celli], 3, 1e-12);
            EXPECT_NEAR(field->oldTime().oldTime()[celli], 3, 1e-12);
        }
    }
    EXPECT_GT(nUncovered, 16);
}

TEST(holeCuttingTest, aMeshTooThinRoundItsBodyLeavesWallsOrOrphans)
{
    planarLayout layout{
        20, {{{0.51, 0.51, 0}, {0.13, 0.13, 0}, {0.1, 0.1, 0}, 16, 4}}, ""};
    const planarCase walled(layout);
    expectSound(walled, layout);
    EXPECT_GT(walled.stencil().gaps().nUnserved, 0);

    layout.keys = "'gapCells 0'";
    const planarCase c(layout);
    expectSound(c, layout);
    ASSERT_GT(countOrphans(c), 0);
    for (const label celli : c.stencil().interpolationCells())
    {
        EXPECT_NEAR(
            sum(c.stencil().cellInterpolationWeights()[celli]), 1, 1e-12);
    }
}

TEST(holeCuttingTest, unitsAndOriginChangeNothing)
{
    planarLayout layout{40, {body(0.45, 0.15, {0.013, 0.021, 0})}, ""};
    planarCase plain(layout);
    plain.step();
    for (const auto& [scale, origin] :
         {std::pair{1e-6, 0.0}, {1e3, 0.0}, {1.0, 1e5}})
    {
        layout.scale = scale;
        layout.origin = origin;
        planarCase other(layout);
        other.step();
        EXPECT_TRUE(other.stencil().cellTypes() == plain.stencil().cellTypes())
            << scale;
        EXPECT_TRUE(
            other.stencil().rows().degrees()
            == plain.stencil().rows().degrees())
            << scale;
    }
}

} // namespace
