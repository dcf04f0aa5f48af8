// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolation between the points of a curve.

#ifndef cubicCurve_H
#define cubicCurve_H

#include <algorithm>
#include <vector>

namespace convergence
{

//- The cubic through the four points around x, or a lower degree if the curve
//  has fewer. The positions must rise.
inline double cubicAt(
    const std::vector<double>& positions,
    const std::vector<double>& values,
    double x)
{
    const long size = static_cast<long>(positions.size());
    const long next = std::upper_bound(positions.begin(), positions.end(), x)
                      - positions.begin();
    const long first = std::max(0L, std::min(next - 2, size - 4));
    const long end = std::min(first + 4, size);

    double sum = 0;
    for (long i = first; i < end; ++i)
    {
        double weight = 1;
        for (long j = first; j < end; ++j)
        {
            if (j != i)
            {
                weight *= (x - positions[j]) / (positions[i] - positions[j]);
            }
        }
        sum += weight * values[i];
    }
    return sum;
}

} // namespace convergence

#endif
