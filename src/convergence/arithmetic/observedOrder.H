// SPDX-License-Identifier: GPL-3.0-or-later
// The order of convergence that the differences between three grids show.

#ifndef observedOrder_H
#define observedOrder_H

namespace convergence
{

//- Ratios of grid spacing, both above 1
struct refinementRatios
{
    //- Coarse spacing over medium spacing
    double coarse;

    //- Medium spacing over fine spacing
    double fine;
};

//- The p for which an error C h^p gives these two positive differences,
//  coarse to medium and medium to fine. With equal ratios r this is
//  log(coarseDifference/fineDifference)/log(r). It is negative if the error
//  grows. An oscillating error changes its sign from grid to grid.
double observedOrder(
    double coarseDifference,
    double fineDifference,
    const refinementRatios& ratios,
    bool oscillating = false);

} // namespace convergence

#endif
