// SPDX-License-Identifier: GPL-3.0-or-later
// What holds for every row, on seeded random graphs with random holes.

#include <gtest/gtest.h>

#include "listGraph.H"
#include "quaternion.H"

#include <map>
#include <numeric>

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

constexpr label nSeeds = 60;
constexpr label nPoints = 8;

struct randomCase
{
    Random random;
    label nDims;
    std::vector<listedCell> cells;
    std::vector<point> points;

    explicit randomCase(label seed)
        : random(seed),
          nDims(1 + seed % 3),
          cells(unitBlock(nDims, 8))
    {
        const scalar jitter = 0.3 * random.sample01<scalar>();
        const scalar spoilt = seed % 2 ? 0.2 * random.sample01<scalar>() : 0;
        const scalar irregular = seed % 5 == 0 ? 1 : seed % 5 == 1 ? 0.1 : 0;
        for (listedCell& cell : cells)
        {
            cell.centre += jitter * randomVector(random, nDims);
            cell.isHex = random.sample01<scalar>() >= irregular;
            const auto lot = random.sample01<scalar>();
            cell.role = lot < spoilt / 2 ? cellRole::hole
                        : lot < spoilt   ? cellRole::acceptor
                                         : cellRole::calculated;
        }
        const point middle = 3.5 * vector(1, nDims > 1, nDims > 2);
        for (label i = 0; i < nPoints; ++i)
        {
            points.push_back(middle + 3.9 * randomVector(random, nDims));
        }
    }
};

//- All but those that need real cell shapes, which tests/stencil has
std::vector<scheme> schemes()
{
    std::vector<scheme> all(7);
    all[1].compact = false;
    all[2].closure = false;
    all[3].method = correction::macCormack;
    all[4].method = correction::none;
    all[5].base = "leastSquares";
    all[6].maxWeightSum = 1.3;
    return all;
}

//- Compare rows on a case with those on a copy that has these new cell numbers
void expectSameRows(
    const randomCase& original,
    const std::vector<label>& newNumbers,
    const std::function<point(const point&)>& move,
    scalar tolerance)
{
    std::vector<listedCell> cells(original.cells.size());
    for (std::size_t n = 0; n < cells.size(); ++n)
    {
        listedCell& cell = cells[newNumbers[n]] = original.cells[n];
        cell.centre = move(cell.centre);
        for (label& next : cell.neighbours)
        {
            next = next == noNode ? noNode : newNumbers[next];
        }
        if (newNumbers[n] != label(n) && newNumbers[n] % 2)
        {
            std::reverse(cell.neighbours.begin(), cell.neighbours.end());
        }
    }

    listGraph before(original.nDims, original.cells);
    listGraph after(original.nDims, cells);
    for (const scheme& choices : schemes())
    {
        for (const point& p : original.points)
        {
            const acceptorRow a = before.rowAt(p, choices);
            const acceptorRow b = after.rowAt(move(p), choices);
            std::map<label, scalar> change;
            for (const term& t : a.weights)
            {
                change[newNumbers[t.node]] += t.weight;
            }
            for (const term& t : b.weights)
            {
                change[t.node] -= t.weight;
            }
            scalar largest = 0;
            for (const auto& entry : change)
            {
                largest = max(largest, mag(entry.second));
            }
            ASSERT_LT(largest, tolerance);
            ASSERT_EQ(a.degree, b.degree);
            ASSERT_EQ(a.fallbacks, b.fallbacks);
        }
    }
}

std::vector<label> sameNumbers(const randomCase& mesh)
{
    std::vector<label> numbers(mesh.cells.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

} // namespace

TEST(randomGraph, rowsKeepTheirPromises)
{
    std::map<label, label> nByDegree;
    for (label seed = 0; seed < nSeeds; ++seed)
    {
        SCOPED_TRACE(seed);
        const randomCase mesh(seed);
        listGraph graph(mesh.nDims, mesh.cells);
        for (const scheme& choices : schemes())
        {
            for (const point& p : mesh.points)
            {
                const acceptorRow row = graph.rowAt(p, choices);
                ++nByDegree[row.degree];
                ASSERT_EQ(row.weights.empty(), row.degree < 0);
                ASSERT_GE(graph.degreeOf(row.weights, p), row.degree);
                ASSERT_LE(
                    row.weights.amplification(), choices.maxWeightSum + 1e-3);

                const cellRole worst = row.fallbacks & acceptorsUsed
                                           ? cellRole::acceptor
                                           : cellRole::calculated;
                for (const term& t : row.weights)
                {
                    ASSERT_LE(graph.role(t.node), worst);
                }
                for (const term& t : row.convex)
                {
                    ASSERT_LE(graph.role(t.node), worst);
                    ASSERT_GT(t.weight, 0);
                }
                ASSERT_NEAR(row.convex.amplification(), row.degree >= 0, 1e-12);
            }
        }
    }
    for (const label degree : {0, 1, 2})
    {
        EXPECT_GT(nByDegree[degree], 10) << "too few rows of degree " << degree;
    }
}

TEST(randomGraph, theDefaultIsExactForQuadraticsAmongSoundDonors)
{
    for (label seed = 0; seed < 4 * nSeeds; seed += 2)
    {
        randomCase mesh(seed);
        listGraph graph(mesh.nDims, mesh.cells);
        const point middle = 3.5 * vector(1, mesh.nDims > 1, mesh.nDims > 2);
        for (label i = 0; i < 20; ++i)
        {
            const point p =
                middle + 3.5 * randomVector(mesh.random, mesh.nDims);
            ASSERT_EQ(graph.degreeOf(graph.rowAt(p).weights, p), 2) << seed;
        }
    }
}

TEST(randomGraph, renumberingChangesNothing)
{
    for (label seed = 0; seed < nSeeds; ++seed)
    {
        SCOPED_TRACE(seed);
        randomCase mesh(seed);
        std::vector<label> numbers = sameNumbers(mesh);
        for (label i = 1; i < label(numbers.size()); ++i)
        {
            std::swap(numbers[i], numbers[mesh.random.position<label>(0, i)]);
        }
        expectSameRows(
            mesh, numbers, [](const point& p) { return p; }, 1e-9);
    }
}

TEST(randomGraph, scalingChangesNothing)
{
    for (label seed = 0; seed < nSeeds; ++seed)
    {
        SCOPED_TRACE(seed);
        randomCase mesh(seed);
        const scalar factor =
            std::pow(10.0, 9 * randomVector(mesh.random, 1).x());
        expectSameRows(
            mesh,
            sameNumbers(mesh),
            [=](const point& p) { return factor * p; },
            1e-9);
    }
}

TEST(randomGraph, rigidMotionChangesNothing)
{
    for (label seed = 0; seed < nSeeds; ++seed)
    {
        SCOPED_TRACE(seed);
        randomCase mesh(seed);
        const vector axis =
            mesh.nDims == 3 ? randomVector(mesh.random, 3) : vector(0, 0, 1);
        const tensor turn =
            quaternion(normalised(axis), mesh.nDims > 1 ? seed + 1.0 : 0.0).R();
        const vector shift = 1000 * randomVector(mesh.random, mesh.nDims);
        expectSameRows(
            mesh,
            sameNumbers(mesh),
            [=](const point& p) { return (turn & p) + shift; },
            1e-8);
    }
}
