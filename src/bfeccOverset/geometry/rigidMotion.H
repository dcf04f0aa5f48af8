// SPDX-License-Identifier: GPL-3.0-or-later
// A rotation and a translation, and how three points tell them.

#pragma once

#include "point.H"
#include "tensor.H"

namespace Foam::bfecc
{

//- The rotation and translation of a zone from one time to another
struct rigidMotion
{
    tensor rotation = tensor::I;
    point originThen = Zero;
    point originNow = Zero;

    point forwards(const point& then) const
    {
        return originNow + (rotation & (then - originThen));
    }

    point backwards(const point& now) const
    {
        return originThen + ((now - originNow) & rotation);
    }
};

//- The axes, as rows, that three points, as rows, carry with them
inline tensor axesThrough(const tensor& points)
{
    const vector along = points.y() - points.x();
    const vector x = along / (mag(along) + VSMALL);
    const vector normal = x ^ (points.z() - points.x());
    const vector z = normal / (mag(normal) + VSMALL);
    return {x, z ^ x, z};
}

//- The motion that carries three points, as rows, to their new places
inline rigidMotion motionBetween(const tensor& then, const tensor& now)
{
    return {axesThrough(now).T() & axesThrough(then), then.x(), now.x()};
}

} // namespace Foam::bfecc
