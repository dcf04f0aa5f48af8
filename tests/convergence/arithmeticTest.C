// SPDX-License-Identifier: GPL-3.0-or-later
// Orders, extrapolation and GCI against theory and published examples.

#include "gridConvergence.H"
#include "roundOff.H"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace
{

using namespace convergence;

double known(const std::optional<double>& value)
{
    return value.value_or(NAN);
}

TEST(gridConvergence, reproducesCelikTable1)
{
    const gridConvergence result(
        5.863,
        5.972,
        6.063,
        {std::sqrt(8000 / 4500.0), std::sqrt(18000 / 8000.0)});
    EXPECT_EQ(result.type, convergenceType::monotone);
    EXPECT_NEAR(known(result.order), 1.53, 0.005);
    EXPECT_NEAR(known(result.extrapolated), 6.1685, 0.00005);
    EXPECT_NEAR(known(result.gciFine), 0.022, 0.0005);
}

TEST(gridConvergence, reproducesTheNasaExample)
{
    const gridConvergence result(0.961780, 0.968540, 0.970500, {2, 2});
    constexpr double halfADigit = 5e-7;
    EXPECT_NEAR(known(result.order), 1.786170, halfADigit);
    EXPECT_NEAR(known(result.extrapolated), 0.971300, halfADigit);
    EXPECT_NEAR(known(result.gciFine), 0.001031, halfADigit);
    EXPECT_NEAR(known(result.gciCoarse), 0.003562, halfADigit);
    EXPECT_NEAR(known(result.asymptoticRatio), 0.997980, halfADigit);
}

TEST(gridConvergence, recoversAnyPowerLaw)
{
    std::mt19937 random(1);
    const auto between = [&](double low, double high)
    { return std::uniform_real_distribution(low, high)(random); };
    for (int trial = 0; trial < 1000; ++trial)
    {
        const refinementRatios ratios{between(1.05, 5), between(1.05, 5)};
        const double order = between(0.2, 5);
        const double limit = between(2, 9) * (trial % 2 ? 1 : -1);
        const double error = between(0.1, 1) * (trial % 3 ? 1 : -1);
        const gridConvergence result(
            limit + error * std::pow(ratios.coarse * ratios.fine, order),
            limit + error * std::pow(ratios.fine, order),
            limit + error,
            ratios);
        ASSERT_EQ(result.type, convergenceType::monotone);
        ASSERT_NEAR(known(result.order), order, 1e-8);
        ASSERT_NEAR(known(result.extrapolated), limit, 1e-7);

        const double factor = known(result.spacingFactorFor(0.01));
        const double band = 1.25 * error * std::pow(factor, order);
        ASSERT_NEAR(std::abs(band / (limit + error)), 0.01, 1e-8);
    }
}

TEST(gridConvergence, findsTheOrderOfAnOscillation)
{
    // Errors of h^2 with alternating sign, at h = 6, 2 and 1
    const gridConvergence result(136, 96, 101, {3, 2});
    EXPECT_EQ(result.type, convergenceType::oscillatory);
    EXPECT_NEAR(known(result.order), 2, 1e-12);
}

TEST(gridConvergence, givesNoGciUnlessDifferencesShrink)
{
    for (const auto& [coarse, medium, fine, type] :
         {std::tuple{1.0, 2.0, 4.0, convergenceType::divergent},
          {1.1, 1.2, 1.3, convergenceType::divergent},
          {1.0, 1.0, 2.0, convergenceType::divergent},
          {1.0, 2.0, 1.0, convergenceType::oscillatory},
          {1.0, 2.0, -3.0, convergenceType::oscillatory}})
    {
        const gridConvergence result(coarse, medium, fine, {2, 2});
        EXPECT_EQ(result.type, type) << fine;
        EXPECT_FALSE(result.extrapolated || result.gciFine) << fine;
        EXPECT_FALSE(result.spacingFactorFor(0.01)) << fine;
    }
    EXPECT_NEAR(known(gridConvergence(1, 2, 4, {2, 2}).order), -1, 1e-12);
}

TEST(gridConvergence, equalValuesHaveNoOrder)
{
    for (const auto& [coarse, finer] : {std::pair{3.0, 3.0}, {0, 0}, {4, 3}})
    {
        const gridConvergence result(coarse, finer, finer, {2, 2});
        EXPECT_EQ(result.type, convergenceType::converged);
        EXPECT_FALSE(result.order);
        EXPECT_EQ(result.extrapolated, finer);
    }
}

TEST(gridConvergence, zeroHasAnUncertaintyButNoFraction)
{
    const gridConvergence result(15, 3, 0, {2, 2});
    EXPECT_FALSE(result.gciFine);
    EXPECT_NEAR(known(result.uncertainty), 1.25, 1e-12);
}

TEST(observedOrder, survivesExtremeDifferences)
{
    EXPECT_NEAR(observedOrder(1e200, 1e-200, {10, 10}), 400, 1e-9);
    EXPECT_NEAR(observedOrder(1e-200, 1e200, {10, 10}), -400, 1e-9);
}

TEST(roundOff, countsTheDigitsWritten)
{
    EXPECT_EQ(writtenDigits({0, 0.5, 101325}), 6);
    EXPECT_EQ(writtenDigits({0.5, -1.2345678e-9}), 8);
    EXPECT_EQ(writtenDigits({0.5, M_PI}), fullDigits);
    EXPECT_DOUBLE_EQ(roundOffOf(-101325, 6), 0.5);
}

} // namespace
