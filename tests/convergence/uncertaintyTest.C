// SPDX-License-Identifier: GPL-3.0-or-later
// The limited indices and the least-squares uncertainty.

#include "leastSquaresUncertainty.H"
#include "limitedIndex.H"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace
{

using namespace convergence;
using numbers = std::vector<double>;

//- 10 + h^p at h = 4, 2, 1
std::array<double, 3> ofOrder(double p)
{
    return {10 + std::pow(4, p), 10 + std::pow(2, p), 11};
}

gridConvergence observe(const std::array<double, 3>& values)
{
    return {values[0], values[1], values[2], {2, 2}};
}

double limited(
    const std::array<double, 3>& values, const orderLimits& limits = {})
{
    return limitedIndex(values, 2, observe(values), limits).uncertainty;
}

TEST(limitedIndex, keepsTheOrderBetweenAHalfAndTheFormalOne)
{
    EXPECT_NEAR(limited(ofOrder(1.9)), 1.25, 1e-9);
    EXPECT_NEAR(limited(ofOrder(1)), 3, 1e-9);
    EXPECT_NEAR(limited(ofOrder(1), {1, {}}), 1.25, 1e-9);
    EXPECT_NEAR(limited(ofOrder(1), {{}, 2}), 2, 1e-9);
    EXPECT_NEAR(limited(ofOrder(4)), 3 * 15 / 3.0, 1e-9);
    EXPECT_NEAR(
        limited(ofOrder(0.25)),
        3 * (std::pow(2, 0.25) - 1) / (std::sqrt(2) - 1),
        1e-9);
    EXPECT_NEAR(limited({1, 3, 2}), 3 * 2, 1e-9);
}

TEST(limitedIndex, followsNasasRule)
{
    const auto nasa = [](const std::array<double, 3>& values)
    { return nasaUncertainty(values, 2, observe(values)).value_or(-1); };
    EXPECT_NEAR(nasa(ofOrder(2.5)), 1.25, 1e-9);
    EXPECT_NEAR(nasa(ofOrder(4)), 1.25 * 255, 1e-9);
    EXPECT_NEAR(nasa(ofOrder(0.9)), 1.25, 1e-9);
    EXPECT_NEAR(nasa(ofOrder(0.25)), 1.25 * (std::sqrt(2) - 1), 1e-9);
    EXPECT_EQ(nasa({1, 3, 2}), -1);
}

leastSquaresUncertainty fitted(
    double (*valueAt)(double), double formalOrder = 2)
{
    const numbers spacings{1, 1.5, 2, 3, 4};
    numbers values;
    for (const double h : spacings)
    {
        values.push_back(valueAt(h));
    }
    return {spacings, values, formalOrder};
}

TEST(leastSquares, recoversAPowerLaw)
{
    const auto result =
        fitted([](double h) { return 1e6 + 0.1 * std::pow(h, 1.6); });
    EXPECT_NEAR(result.order.value_or(0), 1.6, 1e-6);
    EXPECT_NEAR(result.fit.limit, 1e6, 1e-6);
    EXPECT_NEAR(result.uncertainties[0], 0.125, 1e-6);
    EXPECT_NEAR(
        fitted([](double h) { return h * h; }).uncertainties[4],
        1.25 * 16,
        1e-6);
    EXPECT_EQ(fitted([](double) { return 3.0; }).uncertainties[0], 0);
}

TEST(leastSquares, distrustsAnOrderOutsideItsLimits)
{
    const auto cubic = [](double h) { return h * h * h; };
    EXPECT_NEAR(fitted(cubic).order.value_or(0), 3, 1e-6);
    EXPECT_EQ(fitted(cubic).fit.powers, numbers{2});
    EXPECT_EQ(fitted(cubic).safetyFactor, 3);
    EXPECT_NEAR(fitted(cubic, 3).uncertainties[0], 1.25, 1e-6);

    // It rises and falls again, which only two powers can follow
    const auto hump = fitted([](double h) { return 7 + 5 * h - 0.9 * h * h; });
    EXPECT_EQ(hump.fit.powers, (numbers{1, 2}));
    EXPECT_NEAR(hump.published[0], 3 * 4.1, 1e-6);
}

TEST(leastSquares, coversAnOscillation)
{
    const leastSquaresUncertainty result({1, 2, 4, 8}, {1.01, 0.96, 1.08, 0.9});
    EXPECT_GT(result.uncertainties[0], 0.01);
    EXPECT_EQ(result.safetyFactor, 3);
}

//- Seeded studies of 1 + h^p, whose fine grid has an error of 1
class scatteredStudies
{
    std::mt19937 random_{2014};

    //- By hand, as the library's distributions differ between compilers
    double gaussian()
    {
        const auto uniform = [&]
        { return (double(random_()) + 0.5) / 4294967296.0; };
        const double radius = std::sqrt(-2 * std::log(uniform()));
        return radius * std::cos(2 * M_PI * uniform());
    }

public:
    static constexpr int trials = 300;
    int count = 0;
    int covered = 0;
    int coveredByPaper = 0;
    int leastCovered = trials;
    numbers bands;

    void add(double p, int grids, double ratio, double scatter)
    {
        const int before = covered;
        for (int trial = 0; trial < trials; ++trial, ++count)
        {
            numbers spacings;
            numbers values;
            for (int i = 0; i < grids; ++i)
            {
                spacings.push_back(std::pow(ratio, i));
                values.push_back(
                    1 + std::pow(spacings.back(), p) + scatter * gaussian());
            }
            const leastSquaresUncertainty result(spacings, values);
            covered += std::abs(values[0] - 1) <= result.uncertainties[0];
            coveredByPaper += std::abs(values[0] - 1) <= result.published[0];
            bands.push_back(result.uncertainties[0]);
        }
        leastCovered = std::min(leastCovered, covered - before);
    }
};

TEST(leastSquares, coversTheTrueValueDespiteScatter)
{
    for (const double scatter : {0.01, 0.1, 0.3, 1.0, 3.0})
    {
        scatteredStudies studies;
        for (const double p : {1.0, 1.5, 2.0})
        {
            for (const int grids : {4, 5, 6})
            {
                for (const double ratio : {1.3, 1.5, 2.0})
                {
                    studies.add(p, grids, ratio, scatter);
                }
            }
        }
        std::sort(studies.bands.begin(), studies.bands.end());
        const double median = studies.bands[studies.bands.size() / 2];
        std::printf(
            "scatter %4.2f: covers %.1f %% (worst setting %.1f %%, paper alone "
            "%.1f %%), median band %.2f\n",
            scatter,
            100.0 * studies.covered / studies.count,
            100.0 * studies.leastCovered / studies.trials,
            100.0 * studies.coveredByPaper / studies.count,
            median);
        EXPECT_GE(studies.leastCovered, 0.95 * studies.trials);

        // A band that covers by being huge would be of no use
        EXPECT_LT(median, 1.5 + 15 * scatter);
    }
}

} // namespace
