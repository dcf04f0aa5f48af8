// SPDX-License-Identifier: GPL-3.0-or-later
// Richardson extrapolation and the grid convergence index of one quantity.

#include "gridConvergence.H"

#include <algorithm>
#include <array>
#include <cmath>

namespace
{

constexpr double safetyFactor = 1.25;

std::optional<double> ifFinite(double value)
{
    return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

} // namespace

const char* convergence::convergenceName(convergenceType type)
{
    constexpr std::array names{
        "monotone", "oscillatory", "divergent", "converged"};
    return names.at(static_cast<std::size_t>(type));
}

convergence::gridConvergence::gridConvergence(
    double coarse, double medium, double fine, const refinementRatios& ratios)
{
    const double coarseStep = medium - coarse;
    const double fineStep = fine - medium;
    const double roundOff = 1e-14 * std::max(std::abs(medium), std::abs(fine));
    if (std::abs(fineStep) <= roundOff)
    {
        extrapolated = fine;
        uncertainty = 0;
        gciFine = 0;
        return;
    }
    if (std::abs(coarseStep) <= roundOff)
    {
        type = convergenceType::divergent;
        return;
    }

    const bool oscillating = (coarseStep > 0) != (fineStep > 0);
    const double p = observedOrder(
        std::abs(coarseStep), std::abs(fineStep), ratios, oscillating);

    // Equal steps such as 1.1, 1.2, 1.3 give an order of round-off size
    const bool shrinking = p > 1e-6;
    order = std::abs(p) > 1e-6 ? p : 0;
    type = oscillating ? convergenceType::oscillatory
           : shrinking ? convergenceType::monotone
                       : convergenceType::divergent;
    if (!shrinking)
    {
        return;
    }

    const double fineGain = std::pow(ratios.fine, p);
    const double fineError = fineStep / (fineGain - 1);
    const double mediumError = coarseStep / (std::pow(ratios.coarse, p) - 1);
    const double fineIndex = safetyFactor * std::abs(fineError / fine);
    const double coarseIndex = safetyFactor * std::abs(mediumError / medium);
    extrapolated = fine + fineError;
    uncertainty = safetyFactor * std::abs(fineError);
    gciFine = ifFinite(fineIndex);
    gciCoarse = ifFinite(coarseIndex);
    if (gciFine && gciCoarse)
    {
        asymptoticRatio = ifFinite(fineGain * fineIndex / coarseIndex);
    }
}

std::optional<double> convergence::gridConvergence::spacingFactorFor(
    double targetGci) const
{
    if (!order || !gciFine)
    {
        return {};
    }
    const double factor = std::pow(targetGci / *gciFine, 1 / *order);
    return factor > 0 ? ifFinite(factor) : std::nullopt;
}
