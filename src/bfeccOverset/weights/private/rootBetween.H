// SPDX-License-Identifier: GPL-3.0-or-later
// Newton's method, kept inside a bracket.

#pragma once

#include "scalar.H"
#include "label.H"

namespace Foam::bfecc
{

//- The x at which a rising function is zero. evaluate gives value and slope.
template<class Evaluate>
scalar rootBetween(
    scalar low,
    scalar high,
    scalar x,
    scalar tolerance,
    const Evaluate& evaluate)
{
    for (label i = 0; i < 60 && high - low > 1e-12; ++i)
    {
        const auto [value, slope] = evaluate(x);
        if (mag(value) < tolerance)
        {
            break;
        }
        (value < 0 ? low : high) = x;
        const scalar next = x - value / max(slope, scalar(1e-12));
        x = next > low && next < high ? next : (low + high) / 2;
    }
    return x;
}

} // namespace Foam::bfecc
