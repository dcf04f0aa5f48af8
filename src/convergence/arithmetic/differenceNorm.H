// SPDX-License-Identifier: GPL-3.0-or-later
// Norms of the difference between two sampled fields.

#ifndef differenceNorm_H
#define differenceNorm_H

#include <vector>

namespace convergence
{

enum class normType
{
    L1,
    L2,
    max
};

//- The name by which the user chooses the norm
const char* normName(normType norm);

//- The weighted mean of values over the points, which must not be empty
double weightedMean(
    const std::vector<double>& values,
    const std::vector<double>& weights,
    const std::vector<int>& points);

//- The norm of a - b over the points. L1 and L2 are weighted means, so that
//  regions of different size can be compared.
double differenceNorm(
    normType norm,
    const std::vector<double>& a,
    const std::vector<double>& b,
    const std::vector<double>& weights,
    const std::vector<int>& points);

} // namespace convergence

#endif
