// SPDX-License-Identifier: GPL-3.0-or-later
// Each step of the ladder of fallbacks, and the grids that strain the rows.

#include <gtest/gtest.h>

#include "latticeError.H"
#include "listGraph.H"

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

//- An 8 by 8 block in which only the cells that pass are calculated
listGraph blockWith(const std::function<bool(point)>& isSound, cellRole others)
{
    std::vector<listedCell> cells = unitBlock(2, 8);
    for (listedCell& cell : cells)
    {
        cell.role = isSound(cell.centre) ? cellRole::calculated : others;
    }
    return {2, cells};
}

acceptorRow rowNear(latticeGraph& graph, const point& p, const scheme& choices)
{
    const label own = graph.nodeNear(1, p);
    acceptorRow row;
    rowBuilder(choices).build(
        graph, graph.centre(own), graph.nodeNear(0, p), own, row);
    return row;
}

const point inside(3.3, 3.2, 0);

} // namespace

TEST(ladder, theCompactRowHasItsDonorCounts)
{
    scheme full;
    full.compact = false;
    listGraph plane(2, unitBlock(2, 8)), space(3, unitBlock(3, 8));
    EXPECT_EQ(plane.rowAt(inside).weights.size(), 12);
    EXPECT_EQ(plane.rowAt(inside, full).weights.size(), 16);
    EXPECT_EQ(space.rowAt({3.3, 3.2, 3.6}).weights.size(), 32);
    EXPECT_EQ(space.rowAt({3.3, 3.2, 3.6}, full).weights.size(), 64);
    EXPECT_EQ(space.rowAt({3, 3, 3}).weights.size(), 1);
}

TEST(ladder, theDegreeFollowsTheDonorsThatAreLeft)
{
    // n columns of cells carry a polynomial of degree n - 1
    for (const label nColumns : {3, 2, 1})
    {
        listGraph graph = blockWith(
            [=](const point& c) { return c.x() > 2 && c.x() < 3 + nColumns; },
            cellRole::hole);
        const acceptorRow row = graph.rowAt(inside);
        EXPECT_EQ(row.degree, nColumns - 1);
        EXPECT_EQ(graph.degreeOf(row.weights, inside), nColumns - 1);
        EXPECT_EQ(row.fallbacks, nColumns == 3 ? 0U : unsigned(uncorrected));
    }
}

TEST(ladder, acceptorsServeLastAndHolesNever)
{
    const auto none = [](const point&) { return false; };
    const acceptorRow row = blockWith(none, cellRole::acceptor).rowAt(inside);
    EXPECT_EQ(row.degree, 1);
    EXPECT_TRUE(row.fallbacks & acceptorsUsed);

    const acceptorRow orphan = blockWith(none, cellRole::hole).rowAt(inside);
    EXPECT_EQ(orphan.degree, -1);
    EXPECT_TRUE(orphan.weights.empty());
}

TEST(ladder, noRowReachesThroughABody)
{
    listGraph graph =
        blockWith([](const point& c) { return c.x() != 4; }, cellRole::hole);
    for (const char* base : {"linear", "leastSquares", "cubic"})
    {
        scheme choices;
        choices.base = base;
        const acceptorRow row = graph.rowAt(inside, choices);
        EXPECT_EQ(row.degree, 2);
        for (const term& t : row.weights)
        {
            EXPECT_LT(graph.centre(t.node).x(), 4);
        }
    }
}

TEST(ladder, theCapCostsADegreeAndSaysSo)
{
    // No row of positive weights is exact for a square
    scheme choices;
    choices.maxWeightSum = 1;
    const acceptorRow row =
        listGraph(2, unitBlock(2, 8)).rowAt(inside, choices);
    EXPECT_EQ(row.degree, 1);
    EXPECT_TRUE(row.fallbacks & capped);
    EXPECT_NEAR(row.weights.amplification(), 1, 1e-12);
}

TEST(ladder, theOrderHoldsUpToTheFacesEdgesAndCornersOfABlock)
{
    // The centres of acceptors that are half the size of the donors
    listGraph graph(3, unitBlock(3, 8));
    for (const point& p :
         {point(-0.25, 3.25, 3.25),
          point(-0.25, -0.25, 3.25),
          point(-0.25, -0.25, -0.25),
          point(-0.49, 3.5, 3.5)})
    {
        EXPECT_EQ(graph.degreeOf(graph.rowAt(p).weights, p), 2) << p.y();
    }
}

TEST(ladder, theCapStopsExtrapolationFromACorner)
{
    listGraph graph(3, unitBlock(3, 8));
    const acceptorRow row = graph.rowAt(vector::uniform(-0.49));
    EXPECT_EQ(row.degree, 1);
    EXPECT_TRUE(row.fallbacks & capped);
}

TEST(ladder, theCubicBaseGivesWayToTheLinearOne)
{
    scheme choices;
    choices.base = "cubic";
    const acceptorRow row =
        listGraph(2, unitBlock(2, 8)).rowAt({0.3, 3.2, 0}, choices);
    EXPECT_TRUE(row.fallbacks & linearBaseUsed);
    EXPECT_EQ(row.degree, 2);
}

