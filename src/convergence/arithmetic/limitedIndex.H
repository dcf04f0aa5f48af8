// SPDX-License-Identifier: GPL-3.0-or-later
// Grid convergence indices that distrust an implausible observed order.

#ifndef limitedIndex_H
#define limitedIndex_H

#include "gridConvergence.H"

#include <array>

namespace convergence
{

//- Celik et al. advise a refinement ratio of at least this
constexpr double leastAdvisedRatio = 1.3;

//- With some slack, as cell counts are whole numbers
inline bool tooClose(const refinementRatios& ratios)
{
    constexpr double least = leastAdvisedRatio - 0.005;
    return ratios.coarse < least || ratios.fine < least;
}

//- What the user knows of the scheme, after Oberkampf and Roy, Verification
//  and Validation in Scientific Computing (2010)
struct orderLimits
{
    static constexpr double leastOrder = 0.5;

    std::optional<double> formalOrder;
    std::optional<double> safetyFactor;

    bool chosen() const { return formalOrder || safetyFactor; }
    double formal() const { return formalOrder.value_or(2); }

    //- 3.05 for a second-order scheme, where NASA too stops believing
    double highestPlausible() const { return 1.525 * formal(); }

    bool plausible(double order) const;

    //- The observed order, kept between leastOrder and the formal order
    double limited(double order) const;

    //- The chosen one, or 1.25 within 10 % of the formal order and 3 elsewhere
    double factorFor(std::optional<double> order) const;
};

struct limitedIndex
{
    //- Empty where the range of the values stands in for an error estimate
    std::optional<double> order;

    double safetyFactor;

    //- The error band of the fine value, in the quantity's units
    double uncertainty;

    //- The values are coarse, medium and fine. The two finer ones are taken to
    //  differ by at least leastStep, which is what rounding can hide.
    limitedIndex(
        const std::array<double, 3>& values,
        double fineRatio,
        const gridConvergence& observed,
        const orderLimits& limits,
        double leastStep = 0);
};

//- The error band by the rule of NASA's Turbulence Modeling Resource, which
//  gives none unless the values converge monotonically
std::optional<double> nasaUncertainty(
    const std::array<double, 3>& values,
    double fineRatio,
    const gridConvergence& observed);

//- |part/whole|, unless that is not finite
std::optional<double> fractionOf(
    std::optional<double> part, std::optional<double> whole);

} // namespace convergence

#endif
