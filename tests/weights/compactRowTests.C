// SPDX-License-Identifier: GPL-3.0-or-later
// The default row, which is in closed form, against BFECC's four steps.

#include <gtest/gtest.h>

#include "Random.H"
#include "backAndForth.H"
#include "latticeGraph.H"
#include "nearDonors.H"
#include "rowBuilder.H"

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

//- On a unit grid, going there and back is the product over the axes of
//  1 + a(1 - a) d2, with d2 the second difference. BFECC takes half of all but
//  the 1 off the donors. The cross terms are those with two or more of d2.
scalar crossTerms(const point& donor, const point& target, label nDims)
{
    scalar total = 0;
    for (unsigned axes = 0; axes < 1U << nDims; ++axes)
    {
        scalar product = axes & (axes - 1) ? -0.5 : 0;
        for (label d = 0; d < nDims; ++d)
        {
            const auto hat = [&](scalar offset)
            { return max(1 - mag(donor[d] + offset - target[d]), scalar(0)); };
            const scalar a = target[d] - std::floor(target[d]);
            product *= axes >> d & 1
                           ? a * (1 - a) * (hat(-1) - 2 * hat(0) + hat(1))
                           : hat(0);
        }
        total += product;
    }
    return total;
}

TEST(compactRow, isBackAndForthLessTheCrossTerms)
{
    Random random(11);
    const autoPtr<baseInterpolation> linear = baseInterpolation::New("linear");
    for (label trial = 0; trial < 60; ++trial)
    {
        const label nDims = 1 + trial % 3;
        point at = Zero;
        for (label d = 0; d < nDims; ++d)
        {
            at[d] = 0.02 + 0.96 * random.sample01<scalar>();
        }
        latticeGraph graph(nDims, {lattice()});
        const donorSet donors{graph, cellRole::calculated};
        target t{at, graph.nodeNear(0, at), 1, nullptr};
        t.seed = nearestNode(donors, t);
        shiftedTrip trip(*linear, donors, t);
        weightRow rest = backAndForth(trip);
        ASSERT_EQ(rest.size(), 1 << 2 * nDims);

        acceptorRow compact;
        rowBuilder(scheme()).build(graph, at, t.seed, noNode, compact);
        EXPECT_EQ(compact.weights.size(), (1 + nDims) << nDims);

        rest.add(compact.weights, -1);
        rest.merge();
        for (const auto& [node, weight] : rest)
        {
            EXPECT_NEAR(
                weight, crossTerms(graph.centre(node), at, nDims), 1e-13)
                << "trial " << trial;
        }
    }
}

} // namespace
