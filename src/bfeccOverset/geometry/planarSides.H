// SPDX-License-Identifier: GPL-3.0-or-later
// The few planes that a surface such as a box lies in.

#pragma once

#include "point.H"

#include <optional>
#include <vector>

namespace Foam::bfecc
{

class planarSides
{
public:
    struct triangle
    {
        point a, b, c;

        //- Of the cell behind it
        scalar thickness;
    };

    struct side
    {
        //- Outwards
        vector normal;
        scalar offset;

        //- Of its thickest cell
        scalar thickness;

        //- How far the surface reaches behind it
        scalar span;

        scalar depthOf(const point& position) const
        {
            return offset - (normal & position);
        }
    };

private:
    std::vector<side> sides_;
    bool encloses_ = false;

public:
    planarSides() = default;

    //- It has no sides if the surface is curved
    explicit planarSides(const std::vector<triangle>& triangles);

    const std::vector<side>& sides() const { return sides_; }

    //- The distance from the surface, and negative outside, if it is closed and convex
    std::optional<scalar> depthOf(const point& position) const;
};

} // namespace Foam::bfecc
