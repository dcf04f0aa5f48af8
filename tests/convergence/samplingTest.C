// SPDX-License-Identifier: GPL-3.0-or-later
// Sampling is exact for cubics on any cells, up to walls and holes.

#include "polynomialFit.H"
#include "zoneSampler.H"

#include <Eigen/Geometry>
#include <gtest/gtest.h>

#include <cmath>
#include <numeric>
#include <random>

namespace
{

using namespace convergence;
using place = sampleStencil::place;

//- A polynomial with seeded coefficients
double polynomial(const position& x, int degree)
{
    std::minstd_rand random(7);
    double sum = 0;
    for (int i = 0; i <= degree; ++i)
    {
        for (int j = 0; i + j <= degree; ++j)
        {
            for (int k = 0; i + j + k <= degree; ++k)
            {
                sum += std::uniform_real_distribution(-1.0, 1.0)(random)
                       * std::pow(x[0], i) * std::pow(x[1], j)
                       * std::pow(x[2], k);
            }
        }
    }
    return sum;
}

//- The unit cube, with cells that grow along y by the given factor
cellGrid cube(const std::array<int, 3>& n, double growth = 1)
{
    const auto edge = [&](int axis, int index)
    {
        return axis == 1 && growth != 1 ? (std::pow(growth, index) - 1)
                                              / (std::pow(growth, n[1]) - 1)
                                        : double(index) / n[axis];
    };

    cellGrid grid;
    grid.bounds = {{0, 0, 0}, {1, 1, 1}};
    grid.firstSide = {0};
    const std::array stride{1, n[0], n[0] * n[1]};
    for (int cell = 0; cell < n[0] * n[1] * n[2]; ++cell)
    {
        position centre{};
        double volume = 1;
        for (int axis = 0; axis < 3; ++axis)
        {
            const int index = cell / stride[axis] % n[axis];
            const double width = edge(axis, index + 1) - edge(axis, index);
            centre[axis] = edge(axis, index) + width / 2;
            volume *= width;
            for (const int step : {-1, 1})
            {
                const bool inside = index + step >= 0 && index + step < n[axis];
                cellSide side{
                    {},
                    inside ? cell + step * stride[axis] : -1,
                    float(1 / width)};
                side.plane[axis] = float(2 * step / width);
                grid.sides.push_back(side);
            }
        }
        for (auto i = grid.firstSide.back(); i < grid.sides.size(); ++i)
        {
            grid.sides[i].area *= float(volume);
        }
        grid.centres.push_back(centre);
        grid.volumes.push_back(volume);
        grid.firstSide.push_back(grid.sides.size());
    }
    grid.findAxes();
    return grid;
}

//- The unit cube as 6 n^3 tetrahedra, whose inner corners are shaken
cellGrid tetrahedra(int n)
{
    std::mt19937 random(4);
    std::uniform_real_distribution shake(-0.15, 0.15);
    const std::array stride{1, n + 1, (n + 1) * (n + 1)};
    std::vector<position> points(stride[2] * (n + 1));
    std::vector<std::array<int, 4>> cells;
    for (int point = 0; point < int(points.size()); ++point)
    {
        bool startsCube = true;
        for (int axis = 0; axis < 3; ++axis)
        {
            const int index = point / stride[axis] % (n + 1);
            points[point][axis] = (index + (index % n ? shake(random) : 0)) / n;
            startsCube = startsCube && index < n;
        }
        for (std::array path = stride; startsCube;
             startsCube = std::next_permutation(path.begin(), path.end()))
        {
            const int third = point + path[0] + path[1];
            cells.push_back({point, point + path[0], third, third + path[2]});
        }
    }

    cellGrid grid;
    grid.bounds = {{0, 0, 0}, {1, 1, 1}};
    grid.firstSide = {0};
    std::map<std::array<int, 3>, int> firstUse;
    for (const std::array<int, 4>& corners : cells)
    {
        using vector = Eigen::Vector3d;
        const auto at = [&](int point) { return vector(points[point].data()); };
        const vector centre =
            (at(corners[0]) + at(corners[1]) + at(corners[2]) + at(corners[3]))
            / 4;
        for (int apex = 0; apex < 4; ++apex)
        {
            std::array<int, 3> face{};
            std::remove_copy(
                corners.begin(), corners.end(), face.begin(), corners[apex]);
            vector plane =
                (at(face[1]) - at(face[0])).cross(at(face[2]) - at(face[0]));
            plane /= plane.dot(at(face[0]) - centre);
            const auto [use, isNew] =
                firstUse.try_emplace(face, grid.sides.size());
            grid.sides.push_back(
                {{float(plane[0]), float(plane[1]), float(plane[2])},
                 isNew ? -1 : use->second / 4,
                 0});
            grid.sides[use->second].neighbour = isNew ? -1 : grid.size();
        }
        grid.centres.push_back({centre[0], centre[1], centre[2]});
        grid.firstSide.push_back(grid.sides.size());
    }
    grid.findAxes();
    return grid;
}

//- Sample a cubic at the coarse centres. Returns how many were covered.
int expectExactCubic(
    const cellGrid& coarse, const cellGrid& fine, double holeRadius = 0)
{
    const std::vector<int> zones(fine.size(), 0);
    std::vector<bool> usable;
    std::vector<double> values;
    for (const position& x : fine.centres)
    {
        const position fromMiddle = difference(x, {0.5, 0.5, 0.5});
        usable.push_back(magnitude(fromMiddle) >= holeRadius);
        values.push_back(usable.back() ? polynomial(x, 3) : NAN);
    }

    zoneSampler sampler(fine, zones, usable);
    int covered = 0;
    for (const position& x : coarse.centres)
    {
        const sampleStencil stencil = sampler.stencilAt(x, 0);
        EXPECT_NE(stencil.where, place::outside);
        if (stencil.covered())
        {
            ++covered;
            EXPECT_GE(stencil.degree, 3);
            EXPECT_NEAR(stencil.sample(values), polynomial(x, 3), 1e-10);
        }
    }
    return covered;
}

TEST(zoneSampler, isExactUpToWallsInEachDimension)
{
    EXPECT_EQ(expectExactCubic(cube({5, 1, 1}), cube({8, 1, 1})), 5);
    EXPECT_EQ(expectExactCubic(cube({5, 1, 4}), cube({8, 1, 8})), 20);
    EXPECT_EQ(expectExactCubic(cube({4, 4, 4}), cube({6, 6, 6})), 64);
}

TEST(zoneSampler, isExactOnTetrahedra)
{
    EXPECT_EQ(expectExactCubic(tetrahedra(4), tetrahedra(7)), 384);
}

TEST(zoneSampler, isExactInABoundaryLayer)
{
    // The first cells are 25,000 times wider than high
    EXPECT_EQ(
        expectExactCubic(cube({4, 25, 1}, 1.5625), cube({8, 50, 1}, 1.25)),
        100);
}

TEST(zoneSampler, isExactAtTheRimOfAHole)
{
    const int covered =
        expectExactCubic(cube({9, 9, 9}), cube({14, 14, 14}), 0.3);
    EXPECT_NEAR(covered, 729 * (1 - 4 * M_PI / 3 * 0.027), 20);
}

TEST(zoneSampler, isExactAcrossLayersThatWereNotRefined)
{
    EXPECT_EQ(expectExactCubic(cube({4, 4, 2}), cube({8, 8, 2})), 32);
}

TEST(zoneSampler, staysInItsZoneAndKnowsWhatIsOutside)
{
    const cellGrid grid = cube({12, 6, 1});
    std::vector<int> zones;
    for (const position& x : grid.centres)
    {
        zones.push_back(x[0] > 0.5);
    }
    const std::vector<double> values(zones.begin(), zones.end());
    const std::vector<bool> usable(grid.size(), true);
    zoneSampler sampler(grid, zones, usable);

    EXPECT_EQ(sampler.stencilAt({0.47, 0.4, 0.5}, 0).sample(values), 0);
    EXPECT_EQ(sampler.stencilAt({0.47, 0.4, 0.5}, 1).where, place::outside);
    EXPECT_EQ(sampler.stencilAt({0.53, 0.4, 9}).sample(values), 1);
    EXPECT_EQ(sampler.stencilAt({0.2, 1.1, 0.5}).where, place::outside);
}

TEST(cellGrid, measuresCellsInItsOwnDimension)
{
    cellGrid sheet = cube({4, 1, 5});
    EXPECT_EQ(sheet.dimension, 2);
    EXPECT_NEAR(sheet.measure(0), 1 / 20.0, 1e-7);
    EXPECT_NEAR(cube({1, 8, 1}).measure(0), 1 / 8.0, 1e-7);
}

TEST(polynomialFit, isExactOnScatteredPointsOfAnyScale)
{
    std::mt19937 random(2);
    std::uniform_real_distribution coordinate(-1.0, 1.0);
    for (int trial = 0; trial < 60; ++trial)
    {
        const int dimension = 1 + trial % 3;
        const int degree = 1 + trial % 4;
        const double scale = std::pow(1e3, trial % 5 - 3);
        std::vector<position> offsets;
        std::vector<double> values;
        for (int i = 0; i < 3 * polynomialTerms(dimension, degree); ++i)
        {
            position x{};
            for (int axis = 0; axis < dimension; ++axis)
            {
                x[axis] = coordinate(random);
            }
            values.push_back(polynomial(x, degree));
            offsets.push_back(
                {scale * x[0], scale * (x[0] + x[1] / 1000), scale * x[2]});
        }

        const std::vector<double> weights =
            polynomialFit(offsets, dimension, degree);
        ASSERT_EQ(weights.size(), values.size());
        EXPECT_NEAR(
            std::inner_product(
                weights.begin(), weights.end(), values.begin(), 0.0),
            polynomial({0, 0, 0}, degree),
            1e-9);
    }
}

TEST(polynomialFit, refusesWhatThePointsCannotDetermine)
{
    EXPECT_TRUE(
        polynomialFit({{-1, 0, 0}, {1, 0, 0}, {2, 0, 0}}, 1, 3).empty());
    EXPECT_TRUE(
        polynomialFit({{-1, 1, 0}, {0, 1, 0}, {1, 1, 0}}, 2, 1).empty());
}

} // namespace
