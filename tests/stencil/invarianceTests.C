// SPDX-License-Identifier: GPL-3.0-or-later
// Rows on seeded random meshes: what they reproduce, and what leaves them
// alone.

#include <gtest/gtest.h>

#include "oversetCase.H"
#include "windows.H"

#include <map>

using namespace Foam;

namespace
{

using weightMatrix = std::map<std::pair<int, int>, double>;

double largestChange(const rowList& before, const rowList& after)
{
    weightMatrix change;
    for (const auto& [rows, sign] : {std::pair{&before, 1}, {&after, -1}})
    {
        for (const stencilRow& row : *rows)
        {
            for (const donorCell& donor : row.donors)
            {
                change[{row.cell, donor.cell}] += sign * donor.weight;
            }
        }
    }
    double largest = 0;
    for (const auto& entry : change)
    {
        largest = std::max(largest, std::abs(entry.second));
    }
    return largest;
}

std::vector<std::string> schemes()
{
    return {native, stock, native + "base cellVolumeWeight;"};
}

class randomMesh : public testing::TestWithParam<int>
{
protected:
    caseLayout layout;

    randomMesh()
    {
        const std::vector<caseLayout> kinds{
            window(2, cellShape::hexahedra, 0.25),
            window(2, cellShape::prisms, 0.15),
            window(2, cellShape::polyhedra, 0.1),
            window(2, cellShape::twoToOne, 0.1),
            window(3, cellShape::hexahedra, 0.2),
            window(3, cellShape::tetrahedra, 0.15)};
        layout = kinds.at(GetParam());
        layout.seed = GetParam();
        for (int d = 0; d < layout.nDims; ++d)
        {
            layout.zones[1].counts[d] /= 2;
        }
    }

    void expectSameRows(const std::vector<caseLayout>& others, double tolerance)
    {
        std::vector<rowList> before;
        const oversetCase original(layout);
        for (const std::string& settings : schemes())
        {
            before.push_back(original.rows(settings));
            ASSERT_FALSE(before.back().empty());
        }
        for (std::size_t n = 0; n < others.size(); ++n)
        {
            const oversetCase changed(others[n]);
            for (std::size_t i = 0; i < before.size(); ++i)
            {
                EXPECT_LT(
                    largestChange(before[i], changed.rows(schemes()[i])),
                    tolerance)
                    << "change " << n << ": " << schemes()[i];
            }
        }
    }

    //- Unlike placed(), this scales the depth of a 2-D mesh too
    caseLayout scaledBy(double factor) const
    {
        return layout.mapped([=](const point& p) { return factor * p; });
    }
};

} // namespace

TEST_P(randomMesh, rowsReproduceTheDegreeThatTheyReport)
{
    const oversetCase mesh(layout);
    const vector a(0.3, -0.2, layout.nDims == 3 ? 0.25 : 0);
    const vector b(0.1, 0.4, layout.nDims == 3 ? -0.3 : 0);
    const std::vector<testField> byDegree{
        [](const point&) { return 1.0; },
        [=](const point& p) { return a & p; },
        [=](const point& p) { return (a & p) * (b & p); }};

    for (const auto& [settings, least] :
         {std::pair{"", 2},
          {"method macCormack; backward target;", 2},
          {"base cubic;", 2},
          {"base cellVolumeWeight;", 2},
          {"closure off; base leastSquares;", 1},
          {"method linear;", 1},
          {"method linear; base cellVolumeWeight;", 0}})
    {
        for (const stencilRow& row : mesh.rows(native + settings))
        {
            ASSERT_GE(row.degree, least) << settings;
            for (int degree = 0; degree <= row.degree; ++degree)
            {
                ASSERT_NEAR(
                    row.error(byDegree[degree]), 0, degree ? 1e-7 : 1e-13)
                    << settings;
            }
        }
    }
}

TEST_P(randomMesh, numberingSizeAndPlaceChangeNothing)
{
    caseLayout shuffled = layout;
    shuffled.isShuffled = true;
    expectSameRows(
        {shuffled,
         scaledBy(1e-6),
         scaledBy(1e3),
         layout.mapped(placed(layout.nDims, 1, 77, {1e5, -2e5, 3e4}))},
        1e-7);
}

INSTANTIATE_TEST_SUITE_P(seeded, randomMesh, testing::Range(0, 6));
