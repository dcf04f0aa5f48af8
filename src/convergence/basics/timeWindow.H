// SPDX-License-Identifier: GPL-3.0-or-later
// A closed span of time, and the test for two times being the same.

#ifndef timeWindow_H
#define timeWindow_H

#include <algorithm>
#include <cmath>

namespace convergence
{

//- OpenFOAM prints times with six digits unless told otherwise
inline bool sameTime(double a, double b)
{
    return std::abs(a - b) <= 5e-6 * std::max(std::abs(a), std::abs(b));
}

struct timeWindow
{
    double start;
    double end;

    bool contains(double time) const
    {
        const double roundOff = 1e-9 * std::abs(time);
        return time + roundOff >= start && time - roundOff <= end;
    }
};

} // namespace convergence

#endif
