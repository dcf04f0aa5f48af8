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

TEST(boxTree, discsChangeNoAnswerAndSpareLeavesOfASlantingSurface)
{
    std::mt19937 engine(2);
    std::uniform_real_distribution<scalar> uniform(-1, 1);
    const auto onSurface = [](scalar u, scalar v)
    { return point(u, v, u + v + 0.1 * u * u); };
    pointField corners(3 * 5000);
    std::vector<boundBox> boxes;
    for (label i = 0; i < corners.size(); i += 3)
    {
        const scalar u = uniform(engine), v = uniform(engine);
        corners[i] = onSurface(u, v);
        corners[i + 1] = onSurface(u + 0.02, v);
        corners[i + 2] = onSurface(u, v + 0.02);
        boxes.emplace_back(SubList<point>(corners, 3, i), false);
    }
    const bfecc::boxTree plain(boxes);
    bfecc::boxTree fitted(boxes);
    fitted.fitTriangles(corners);

    const auto nearest =
        [&](const bfecc::boxTree& tree, const point& from, label& nTried)
    {
        return tree
            .findNearest(
                from,
                GREAT,
                [&](const labelUList& shapes,
                    const point& sample,
                    scalar& bestSqr,
                    label& best,
                    point&)
                {
                    nTried += shapes.size();
                    for (const label i : shapes)
                    {
                        if (magSqr(corners[3 * i] - sample) < bestSqr)
                        {
                            best = i;
                            bestSqr = magSqr(corners[3 * i] - sample);
                        }
                    }
                })
            .index();
    };
    label withBoxes = 0, withDiscs = 0;
    for (label i = 0; i < 200; ++i)
    {
        const point sample{
            uniform(engine), uniform(engine), 2 * uniform(engine)};
        EXPECT_EQ(
            nearest(fitted, sample, withDiscs),
            nearest(plain, sample, withBoxes));
    }
    EXPECT_LT(2 * withDiscs, withBoxes);
}

} // namespace
