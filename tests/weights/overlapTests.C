// SPDX-License-Identifier: GPL-3.0-or-later
// The volume that two cells share, against closed forms.

#include <gtest/gtest.h>

#include "latticeGraph.H"
#include "listGraph.H"
#include "quaternion.H"

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

convexCell cellWithAxes(label nDims, const tensor& axes)
{
    latticeGraph graph(nDims, {{axes}});
    return graph.shape(graph.nodeNear(0, Zero));
}

tensor randomTurn(Random& random)
{
    const vector axis = normalised(randomVector(random, 3));
    return quaternion(axis, 6 * random.sample01<scalar>()).R();
}

} // namespace

TEST(overlap, aSquareTurnedBy45DegreesLeavesAnOctagon)
{
    const tensor turn = quaternion(vector(0, 0, 1), std::atan(1.0)).R();
    for (const label nDims : {2, 3})
    {
        EXPECT_NEAR(
            overlapVolume(
                cellWithAxes(nDims, tensor::I),
                cellWithAxes(nDims, turn),
                Zero,
                nDims),
            2 * (std::sqrt(2.0) - 1),
            1e-13);
    }
}

TEST(overlap, parallelCubesShareABoxAndTouchingOnesNothing)
{
    Random random(1);
    for (label i = 0; i < 200; ++i)
    {
        const tensor turn = randomTurn(random);
        const convexCell cube = cellWithAxes(3, turn);
        vector shift = randomVector(random, 3);
        shift[i % 3] = i % 4 == 0 ? 1 : i % 4 == 1 ? 0 : shift[i % 3];
        ASSERT_NEAR(
            overlapVolume(cube, cube, turn & shift, 3),
            cmptProduct(vector::one - cmptMag(shift)),
            1e-12)
            << i;
    }
}

TEST(overlap, aGridSharesOutTheWholeOfACell)
{
    Random random(2);
    const convexCell cube = convexCell::box(vector::one);
    for (label i = 0; i < 20; ++i)
    {
        const convexCell cell = cellWithAxes(3, 1.2 * randomTurn(random));
        const point centre = vector::uniform(2) + randomVector(random, 3) / 2;
        scalar sum = 0;
        for (const listedCell& other : unitBlock(3, 5))
        {
            sum += overlapVolume(cell, cube, other.centre - centre, 3);
        }
        EXPECT_NEAR(sum, pow3(1.2), 1e-12);
    }
}
