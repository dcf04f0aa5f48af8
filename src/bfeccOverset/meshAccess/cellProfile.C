// SPDX-License-Identifier: GPL-3.0-or-later
// How much of a cell or a face lies under a plane, whatever its shape.

#include "cellProfile.H"
#include "rootBetween.H"
#include <algorithm>

namespace Foam::bfecc
{

template<class Weight>
void cellProfile::addFace(
    const polyMesh& mesh,
    label facei,
    const vector& up,
    const point& origin,
    const Weight& weightOf)
{
    const face& outline = mesh.faces()[facei];
    const pointField& points = mesh.points();
    const point& centre = mesh.faceCentres()[facei];
    const scalar middle = (centre - origin) & up;
    vector from = points[outline.last()] - centre;
    for (const label pointi : outline)
    {
        const vector to = points[pointi] - centre;
        const scalar a = middle + (from & up), b = middle + (to & up),
                     low = min(a, b), high = max(a, b);
        bottom_ = min(bottom_, low);
        top_ = max(top_, high);
        if (const scalar weight = weightOf(from ^ to); weight != 0)
        {
            facets_.push_back(
                {{min(low, middle),
                  std::clamp(middle, low, high),
                  max(high, middle)},
                 weight});
        }
        from = to;
    }
}

std::pair<scalar, scalar> cellProfile::depthUnder(scalar level) const
{
    scalar depth = 0, slope = 0;
    for (const auto& [heights, weight] : facets_)
    {
        const auto [a, b, c] = heights;
        if (level > b)
        {
            const scalar dry =
                level < c ? sqr(c - level) / ((c - a) * (c - b)) : 0;
            depth += weight * (level - (a + b + c - dry * (c - level)) / 3);
            slope += weight * (1 - dry);
        }
        else if (level > a)
        {
            const scalar wet = sqr(level - a) / ((b - a) * (c - a));
            depth += weight * wet * (level - a) / 3;
            slope += weight * wet;
        }
    }
    return {depth, slope};
}

void cellProfile::take(const polyMesh& mesh, label celli, const vector& up)
{
    // By Gauss's theorem the volume is the depth over the floor, less that over
    // the roof
    facets_.clear();
    bottom_ = top_ = 0;
    for (const label facei : mesh.cells()[celli])
    {
        const vector down = mesh.faceOwner()[facei] == celli ? -up : up;
        addFace(
            mesh,
            facei,
            up,
            mesh.cellCentres()[celli],
            [&](const vector& area) { return area & down; });
    }
    volume_ = max(depthUnder(top_).first, VSMALL);
}

scalar cellProfile::partBelow(scalar level) const
{
    return level >= top_ ? 1 : depthUnder(level).first / volume_;
}

scalar cellProfile::levelOf(scalar part) const
{
    const scalar height = top_ - bottom_;
    const auto excess = [&](scalar x)
    {
        const auto [depth, slope] = depthUnder(bottom_ + x * height);
        return std::pair(depth / volume_ - part, slope * height / volume_);
    };
    return bottom_ + height * rootBetween(0, 1, part, 1e-14, excess);
}

scalar cellProfile::meanDepth(
    const polyMesh& mesh, label facei, const vector& up, scalar level)
{
    cellProfile one;
    one.addFace(
        mesh,
        facei,
        up,
        mesh.faceCentres()[facei],
        [](const vector& area) { return mag(area); });
    return one.depthUnder(level).first
           / max(one.depthUnder(one.top_ + 1).second, VSMALL);
}

} // namespace Foam::bfecc
