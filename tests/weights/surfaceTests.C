// SPDX-License-Identifier: GPL-3.0-or-later
// The surface that donors give: exact for planes, and distrusted in films.

#include <gtest/gtest.h>

#include "convexCell.H"
#include "localSurface.H"

#include <random>

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

vector randomVector(std::mt19937& random)
{
    std::uniform_real_distribution<double> any(-1, 1);
    const double x = any(random), y = any(random);
    return {x, y, any(random)};
}

//- 4 by 4 by 4 cells with these edges, round a point among the middle eight
template<class FractionOf>
std::vector<localSurface::donor> lattice(
    const tensor& edges, const vector& place, const FractionOf& fractionOf)
{
    std::vector<localSurface::donor> donors;
    for (int n = 0; n < 64; ++n)
    {
        const int i = n % 4, j = n / 4 % 4, k = n / 16;
        const vector offset = vector(i - 1, j - 1, k - 1) - place;
        const cellBox box{offset & edges, edges};
        donors.push_back(
            {box,
             fractionOf(box),
             cmptProduct(max(vector::one - cmptMag(offset), vector::zero))});
    }
    return donors;
}

TEST(surfaceTests, aBoxIsCutAsConvexCellCutsIt)
{
    std::mt19937 random(1);
    const vector sides(1, 0.3, 2);
    const tensor edges(1, 0, 0, 0, 0.3, 0, 0, 0, 2);
    for (int trial = 0; trial < 300; ++trial)
    {
        vector normal = randomVector(random);
        normal.x() *= trial % 3 != 0;
        normal.y() *= trial % 5 != 0;
        normal /= mag(normal);
        const scalar level = randomVector(random).x();
        convexCell under = convexCell::box(10 * sides);
        under.faces.push_back({normal, level});
        EXPECT_NEAR(
            boxProfile({Zero, edges}, normal).partBelow(level),
            overlapVolume(convexCell::box(sides), under, Zero, 3) / 0.6,
            1e-9);
    }
}

TEST(surfaceTests, aPlaneIsFoundAmongSkewedAndStretchedCells)
{
    std::mt19937 random(2);
    for (int trial = 0; trial < 200; ++trial)
    {
        const tensor edges(
            20 * (vector(1, 0, 0) + 0.3 * randomVector(random)),
            vector(0, 1, 0) + 0.3 * randomVector(random),
            0.5 * (vector(0, 0, 1) + 0.3 * randomVector(random)));
        const vector normal = normalised(randomVector(random));
        const cellBox acceptor{Zero, 0.7 * edges};
        const boxProfile own(acceptor, normal);
        const scalar level = 0.4 * own.thickness() * randomVector(random).x();

        const localSurface surface(lattice(
            edges,
            cmptMag(randomVector(random)),
            [&](const cellBox& box)
            { return boxProfile(box, normal).partBelow(level); }));
        ASSERT_EQ(surface.trust(), 1) << trial;
        EXPECT_NEAR(
            boxProfile(acceptor, surface.normal()).partBelow(surface.level())
                + surface.smearIn(acceptor),
            own.partBelow(level),
            1e-6)
            << trial;
    }
}

TEST(surfaceTests, aSmearedSurfaceKeepsItsHeightAndItsSmear)
{
    // From the bottom, the layers hold 1, 0.8, 0.3 and 0
    const auto smeared = [](const cellBox& box) {
        return std::array{1.0, 0.8, 0.3, 0.0}[std::lround(box.centre.y() + 1)];
    };
    const localSurface surface(lattice(tensor::I, {0.3, 0, 0.6}, smeared));
    EXPECT_EQ(surface.trust(), 1);
    EXPECT_NEAR(mag(surface.normal() - vector(0, 1, 0)), 0, 1e-9);
    EXPECT_NEAR(surface.level(), 0.6, 1e-9);
    EXPECT_NEAR(surface.smearIn({Zero, tensor::I}), 0.8 - 1, 1e-9);
    EXPECT_NEAR(surface.columnOf({Zero, tensor::I}).liquidAbove, 0.3, 1e-9);
}

TEST(surfaceTests, aFilmIsNoSurface)
{
    const auto film = [](const cellBox& box)
    { return mag(box.centre.y() - 0.7) < 0.5 ? 1.0 : 0.0; };
    EXPECT_EQ(
        localSurface(lattice(tensor::I, {0.5, 0.3, 0.5}, film)).trust(), 0);
}

TEST(surfaceTests, tiltedWeightsReachTheMeanAndStayPositive)
{
    const std::vector<scalar> values{0, 1, 500, 1500};
    for (const scalar mean : {100.0, 500.0, 1400.0})
    {
        std::vector<scalar> weights{0.1, 0.4, 0.3, 0.2};
        tiltWeights(weights, values, mean);
        scalar sum = 0, reached = 0;
        for (std::size_t i = 0; i < values.size(); ++i)
        {
            EXPECT_GT(weights[i], 0);
            sum += weights[i];
            reached += weights[i] * values[i];
        }
        EXPECT_NEAR(sum, 1, 1e-12);
        EXPECT_NEAR(reached, mean, 1e-6);
    }
}

} // namespace
