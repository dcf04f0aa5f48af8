// SPDX-License-Identifier: GPL-3.0-or-later
// Richardson extrapolation and the grid convergence index of one quantity,
// after Celik et al., J. Fluids Eng. 130 (2008).

#ifndef gridConvergence_H
#define gridConvergence_H

#include "observedOrder.H"

#include <optional>

namespace convergence
{

enum class convergenceType
{
    monotone,

    //- The differences change sign
    oscillatory,

    //- They keep their sign, and fit no positive order
    divergent,

    //- The two finer grids agree to round-off
    converged
};

const char* convergenceName(convergenceType type);

//- What cannot be known from the three values is left empty
struct gridConvergence
{
    convergenceType type = convergenceType::converged;

    //- Not positive if the differences grow
    std::optional<double> order;

    std::optional<double> extrapolated;

    //- The error band of the fine value, in the quantity's units
    std::optional<double> uncertainty;

    //- Fractions of the fine and of the medium value
    std::optional<double> gciFine;
    std::optional<double> gciCoarse;

    //- r^p gciFine/gciCoarse
    std::optional<double> asymptoticRatio;

    gridConvergence(
        double coarse,
        double medium,
        double fine,
        const refinementRatios& ratios);

    //- The spacing that would give this gciFine, over the fine spacing
    std::optional<double> spacingFactorFor(double targetGci) const;
};

} // namespace convergence

#endif
