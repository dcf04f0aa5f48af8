// SPDX-License-Identifier: GPL-3.0-or-later
// The corner flow, with a wall-free cube inside the box.

#include "flowCase.H"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

TEST(cornerFlow, inflowFollowsThePapersLawAlsoAfterARestart)
{
    const flowCase corner(
        "cornerCase", "12 bfecc 1 'stepCount 3; writeSteps 3' 'finalTime 1'");
    corner.solve();
    corner.append("system/controlDict", "endTime 2;");
    corner.solve();

    for (const int time : {1, 2})
    {
        const numbers lid =
            corner.patchValues(std::to_string(time) + "/U", "lid");
        ASSERT_EQ(lid.size(), 3U * 12 * 12);

        // blockMesh numbers the faces of a top patch along y, then x
        std::size_t face = 0;
        for (int i = 0; i < 12; ++i)
        {
            for (int j = 0; j < 12; ++j, ++face)
            {
                const double s = (i + 0.5) / 12, y = (j + 0.5) / 12 - 0.5;
                const double cubic = s * s * s - 3 * s * s + 3 * s;
                EXPECT_NEAR(
                    lid[3 * face + 2],
                    -std::exp(1 - 2.0 / time) * std::sin(M_PI * cubic)
                        * (0.25 - y * y),
                    1e-12);
            }
        }
    }
}

TEST(cornerFlow, isCoupledBothWaysOnTheCoarseGrid)
{
    const flowCase corner("cornerCase", "12 bfecc 1");
    corner.solve();

    // Three outer centres each way are further than 0.25 from the inner rim,
    // and the hole's edge may be out by a cell
    const numbers types = corner.cellValues("10/cellTypes");
    const auto inner = types.begin() + 12L * 12 * 12;
    EXPECT_GE(std::count(types.begin(), inner, 2), 3 * 3 * 3);
    EXPECT_LE(std::count(types.begin(), inner, 2), 5 * 5 * 5);
    EXPECT_GE(std::count(types.begin(), inner, 1), 6 * 3 * 3);
    EXPECT_EQ(std::count(inner, types.end(), 2), 0);
    EXPECT_EQ(std::count(inner, types.end(), 1), 8 * 8 * 8 - 6 * 6 * 6);
}

TEST(cornerFlow, bfeccLosesLessMassThanLinear)
{
    // What leaves by the outlet and did not come by the lid arose in the hole
    const auto massDefect = [](const std::string& variant)
    {
        const flowCase corner("cornerCase", "12 " + variant + " 1");
        corner.solve();
        return std::abs(corner.fluxBalance().at("zone0_patches").back());
    };
    EXPECT_LT(massDefect("bfecc"), massDefect("linear"));
}
