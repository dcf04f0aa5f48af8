// SPDX-License-Identifier: GPL-3.0-or-later
// A cell's shape as half-spaces, and the volume that two cells share.

#include "convexCell.H"

#include <algorithm>

namespace Foam::bfecc
{

namespace
{

using polygon = std::vector<point>;

void clip(const polygon& whole, const halfSpace& keep, polygon& part)
{
    part.clear();
    point from = whole.back();
    scalar fromHeight = (keep.normal & from) - keep.offset;
    for (const point& to : whole)
    {
        const scalar toHeight = (keep.normal & to) - keep.offset;
        if ((fromHeight > 0) != (toHeight > 0))
        {
            part.push_back(
                from + fromHeight / (fromHeight - toHeight) * (to - from));
        }
        if (toHeight <= 0)
        {
            part.push_back(to);
        }
        from = to;
        fromHeight = toHeight;
    }
}

//- The area of one plane that lies within all the other half-spaces
scalar faceArea(
    const std::vector<halfSpace>& planes, const halfSpace& face, scalar radius)
{
    const vector& n = face.normal;
    const vector u =
        radius
        * normalised(
            n ^ (mag(n.x()) < 0.7 ? vector(1, 0, 0) : vector(0, 1, 0)));
    const vector v = n ^ u;
    const point foot = face.offset * n;

    thread_local polygon outline, clipped;
    outline = {foot - u - v, foot + u - v, foot + u + v, foot - u + v};
    for (const halfSpace& other : planes)
    {
        if (&other != &face)
        {
            clip(outline, other, clipped);
            outline.swap(clipped);
            if (outline.size() < 3)
            {
                return 0;
            }
        }
    }

    scalar area = 0;
    for (std::size_t i = 2; i < outline.size(); ++i)
    {
        area += n & ((outline[i - 1] - outline[0]) ^ (outline[i] - outline[0]));
    }
    return area / 2;
}

//- Of two parallel half-spaces only the tighter counts: a plane that stood
//  twice would have its face counted twice.
void intersect(std::vector<halfSpace>& planes, const halfSpace& extra)
{
    for (halfSpace& plane : planes)
    {
        if (magSqr(plane.normal - extra.normal) < 1e-16)
        {
            plane.offset = min(plane.offset, extra.offset);
            return;
        }
    }
    planes.push_back(extra);
}

//- Whether two of the half-spaces face each other with no gap. Round-off would
//  give their faces unequal areas, and so a volume to cells that only touch.
bool isFlat(const std::vector<halfSpace>& planes, scalar size)
{
    for (std::size_t i = 0; i < planes.size(); ++i)
    {
        for (std::size_t j = 0; j < i; ++j)
        {
            if (planes[i].offset + planes[j].offset < 1e-12 * size
                && magSqr(planes[i].normal + planes[j].normal) < 1e-16)
            {
                return true;
            }
        }
    }
    return false;
}

void addSlab(std::vector<halfSpace>& planes, direction d, scalar thickness)
{
    vector normal = Zero;
    normal[d] = 1;
    planes.push_back({normal, thickness / 2});
    planes.push_back({-normal, thickness / 2});
}

} // namespace

convexCell convexCell::box(const vector& sides)
{
    convexCell cell{{}, -sides / 2, sides / 2};
    for (direction d = 0; d < 3; ++d)
    {
        if (sides[d] > 0)
        {
            addSlab(cell.faces, d, sides[d]);
        }
    }
    return cell;
}

scalar overlapVolume(
    const convexCell& a, const convexCell& b, const vector& offset, label nDims)
{
    for (label d = 0; d < nDims; ++d)
    {
        if (a.lower[d] >= b.upper[d] + offset[d]
            || a.upper[d] <= b.lower[d] + offset[d])
        {
            return 0;
        }
    }

    thread_local std::vector<halfSpace> planes;
    planes.clear();
    for (const halfSpace& face : a.faces)
    {
        intersect(planes, face);
    }
    for (const halfSpace& face : b.faces)
    {
        intersect(planes, {face.normal, face.offset + (face.normal & offset)});
    }

    const scalar size = mag(a.upper - a.lower);
    if (isFlat(planes, size))
    {
        return 0;
    }
    for (auto d = direction(nDims); d < 3; ++d)
    {
        addSlab(planes, d, size);
    }

    // The divergence theorem, applied to the position vector
    scalar volume = 0;
    for (const halfSpace& face : planes)
    {
        volume += face.offset * faceArea(planes, face, 2 * size) / 3;
    }
    return max(volume, scalar(0)) / pow(size, scalar(3 - nDims));
}

} // namespace Foam::bfecc
