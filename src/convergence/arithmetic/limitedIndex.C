// SPDX-License-Identifier: GPL-3.0-or-later
// Grid convergence indices that distrust an implausible observed order.

#include "limitedIndex.H"

#include <algorithm>
#include <cmath>

namespace
{

double rangeOf(const std::array<double, 3>& values)
{
    const auto [low, high] = std::minmax_element(values.begin(), values.end());
    return *high - *low;
}

} // namespace

bool convergence::orderLimits::plausible(double order) const
{
    return order >= limited(leastOrder) - 0.005 && order <= highestPlausible();
}

double convergence::orderLimits::limited(double order) const
{
    return std::min(std::max(order, leastOrder), formal());
}

double convergence::orderLimits::factorFor(std::optional<double> order) const
{
    const bool asymptotic = order && std::abs(*order / formal() - 1) <= 0.1;
    return safetyFactor.value_or(asymptotic ? 1.25 : 3);
}

convergence::limitedIndex::limitedIndex(
    const std::array<double, 3>& values,
    double fineRatio,
    const gridConvergence& observed,
    const orderLimits& limits,
    double leastStep)
{
    const bool monotone = observed.type == convergenceType::monotone;
    safetyFactor = limits.factorFor(monotone ? observed.order : std::nullopt);
    if (!monotone && observed.type != convergenceType::converged)
    {
        uncertainty = safetyFactor * std::max(rangeOf(values), leastStep);
        return;
    }
    const double used = limits.limited(observed.order.value_or(HUGE_VAL));
    const double step = std::max(std::abs(values[2] - values[1]), leastStep);
    order = used;
    uncertainty = safetyFactor * step / (std::pow(fineRatio, used) - 1);
}

std::optional<double> convergence::nasaUncertainty(
    const std::array<double, 3>& values,
    double fineRatio,
    const gridConvergence& observed)
{
    if (observed.type != convergenceType::monotone || !observed.order
        || !observed.uncertainty)
    {
        return {};
    }
    const double ofRange = 1.25 * rangeOf(values);
    if (*observed.order < 0.95)
    {
        return std::min(*observed.uncertainty, ofRange);
    }
    if (*observed.order > 3.05)
    {
        const double step = std::abs(values[2] - values[1]);
        return std::max(1.25 * step / (std::pow(fineRatio, 3) - 1), ofRange);
    }
    return observed.uncertainty;
}

std::optional<double> convergence::fractionOf(
    std::optional<double> part, std::optional<double> whole)
{
    if (!part || !whole)
    {
        return {};
    }
    if (*part == 0)
    {
        return 0.0;
    }
    const double fraction = *whole == 0 ? HUGE_VAL : std::abs(*part / *whole);
    return std::isfinite(fraction) ? std::optional(fraction) : std::nullopt;
}
