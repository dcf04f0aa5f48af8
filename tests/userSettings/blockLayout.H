// SPDX-License-Identifier: GPL-3.0-or-later
// Overlapping meshes of boxes, frames and rings, as one blockMeshDict.

#ifndef blockLayout_H
#define blockLayout_H

#include <array>
#include <map>
#include <string>
#include <vector>

using triple = std::array<double, 3>;

//- Of a 2-D mesh
inline constexpr double halfDepth = 0.5;

//- As OpenFOAM reads them, to full precision
std::string spelt(double number);
std::string spelt(const triple& vector);

//- The patches at low x, high x, low y, high y, low z and high z
using sideNames = std::array<std::string, 6>;

inline sideNames allSides(const std::string& name)
{
    return {name, name, name, name, name, name};
}

//- A box of cells. In 2-D its third components are not used.
struct boxMesh
{
    triple centre;
    triple halfSize;
    double spacing;
    sideNames sides = allSides("fringe");

    //- If not zero, a box of this size is left out, with the patch 'body' on it
    triple bodyHalfSize = {};

    //- Degrees about the z axis through the centre
    double turn = 0;

    //- For a box with no body: if not zero, its cells along each axis, and how
    //  simpleGrading spaces them
    std::array<int, 3> counts = {};
    std::string grading = "1 1 1";
};

//- A 2-D ring round a cylinder, whose patch is 'body'
struct ringMesh
{
    triple centre;
    double radius;
    double outerRadius;
    int layers;
    int cellsRound;

    //- The outer layer's thickness over the inner one's
    double grading = 1;

    std::string inside = "body", outside = "fringe";
};

//- Each mesh is one zone, with the cell zone 'zoneN'. Patches whose names start
//  with 'body' or 'wall' are walls, and 'fringe' is the overset one.
class blockLayout
{
    using corners = std::array<triple, 8>;

    int nDims_;
    std::map<std::pair<int, std::array<long, 3>>, int> numbers_;
    std::string vertices_, blocks_, arcs_;

    //- By their sorted vertices; a face that two blocks share drops out
    std::map<std::array<int, 4>, std::pair<std::string, std::string>> faces_;

    std::vector<int> zones_;

    int vertex(int zone, const triple& position);
    void addBlock(
        int zone,
        const corners& points,
        const std::array<int, 3>& counts,
        const std::string& grading,
        sideNames sides);

public:
    explicit blockLayout(int nDims = 2)
        : nDims_(nDims)
    {
    }

    //- The cells of a box with no body are numbered along x first
    blockLayout& add(int zone, const boxMesh& box);
    blockLayout& add(int zone, const ringMesh& ring);

    //- Each cell's zone. Cells come in the order in which meshes were added.
    const std::vector<int>& zones() const { return zones_; }

    std::string blockMeshDict() const;
};

#endif
