// SPDX-License-Identifier: GPL-3.0-or-later
// The order of convergence that the differences between three grids show.

#include "observedOrder.H"

#include <algorithm>
#include <cmath>

namespace
{

//- log|exp(x) - 1|, or log(exp(x) + 1), without overflow
double logOfStep(double x, bool oscillating)
{
    const double down = -std::abs(x);
    return std::max(x, 0.0)
           + std::log(oscillating ? 1 + std::exp(down) : -std::expm1(down));
}

} // namespace

double convergence::observedOrder(
    double coarseDifference,
    double fineDifference,
    const refinementRatios& ratios,
    bool oscillating)
{
    const double observed =
        std::log(coarseDifference) - std::log(fineDifference);
    const double logCoarse = std::log(ratios.coarse);
    const double logFine = std::log(ratios.fine);

    // The logarithm of the differences' ratio at order p; it rises with p
    const auto predicted = [&](double p)
    {
        if (p == 0)
        {
            return oscillating ? 0 : std::log(logCoarse / logFine);
        }
        return logOfStep(p * logCoarse, oscillating)
               - logOfStep(-p * logFine, oscillating);
    };

    // Bisection, because the usual fixed-point iteration diverges when the
    // coarse ratio is much the larger
    const double gap = observed - predicted(0);
    double high = 2 * std::abs(gap) / std::min(logCoarse, logFine);
    double low = -high;
    for (int step = 0; step < 100; ++step)
    {
        const double middle = (low + high) / 2;
        (predicted(middle) < observed ? low : high) = middle;
    }
    return (low + high) / 2;
}
