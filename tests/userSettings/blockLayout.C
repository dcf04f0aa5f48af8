// SPDX-License-Identifier: GPL-3.0-or-later
// Overlapping meshes of boxes, frames and rings, as one blockMeshDict.

#include "blockLayout.H"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace
{

template<class List>
std::string bracketed(const List& items)
{
    std::string text = "(";
    for (const auto& item : items)
    {
        text += spelt(item) + ' ';
    }
    text.back() = ')';
    return text;
}

//- Whether a corner of a hexahedron is at the high end of an axis
bool isHigh(int corner, int axis)
{
    const int round = corner % 4;
    return axis == 0   ? round == 1 || round == 2
           : axis == 1 ? round > 1
                       : corner > 3;
}

} // namespace

std::string spelt(double number)
{
    std::ostringstream text;
    text.precision(15);
    text << number;
    return text.str();
}

std::string spelt(const triple& vector)
{
    return bracketed(vector);
}

int blockLayout::vertex(int zone, const triple& position)
{
    std::array<long, 3> key{};
    std::transform(
        position.begin(),
        position.end(),
        key.begin(),
        [](double x) { return std::lround(1e8 * x + 0.123); });
    const auto [entry, isNew] =
        numbers_.try_emplace({zone, key}, int(numbers_.size()));
    vertices_ += isNew ? spelt(position) + '\n' : "";
    return entry->second;
}

void blockLayout::addBlock(
    int zone,
    const corners& points,
    const std::array<int, 3>& counts,
    const std::string& grading,
    sideNames sides)
{
    std::array<int, 8> hex{};
    std::transform(
        points.begin(),
        points.end(),
        hex.begin(),
        [&](const triple& point) { return vertex(zone, point); });
    blocks_ += "hex " + bracketed(hex) + " zone" + std::to_string(zone) + ' '
               + bracketed(counts) + " simpleGrading (" + grading + ")\n";
    zones_.insert(zones_.end(), counts[0] * counts[1] * counts[2], zone);

    if (nDims_ == 2)
    {
        sides[4] = sides[5] = "flat";
    }
    const std::array<std::array<int, 4>, 6> outlines{
        {{0, 4, 7, 3},
         {1, 2, 6, 5},
         {0, 1, 5, 4},
         {3, 7, 6, 2},
         {0, 3, 2, 1},
         {4, 5, 6, 7}}};
    for (int side = 0; side < 6; ++side)
    {
        std::array<int, 4> face = outlines[side];
        for (int& corner : face)
        {
            corner = hex[corner];
        }
        const std::string text = bracketed(face);
        std::sort(face.begin(), face.end());
        if (!faces_.erase(face))
        {
            faces_[face] = {sides[side], text};
        }
    }
}

blockLayout& blockLayout::add(int zone, const boxMesh& box)
{
    const bool hasBody = box.bodyHalfSize[0] > 0;
    std::array<std::vector<double>, 3> cuts;
    for (int axis = 0; axis < 3; ++axis)
    {
        const double out = box.halfSize[axis], in = box.bodyHalfSize[axis];
        cuts[axis] = axis >= nDims_ ? std::vector{-halfDepth, halfDepth}
                     : hasBody      ? std::vector{-out, -in, in, out}
                                    : std::vector{-out, out};
    }
    const double c = std::cos(box.turn * M_PI / 180);
    const double s = std::sin(box.turn * M_PI / 180);

    const int across = hasBody ? 3 : 1;
    const int nBlocks = int(std::lround(std::pow(across, nDims_)));
    for (int block = 0; block < nBlocks; ++block)
    {
        if (hasBody && block == nBlocks / 2)
        {
            continue;
        }
        const std::array<int, 3> at{block % 3, block / 3 % 3, block / 9};
        corners points{};
        for (int corner = 0; corner < 8; ++corner)
        {
            const auto along = [&](int axis)
            { return cuts[axis][at[axis] + isHigh(corner, axis)]; };
            points[corner] = {
                box.centre[0] + c * along(0) - s * along(1),
                box.centre[1] + s * along(0) + c * along(1),
                box.centre[2] + along(2)};
        }

        std::array<int, 3> counts{1, 1, 1};
        sideNames sides = allSides("body");
        for (int axis = 0; axis < nDims_; ++axis)
        {
            const double width =
                cuts[axis][at[axis] + 1] - cuts[axis][at[axis]];
            counts[axis] = std::max(1, int(std::lround(width / box.spacing)));
            for (const int end : {0, 1})
            {
                if (at[axis] == end * (across - 1))
                {
                    sides[2 * axis + end] = box.sides[2 * axis + end];
                }
            }
        }
        addBlock(
            zone,
            points,
            box.counts[0] ? box.counts : counts,
            box.grading,
            sides);
    }
    return *this;
}

blockLayout& blockLayout::add(int zone, const ringMesh& ring)
{
    const auto at = [&](bool isOuter, double quarters, bool isFront) -> triple
    {
        const double radius = isOuter ? ring.outerRadius : ring.radius;
        return {
            ring.centre[0] + radius * std::cos(quarters * M_PI / 2),
            ring.centre[1] + radius * std::sin(quarters * M_PI / 2),
            isFront ? halfDepth : -halfDepth};
    };
    for (int quarter = 0; quarter < 4; ++quarter)
    {
        corners points{};
        for (int corner = 0; corner < 8; ++corner)
        {
            const bool isOuter = isHigh(corner, 0), isFront = isHigh(corner, 2);
            points[corner] = at(isOuter, quarter + isHigh(corner, 1), isFront);
            if (!isHigh(corner, 1))
            {
                const int from = vertex(zone, points[corner]);
                const int to = vertex(zone, at(isOuter, quarter + 1, isFront));
                arcs_ += "arc " + std::to_string(from) + ' '
                         + std::to_string(to) + ' '
                         + spelt(at(isOuter, quarter + 0.5, isFront)) + '\n';
            }
        }
        addBlock(
            zone,
            points,
            {ring.layers, ring.cellsRound / 4, 1},
            spelt(ring.grading) + " 1 1",
            {ring.inside, ring.outside});
    }
    return *this;
}

std::string blockLayout::blockMeshDict() const
{
    std::map<std::string, std::string> patches;
    for (const auto& [key, face] : faces_)
    {
        patches[face.first] += face.second;
    }

    // OpenFOAM wants the overset patch first
    std::string boundary;
    for (const auto& [name, faces] : patches)
    {
        const std::string kind = name.substr(0, 4);
        const char* const type = name == "fringe"                   ? "overset"
                                 : name == "flat"                   ? "empty"
                                 : kind == "body" || kind == "wall" ? "wall"
                                                                    : "patch";
        std::ostringstream entry;
        entry << name << " { type " << type << "; faces (" << faces << "); }\n";
        boundary.insert(name == "fringe" ? 0 : boundary.size(), entry.str());
    }
    return "vertices (" + vertices_ + ");\nblocks (" + blocks_ + ");\nedges ("
           + arcs_ + ");\nboundary (" + boundary + ");\n";
}
