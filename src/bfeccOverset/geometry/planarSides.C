// SPDX-License-Identifier: GPL-3.0-or-later
// The few planes that a surface such as a box lies in.

#include "planarSides.H"

#include <algorithm>

namespace Foam::bfecc
{

planarSides::planarSides(const std::vector<triangle>& triangles)
{
    constexpr std::size_t mostSides = 12;

    // Points that were written with six digits are this far out of their plane
    constexpr scalar tolerance = 1e-5;

    // Each side first sums its areas, and their moments
    std::vector<side> found;
    std::vector<point> moments;
    std::vector<std::size_t> sideOf;
    scalar size = 0;
    for (const triangle& t : triangles)
    {
        const vector area = (t.b - t.a) ^ (t.c - t.a);
        const auto isParallel = [&](const side& s)
        { return (s.normal & area) > 0.9999 * mag(s.normal) * mag(area); };
        const std::size_t i =
            std::find_if(found.begin(), found.end(), isParallel)
            - found.begin();
        if (i == mostSides)
        {
            return;
        }
        found.resize(std::max(found.size(), i + 1), {Zero, 0, 0, 0});
        moments.resize(found.size(), Zero);
        found[i].normal += area;
        found[i].thickness = max(found[i].thickness, t.thickness);
        moments[i] += mag(area) * (t.a + t.b + t.c) / 3;
        sideOf.push_back(i);
        size = max(size, mag(t.a - triangles.front().a));
    }

    vector opening = Zero;
    scalar wholeArea = 0;
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        const scalar area = mag(found[i].normal);
        opening += found[i].normal;
        wholeArea += area;
        found[i].normal /= area;
        found[i].offset = found[i].normal & moments[i] / area;
    }

    bool isConvex = true;
    for (std::size_t i = 0; i < triangles.size(); ++i)
    {
        for (const point& p : {triangles[i].a, triangles[i].b, triangles[i].c})
        {
            if (mag(found[sideOf[i]].depthOf(p)) > tolerance * size)
            {
                return;
            }
            for (side& s : found)
            {
                s.span = max(s.span, s.depthOf(p));
                isConvex = isConvex && s.depthOf(p) >= -tolerance * size;
            }
        }
    }
    encloses_ = isConvex && mag(opening) < tolerance * wholeArea;
    sides_ = std::move(found);
}

std::optional<scalar> planarSides::depthOf(const point& position) const
{
    if (!encloses_)
    {
        return {};
    }
    scalar depth = VGREAT;
    for (const side& s : sides_)
    {
        depth = min(depth, s.depthOf(position));
    }
    return depth;
}

} // namespace Foam::bfecc
