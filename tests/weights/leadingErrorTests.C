// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's error terms and orders, between translated uniform grids.

#include <gtest/gtest.h>

#include "latticeError.H"

using namespace Foam;
using namespace Foam::bfecc;

namespace
{

//- The error for one monomial about the target: the factor of that derivative
//  in the error's Taylor series, times the factorials of the powers.
scalar moment(
    const latticePair& grids, const scheme& choices, int xPower, int yPower = 0)
{
    latticeGraph graph(grids.nDims, {grids.donors, grids.targets});
    const label own = graph.nodeNear(1, grids.targets.origin);
    const point at = graph.centre(own);
    acceptorRow row;
    rowBuilder(choices).build(graph, at, graph.nodeNear(0, at), own, row);
    EXPECT_EQ(row.fallbacks, 0U);
    return rowError(
        row.weights,
        graph,
        at,
        [&](const point& p)
        {
            return std::pow(p.x() - at.x(), xPower)
                   * std::pow(p.y() - at.y(), yPower);
        });
}

//- The paper's method, its shifted copy, and the default's compact row
std::vector<scheme> formsOfBfecc()
{
    scheme shiftedCopy = paperScheme(correction::bfecc);
    shiftedCopy.backFromTarget = false;
    return {paperScheme(correction::bfecc), shiftedCopy, scheme()};
}

scalar wave(const point& p)
{
    return std::sin(3 * (p & vector(1, 2, 3)));
}

scalar order(
    label nDims, const vector& shift, const scheme& choices, label nPlaces = 30)
{
    const auto error = [&](scalar h)
    {
        const latticePair grids =
            shiftedPair(nDims, h * vector(1, 0.9, 1.2), shift);
        return rmsError(grids, choices, wave, nPlaces);
    };
    return std::log2(error(0.008) / error(0.004));
}

const vector generalShift(0.25, 0.63, 0.1);
const vector centroid = vector::uniform(0.5);
constexpr scalar roundOff = 1e-13;

} // namespace

TEST(leadingError, linearIn1D)
{
    const scalar dx = 0.7;
    for (const scalar a : {0.1, 0.25, 0.5, 0.8})
    {
        const latticePair grids = shiftedPair(1, {dx, 1, 1}, {a, 0, 0});
        const scheme linear = paperScheme(correction::none);
        EXPECT_NEAR(moment(grids, linear, 1), 0, roundOff);
        EXPECT_NEAR(
            moment(grids, linear, 2) / 2, a * (1 - a) * sqr(dx) / 2, roundOff);
    }
}

TEST(leadingError, bfeccIn1D)
{
    const scalar dx = 0.7;
    for (const scheme& bfecc : formsOfBfecc())
    {
        for (const scalar a : {0.0, 0.1, 0.25, 0.5, 0.8})
        {
            SCOPED_TRACE(a);
            const latticePair grids = shiftedPair(1, {dx, 1, 1}, {a, 0, 0});
            for (const int power : {0, 1, 2})
            {
                EXPECT_NEAR(moment(grids, bfecc, power), 0, roundOff);
            }
            const scalar factor = a * (a - 1) / 24;
            EXPECT_NEAR(
                moment(grids, bfecc, 3) / 6,
                factor * (8 * a - 4) * pow3(dx),
                roundOff);
            EXPECT_NEAR(
                moment(grids, bfecc, 4) / 24,
                -factor * 9 * a * (a - 1) * pow4(dx),
                roundOff);
        }
    }
}

