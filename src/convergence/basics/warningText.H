// SPDX-License-Identifier: GPL-3.0-or-later
// The warnings that fields, lines and single quantities share.

#ifndef warningText_H
#define warningText_H

#include "inputError.H"
#include "limitedIndex.H"

namespace convergence
{

inline std::string closeGridsWarning(const refinementRatios& ratios)
{
    std::ostringstream least;
    least.precision(3);
    least << std::min(ratios.coarse, ratios.fine);
    return text(
        "A refinement ratio of ",
        least.str(),
        " is under the ",
        leastAdvisedRatio,
        " that Celik et al. advise, so small errors of any other kind can"
        " decide the order");
}

inline std::string implausibleOrderWarning(const orderLimits& limits)
{
    return text(
        "The order is implausible for a formal order of ",
        limits.formal(),
        " (outside ",
        limits.limited(orderLimits::leastOrder),
        " to ",
        limits.highestPlausible(),
        "; -formalOrder sets it), so the grids may not be in the asymptotic "
        "range");
}

} // namespace convergence

#endif
