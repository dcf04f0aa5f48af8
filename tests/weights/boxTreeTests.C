// SPDX-License-Identifier: GPL-3.0-or-later
// The tree of boxes finds what a search of all would, and looks at few.

#include <gtest/gtest.h>

#include "boxTree.H"

#include <random>

using namespace Foam;

namespace
{

TEST(boxTree, findsTheNearestWithinReachAndOpensFewLeaves)
{
    std::mt19937 engine(1);
    std::normal_distribution<scalar> normal;
    const auto draw = [&] {
        return vector{normal(engine), normal(engine), normal(engine)};
    };

    // Small boxes on a sphere
    std::vector<boundBox> boxes(5000);
    for (boundBox& box : boxes)
    {
        const point corner = normalised(draw());
        box = boundBox(corner, corner + 0.02 * cmptMag(draw()));
    }
    const labelList all = identity(label(boxes.size()));

    label nTried = 0;
    const auto search = [&](const labelUList& shapes,
                            const point& sample,
                            scalar& bestSqr,
                            label& best,
                            point& bestPoint)
    {
        nTried += shapes.size();
        for (const label i : shapes)
        {
            if (magSqr(boxes[i].centre() - sample) < bestSqr)
            {
                best = i;
                bestPoint = boxes[i].centre();
                bestSqr = magSqr(bestPoint - sample);
            }
        }
    };

    const bfecc::boxTree tree(boxes);
    label nFound = 0;
    constexpr label nSamples = 300;
    for (label i = 0; i < nSamples; ++i)
    {
        const point sample = 0.6 * draw();
        scalar reachSqr = sqr(0.3);
        nTried = 0;
        const pointIndexHit hit = tree.findNearest(sample, reachSqr, search);
        EXPECT_LT(nTried, all.size() / 20);

        label best = -1;
        point bestPoint = Zero;
        search(all, sample, reachSqr, best, bestPoint);
        EXPECT_EQ(hit.index(), best);
        EXPECT_EQ(hit.rawPoint(), bestPoint);
        nFound += hit.hit();
    }
    EXPECT_GT(nFound, 0);
    EXPECT_LT(nFound, nSamples);
    EXPECT_FALSE(bfecc::boxTree().findNearest(Zero, 1, search).hit());
}

} // namespace
