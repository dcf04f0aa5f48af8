// SPDX-License-Identifier: GPL-3.0-or-later
// Samples the values on a patch's faces at other points of the same surface.

#include "patchSampler.H"

#include "polynomialFit.H"

#include <algorithm>
#include <numeric>

namespace
{

using namespace convergence;

position cross(const position& a, const position& b)
{
    return {
        a[1] * b[2] - a[2] * b[1],
        a[2] * b[0] - a[0] * b[2],
        a[0] * b[1] - a[1] * b[0]};
}

position unit(position a)
{
    const double length = magnitude(a);
    for (double& component : a)
    {
        component /= length;
    }
    return a;
}

} // namespace

convergence::patchSampler::patchSampler(
    const std::vector<patchFace>& faces, const cellGrid& mesh)
    : faces_(faces)
{
    surface_.bounds = mesh.bounds;
    surface_.dimension = mesh.dimension;
    surface_.axes = mesh.axes;
    std::vector<int> all(faces.size());
    std::iota(all.begin(), all.end(), 0);
    for (const int face : all)
    {
        surface_.centres.push_back(faces[face].centre);
        for (const position& corner : faces[face].corners)
        {
            facesAtCorner_[corner].push_back(face);
        }
    }
    search_ = std::make_unique<nearestCentre>(surface_, std::move(all));
}

bool convergence::patchSampler::facesSameWay(
    int face, const patchFace& target) const
{
    constexpr double cosineOf50Degrees = 0.64;
    const position& area = faces_[face].area;
    return dot(area, target.area)
           > cosineOf50Degrees * magnitude(area) * magnitude(target.area);
}

int convergence::patchSampler::nearestTo(const patchFace& target) const
{
    int nearest = search_->find(target.centre);
    if (facesSameWay(nearest, target))
    {
        return nearest;
    }

    // Beside a sharp edge, or on the far side of a thin plate
    nearest = -1;
    double least = HUGE_VAL;
    for (int face = 0; face < int(faces_.size()); ++face)
    {
        const double distance = magnitude(
            surface_.alongAxes(difference(faces_[face].centre, target.centre)));
        if (distance < least && facesSameWay(face, target))
        {
            least = distance;
            nearest = face;
        }
    }
    return nearest;
}

void convergence::patchSampler::addLayer(
    std::vector<int>& faces, const patchFace& target) const
{
    for (const int known : std::vector(faces))
    {
        for (const position& corner : faces_[known].corners)
        {
            for (const int face : facesAtCorner_.at(corner))
            {
                if (!std::count(faces.begin(), faces.end(), face)
                    && facesSameWay(face, target))
                {
                    faces.push_back(face);
                }
            }
        }
    }
}

std::vector<std::pair<int, double>> convergence::patchSampler::stencilAt(
    const patchFace& target) const
{
    const auto offsetOf = [&](const position& point)
    { return surface_.alongAxes(difference(point, target.centre)); };
    double reach = 0;
    for (const position& corner : target.corners)
    {
        reach = std::max(reach, magnitude(offsetOf(corner)));
    }
    const int dimension = surface_.dimension - 1;
    const int nearest = nearestTo(target);
    if (nearest < 0
        || (dimension > 0
            && magnitude(offsetOf(faces_[nearest].centre)) > 2 * reach))
    {
        return {};
    }

    // Two tangents; in 2-D the first lies in the plane of the flow
    const position normal = surface_.alongAxes(target.area);
    const bool alongLastAxis = std::abs(normal[2]) > 0.7 * magnitude(normal);
    const position first = unit(
        cross(normal, alongLastAxis ? position{1, 0, 0} : position{0, 0, 1}));
    const position second = unit(cross(normal, first));

    // A cubic needs four faces in each direction, also at the patch's end
    std::vector<int> faces{nearest};
    for (int layer = 0; layer < 3; ++layer)
    {
        addLayer(faces, target);
    }
    std::vector<position> offsets;
    for (const int face : faces)
    {
        const position offset = offsetOf(faces_[face].centre);
        offsets.push_back({dot(offset, first), dot(offset, second), 0});
    }

    constexpr double largestGain = 4;
    for (int degree = 3; degree > 0 && dimension > 0 && faces.size() > 1;
         --degree)
    {
        const std::vector<double> weights =
            polynomialFit(offsets, dimension, degree);
        std::vector<std::pair<int, double>> stencil;
        double gain = 0;
        for (std::size_t i = 0; i < weights.size(); ++i)
        {
            stencil.emplace_back(faces[i], weights[i]);
            gain += std::abs(weights[i]);
        }
        if (!stencil.empty() && gain <= largestGain)
        {
            return stencil;
        }
    }
    return {{nearest, 1}};
}
