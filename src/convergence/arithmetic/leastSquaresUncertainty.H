// SPDX-License-Identifier: GPL-3.0-or-later
// The uncertainty of a quantity from four or more grids, after Eca and
// Hoekstra, J. Comput. Phys. 262 (2014).

#ifndef leastSquaresUncertainty_H
#define leastSquaresUncertainty_H

#include <optional>
#include <string>
#include <vector>

namespace convergence
{

//- A limit plus powers of the spacing, fitted to the values
struct errorFit
{
    std::vector<double> powers;

    //- For the spacing over that of the finest grid
    std::vector<double> coefficients;

    double limit = 0;
    double standardDeviation = 0;

    //- Whether each grid counts in inverse proportion to its spacing
    bool weighted = false;

    double at(double relativeSpacing) const;
};

struct leastSquaresUncertainty
{
    static constexpr std::size_t leastGrids = 4;

    //- Of the fit with a free power. Empty if no positive one fits.
    std::optional<double> order;

    //- The one that estimates the error
    errorFit fit;

    double safetyFactor = 3;

    //- Whether the values scatter about the fit by more than their mean step
    bool scattered = false;

    //- For each grid, in the quantity's units, as the paper has them
    std::vector<double> published;

    //- Those, widened to a confidence interval of the limit. The paper
    //  trusts its fitted order, which scatter can easily move.
    std::vector<double> uncertainties;

    //- The finest grid comes first. The paper is for formal orders up to 2; a
    //  higher one moves its limits and its fixed powers in proportion.
    leastSquaresUncertainty(
        const std::vector<double>& spacings,
        const std::vector<double>& values,
        double formalOrder = 2);
};

} // namespace convergence

#endif
