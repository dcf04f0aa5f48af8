// SPDX-License-Identifier: GPL-3.0-or-later
// A cell as a parallelepiped, which a plane cuts in closed form.

#pragma once

#include "point.H"
#include "tensor.H"

#include <algorithm>
#include <array>

namespace Foam::bfecc
{

struct cellBox
{
    point centre;

    //- One in each row
    tensor edges;
};

//- A box as seen along one normal. Fitting a surface cuts each donor hundreds of
//  times, which convexCell would make dearer than the flow.
class boxProfile
{
    scalar middle_;

    //- The edges' heights, in rising order
    std::array<scalar, 3> rises_;

    //- s is measured from the lowest corner, and is in the lower half
    scalar lowerPart(scalar s) const
    {
        const auto [a, b, c] = rises_;
        if (s >= a + b)
        {
            return (s - (a + b) / 2) / c;
        }
        if (s < a)
        {
            return pow3(s) / (6 * a * b * c);
        }
        const auto beyond = [s, a = a](scalar edge)
        { return s > edge ? pow3(s - edge) / a : 0; };
        return (3 * s * (s - a) + a * a - beyond(b) - beyond(c)) / (6 * b * c);
    }

public:
    boxProfile(const cellBox& box, const vector& normal)
        : middle_(box.centre & normal)
    {
        const vector rises = cmptMag(box.edges & normal);
        const auto [low, high] = std::minmax(rises.x(), rises.y());
        rises_ = {
            std::min(low, rises.z()),
            std::clamp(rises.z(), low, high),
            std::max(high, rises.z())};
    }

    scalar middle() const { return middle_; }

    //- From the lowest corner to the highest
    scalar extent() const { return rises_[0] + rises_[1] + rises_[2]; }

    //- Of a layer of such boxes: a cube's side, however it is turned
    scalar thickness() const
    {
        return mag(vector(rises_[0], rises_[1], rises_[2]));
    }

    //- The part of its volume where (normal & x) < level
    scalar partBelow(scalar level) const
    {
        const scalar s = extent() / 2 - mag(level - middle_);
        const scalar part = s > 0 ? lowerPart(s) : 0;
        return level < middle_ ? part : 1 - part;
    }
};

} // namespace Foam::bfecc