TEST(leadingError, bilinearAndBfeccIn2D)
{
    const scalar dx = 0.7, dy = 1.3;
    const auto cubic = [](scalar a) { return a - 3 * sqr(a) + 2 * pow3(a); };
    for (const auto& [a, b] :
         {std::pair{0.25, 0.25}, {0.1, 0.7}, {0.5, 0.5}, {0.9, 0.0}})
    {
        const latticePair grids = shiftedPair(2, {dx, dy, 1}, {a, b, 0});
        const scheme base = paperScheme(correction::none);
        EXPECT_NEAR(moment(grids, base, 2, 0), (a - a * a) * dx * dx, roundOff);
        EXPECT_NEAR(moment(grids, base, 0, 2), (b - b * b) * dy * dy, roundOff);
        EXPECT_NEAR(moment(grids, base, 1, 1), 0, roundOff);

        for (const scheme& bfecc : formsOfBfecc())
        {
            for (int i = 0; i <= 3; ++i)
            {
                for (int j = 0; i + j <= 3; ++j)
                {
                    const scalar expected = i == 3   ? cubic(a) * pow3(dx)
                                            : j == 3 ? cubic(b) * pow3(dy)
                                                     : 0;
                    EXPECT_NEAR(moment(grids, bfecc, i, j), expected, roundOff)
                        << "x^" << i << " y^" << j << " at " << a << ' ' << b;
                }
            }
        }
    }
}

TEST(leadingError, macCormackHasThePapersDigitsOnACubic)
{
    // The error for a cubic is the same everywhere, so the digits must agree
    const latticePair grids =
        shiftedPair(2, vector::uniform(0.05), vector::uniform(0.25));
    const auto error = [&](correction method)
    {
        return rmsError(
            grids,
            paperScheme(method),
            [](const point& p) { return pow3(p.x() + 0.2 * p.y()); },
            5);
    };
    EXPECT_NEAR(error(correction::bfecc), 1.18e-5, 0.006e-5);
    EXPECT_NEAR(error(correction::macCormack), 3.38e-5, 0.006e-5);
}

TEST(latticeOrder, bfeccIsThirdOrderAndFourthAtCentroids)
{
    for (const label nDims : {1, 2, 3})
    {
        SCOPED_TRACE(nDims);
        const scheme base = paperScheme(correction::none);
        EXPECT_NEAR(order(nDims, generalShift, base), 2, 0.05);
        for (const scheme& bfecc : formsOfBfecc())
        {
            EXPECT_NEAR(order(nDims, generalShift, bfecc), 3, 0.05);
            EXPECT_NEAR(order(nDims, centroid, bfecc), 4, 0.05);
        }
    }
}

TEST(latticeOrder, macCormackHasNoSuperConvergence)
{
    for (const label nDims : {1, 2, 3})
    {
        const scheme twoPass = paperScheme(correction::macCormack);
        EXPECT_NEAR(order(nDims, generalShift, twoPass), 3, 0.05);
        EXPECT_NEAR(order(nDims, centroid, twoPass), 3, 0.05);
    }
}

TEST(latticeOrder, bfeccLiftsEveryBaseByOne)
{
    for (const auto& [base, alone] :
         {std::pair{"leastSquares", 2}, {"cellVolumeWeight", 2}, {"cubic", 4}})
    {
        for (const label nDims : {1, 2, 3})
        {
            SCOPED_TRACE(base + std::to_string(nDims));
            scheme choices = paperScheme(correction::none, base);
            EXPECT_NEAR(order(nDims, generalShift, choices, 12), alone, 0.1);

            choices.method = correction::bfecc;
            for (const bool isLiteral : {true, false})
            {
                choices.backFromTarget = isLiteral;
                choices.closure = !isLiteral;
                EXPECT_NEAR(
                    order(nDims, generalShift, choices, 12), alone + 1, 0.1);
            }
        }
    }
}

TEST(latticeOrder, subGridsRestoreTheOrderOnAFinerTarget)
{
    // Each axis may have a ratio of its own
    for (const vector& ratio :
         {vector(2, 2, 2), vector(3, 3, 3), vector(4, 1, 2)})
    {
        const auto measured = [&](bool useSubGrids)
        {
            scheme choices = paperScheme(correction::bfecc);
            choices.subGrids = useSubGrids;
            const auto error = [&](scalar h)
            {
                latticePair grids =
                    shiftedPair(3, vector::uniform(h), generalShift);
                grids.targets.axes =
                    shiftedPair(3, cmptDivide(h * vector::one, ratio), Zero)
                        .donors.axes;
                return rmsError(grids, choices, wave, 100);
            };
            return std::log2(error(0.008) / error(0.0005)) / 4;
        };
        EXPECT_NEAR(measured(false), 2, 0.1) << ratio.x();
        EXPECT_NEAR(measured(true), 3, 0.1) << ratio.x();
    }
}
