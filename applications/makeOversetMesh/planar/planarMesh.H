// SPDX-License-Identifier: GPL-3.0-or-later
// The cells round a 2-D body: layers, and triangles where those cannot go.

#pragma once

#include "polygon.H"
#include <algorithm>

#include <filesystem>
#include <map>

namespace meshMaker
{

//- Lengths are in wall cells of a study's coarsest grid
struct planarSizes
{
    double firstHeight, growth;

    //- The cells of the mesh outside, and how far this one reaches
    double outerCell, reach;

    //- All cells are this much smaller, in a mesh of the same shape
    double refinement = 1;

    //- The turn, in radians, above which a point is a corner; or none, to guess
    std::optional<double> cornerAngle;

    //- Whether the mesh ends at the line y = 0, and lies above it
    bool hasFloor;

    //- The height that cells may have at a free surface, if there is one
    std::optional<double> surfaceCell{};
};

//- They grow up to the largest, and end at the reach or, with none, there
std::vector<double> layerHeights(
    const planarSizes& sizes, double largest, std::optional<double> reach);

//- The smoothing may push a layer's point out by up to its height, and aside by
//  less than would shear the cells. It gives and takes both in that height.
inline xy limitedMove(double outwards, double aside)
{
    return {std::clamp(outwards, 0.0, 1.0), 0.6 * std::tanh(aside / 0.6)};
}

//- The wall's points, anticlockwise
struct wallCurve
{
    polygon points;

    //- Whether it is a half and its mirror image, from one point of the floor
    bool isMirrored = false;
};

//- Through the outline's points, and closer at bends, corners and gaps.
//  Throws if the floor cuts the outline into several pieces.
wallCurve spaceWall(const polygon& outline, const planarSizes& sizes);

struct planarMesh
{
    //- Those of the wall come first
    std::vector<xy> points;
    int nWallPoints = 0;

    //- Anticlockwise
    std::vector<ring<int>> cells;

    //- The outer boundary, with any mirror image
    polygon rim;

    int nLayers = 0, nTriangles = 0;

    //- The share of the layers that the wall has, over its length
    double coverage = 1;

    polygon shapeOf(int cell) const;

    //- The cell on the left of each edge, which is given by its two points
    std::map<std::pair<int, int>, int> cellsByEdge() const;
};

//- gmsh, if it is needed, works in the folder
planarMesh meshOutline(
    const polygon& outline,
    const planarSizes& sizes,
    const std::filesystem::path& folder);

} // namespace meshMaker
