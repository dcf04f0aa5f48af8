// SPDX-License-Identifier: GPL-3.0-or-later
// Rows at cyclics, symmetry planes, wedges, holes and the end of the target.

#include <gtest/gtest.h>

#include "mathematicalConstants.H"
#include "oversetCase.H"
#include "rowBuilder.H"
#include "windows.H"

using namespace Foam;
using constant::mathematical::twoPi;

namespace
{

testField quadratic(int nDims)
{
    const vector a(0.3, -0.2, nDims == 3 ? 0.25 : 0);
    const vector b(0.1, 0.4, nDims == 3 ? -0.3 : 0);
    return [=](const point& p) { return (1 + (a & p)) * (2 + (b & p)); };
}

std::vector<std::string> thirdOrderSchemes()
{
    return {
        native,
        stock + uncut,
        native + "compactRows off;",
        native + "method macCormack;",
        native + "backward target;",
        native + "base leastSquares;",
        native + "base cellVolumeWeight;"};
}

void expectExactForQuadratics(const caseLayout& layout)
{
    const oversetCase mesh(layout);
    for (const std::string& settings : thirdOrderSchemes())
    {
        EXPECT_LT(rmsError(mesh.rows(settings), quadratic(layout.nDims)), 1e-9)
            << layout.nDims << "-D: " << settings;
    }
}

} // namespace

TEST(boundaries, rowsCrossCyclicsAsIfTheyWereNotThere)
{
    for (const int nDims : {2, 3})
    {
        // The pattern of the two zones repeats every 2 donors, or 3 acceptors
        const oversetCase mesh(channel(nDims, "low", "high"));
        for (const std::string& settings : thirdOrderSchemes())
        {
            const rowList rows = mesh.rows(settings);
            int nPairs = 0;
            for (const stencilRow& atEnd : rows)
            {
                for (const stencilRow& inner : rows)
                {
                    const vector apart = atEnd.centre - inner.centre;
                    if (mag(cmptMag(apart) - vector(4, 0, 0)) > 1e-9)
                    {
                        continue;
                    }
                    const auto about = [](const stencilRow& row)
                    {
                        return row.error(
                            [&](const point& p) {
                                return std::sin(
                                    twoPi / 8 * (p - row.centre).x() + p.y());
                            });
                    };
                    ++nPairs;
                    ASSERT_NEAR(about(atEnd), about(inner), 1e-10) << settings;
                    ASSERT_EQ(atEnd.degree, 2) << settings;
                }
            }
            EXPECT_EQ(nPairs, int(rows.size()));
        }
    }
}

TEST(boundaries, aCyclicMayBeOneCellLong)
{
    caseLayout layout = hexWindow(2, 0.8, 20);
    const rowList flat = oversetCase(layout).rows(native);
    for (meshBlock& block : layout.zones)
    {
        block.sides[4] = "low";
        block.sides[5] = "high";
    }
    const testField wave = [](const point& p)
    { return std::sin(p.x() + p.y()); };
    EXPECT_NEAR(
        rmsError(oversetCase(layout).rows(native), wave),
        rmsError(flat, wave),
        1e-12);
}

TEST(boundaries, theOrderHoldsAtSymmetryPlanesAndWalls)
{
    expectExactForQuadratics(channel(2, "mirror", "outer"));
    expectExactForQuadratics(channel(3, "mirror", "outer"));
}

TEST(boundaries, theOrderHoldsOnAWedgeDownToItsAxis)
{
    expectExactForQuadratics(wedge());
}

TEST(boundaries, rowsStopAtRotationalCyclicsAndKeepTheirOrder)
{
    expectExactForQuadratics(channel(2, "before", "after")
                                 .mapped(
                                     [](const point& p)
                                     {
                                         const scalar angle = p.x() / 20;
                                         return point(
                                             (20 + p.y()) * std::sin(angle),
                                             (20 + p.y()) * std::cos(angle),
                                             p.z());
                                     }));
}

TEST(boundaries, noHoleIsEverADonorAndTheCapHolds)
{
    for (const int nDims : {2, 3})
    {
        const oversetCase mesh(roundBody(nDims));
        for (const std::string& search : {native, stock})
        {
            ASSERT_GT(mesh.nHoles(search), 0);
            for (const double cap : {4.0, 1.2})
            {
                SCOPED_TRACE(search + std::to_string(nDims));
                int nCapped = 0;
                for (const stencilRow& row : mesh.rows(
                         search + "maxWeightSum " + std::to_string(cap) + ';'))
                {
                    ASSERT_LE(row.weightSum(), cap + 1e-3);
                    nCapped += bool(row.fallbacks & bfecc::capped);
                    for (const donorCell& donor : row.donors)
                    {
                        ASSERT_FALSE(donor.isHole);
                        ASSERT_TRUE(
                            donor.isCalculated
                            || row.fallbacks & bfecc::acceptorsUsed);
                    }
                    if (row.degree == 2)
                    {
                        ASSERT_NEAR(row.error(quadratic(nDims)), 0, 1e-8);
                    }
                }
                EXPECT_TRUE(cap > 2 || nCapped > 0);
            }
        }
    }
}

TEST(boundaries, acceptorsRoundAHoleGoBackFromTheirOwnMesh)
{
    // The hole lends its geometry, but at the rim the target mesh does end
    caseLayout layout = hexWindow(2, 1, 0);
    layout.zones[0].counts = {30, 30, 1};
    layout.zones[1].counts = {20, 20, 1};
    const oversetCase mesh(layout);
    const std::string pure = "method bfecc; connectivity native; closure off;";
    const rowList copied = mesh.rows(pure);
    const rowList literal = mesh.rows(pure + "backward target;");
    ASSERT_EQ(literal.size(), copied.size());

    const testField wave = [](const point& p)
    { return std::sin(p.x() + p.y()); };
    int nInBackground = 0;
    for (std::size_t i = 0; i < literal.size(); ++i)
    {
        const bool isAtRim = literal[i].cell >= 30 * 30;
        nInBackground += !isAtRim;
        EXPECT_EQ(
            literal[i].fallbacks,
            isAtRim ? unsigned(bfecc::shiftedCopyUsed) : 0U);
        EXPECT_NEAR(literal[i].error(wave), copied[i].error(wave), 1e-12);
    }
    EXPECT_GT(nInBackground, 0);
}