TEST(ladder, aShiftedCopyStandsInWhereTheTargetEnds)
{
    latticePair grids = shiftedPair(2, vector::one, {0.3, 0.2, 0});
    grids.targets.role = [](const point& p)
    { return p.x() < 0 ? cellRole::absent : cellRole::calculated; };
    latticeGraph graph(2, {grids.donors, grids.targets});
    const scheme literal = paperScheme(correction::bfecc);

    EXPECT_EQ(rowNear(graph, {1.3, 0.2, 0}, literal).fallbacks, 0U);
    const acceptorRow atRim = rowNear(graph, {0.3, 0.2, 0}, literal);
    EXPECT_EQ(atRim.fallbacks, unsigned(shiftedCopyUsed));
    EXPECT_EQ(atRim.degree, 2);
}

TEST(ladder, aTargetOnAGridLineGetsNoOtherRowFromRoundOff)
{
    std::vector<listedCell> cells = unitBlock(3, 8);
    Random random(1);
    for (listedCell& cell : cells)
    {
        cell.centre.x() += 0.02 * sqr(cell.centre.x());
    }
    std::vector<listedCell> noisy = cells;
    for (listedCell& cell : noisy)
    {
        cell.centre += 1e-13 * randomVector(random, 3);
    }

    scheme choices;
    choices.compact = false;
    const auto error = [&](listGraph graph)
    {
        const point p(3.5, 3.3, 4);
        return rowError(
            graph.rowAt(p, choices).weights,
            graph,
            p,
            [](const point& x) { return std::sin(x & vector(1, 0.8, 0.6)); });
    };
    EXPECT_NEAR(error({3, cells}), error({3, noisy}), 1e-10);
}

TEST(thinCells, aProfileAlongACurvedWallIsAsExactAsAlongAFlatOne)
{
    // Layers round the unit circle, with 125 cells to the turn
    for (const scalar aspect : {10.0, 30.0, 100.0, 1000.0})
    {
        const scalar width = 0.05, height = width / aspect;
        const auto bend = [](const point& p)
        { return (1 + p.y()) * vector(std::sin(p.x()), std::cos(p.x()), 0); };
        lattice layers = shiftedPair(2, {width, height, 1}, Zero).donors;
        layers.warp = [=](const point& p) { return bend(p) - p; };
        latticeGraph graph(2, {layers});
        const auto profile = [=](const point& p)
        { return sqr((mag(p) - 1) / height); };

        for (const scalar along : {0.1, 0.3, 0.5, 0.8})
        {
            const point flat(along * width, 0.4 * height, 0);
            acceptorRow row;
            rowBuilder({}).build(
                graph, bend(flat), graph.nodeNear(0, flat), noNode, row);

            // Linear interpolation along a flat wall would miss by 0.24
            EXPECT_NEAR(
                rowError(row.weights, graph, bend(flat), profile), 0, 0.01)
                << "aspect ratio " << aspect << " at " << along;
            EXPECT_LT(row.weights.amplification(), 1.6);
        }
    }
}

TEST(thinCells, irregularOnesAreClosedAtAnyAspectRatio)
{
    Random random(1);
    for (const label nDims : {2, 3})
    {
        std::vector<listedCell> cells = unitBlock(nDims, 8);
        for (listedCell& cell : cells)
        {
            cell.centre += 0.25 * randomVector(random, nDims);
        }
        const auto flattened = [](const point& p)
        { return point(p.x(), p.y() / 1000, p.z()); };
        listGraph round(nDims, cells);
        for (listedCell& cell : cells)
        {
            cell.centre = flattened(cell.centre);
        }
        listGraph thin(nDims, cells);

        for (label i = 0; i < 200; ++i)
        {
            const point p =
                3.5 * vector(1, 1, nDims > 2) + 2 * randomVector(random, nDims);
            acceptorRow row;
            rowBuilder({}).build(
                thin, flattened(p), round.nearestTo(p), noNode, row);
            ASSERT_EQ(round.degreeOf(row.weights, p), 2)
                << nDims << "-D, point " << i << ", flags " << row.fallbacks;
            ASSERT_LT(row.weights.amplification(), 2.5);
        }
    }
}

TEST(thinCells, skewedLayersHaveTheRowsOfSquareCells)
{
    const auto skewed = [](const point& p)
    { return point(p.x() + 0.3e-3 * p.y(), 1e-3 * p.y(), 0); };
    for (const bool isHex : {true, false})
    {
        std::vector<listedCell> cells = unitBlock(2, 30);
        for (listedCell& cell : cells)
        {
            cell.isHex = isHex;
        }
        listGraph square(2, cells);
        for (listedCell& cell : cells)
        {
            cell.centre = skewed(cell.centre);
        }
        listGraph thin(2, cells);

        const point p(10.41, 5.27, 0);
        acceptorRow row;
        rowBuilder({}).build(thin, skewed(p), square.nearestTo(p), noNode, row);
        const knownField wave = [](const point& x)
        { return std::sin(0.5 * x.x() + 0.3 * x.y()); };
        EXPECT_NEAR(
            rowError(row.weights, square, p, wave),
            rowError(square.rowAt(p).weights, square, p, wave),
            1e-6);
    }
}

TEST(thinCells, theCubicBaseWorksFarFromTheOrigin)
{
    latticePair grids = shiftedPair(2, vector::one, {0.3, 0.2, 0});
    const point far(3e8, 1e8, 0);
    grids.donors.origin += far;
    grids.targets.origin += far;
    grids.donors.warp = [=](const point& p)
    { return 0.01 * cmptMultiply(p - far, p - far); };
    latticeGraph graph(2, {grids.donors, grids.targets});
    EXPECT_EQ(
        rowNear(graph, far, paperScheme(correction::none, "cubic")).fallbacks,
        0U);
}
