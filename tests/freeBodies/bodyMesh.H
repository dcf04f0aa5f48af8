// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes round discs, ellipses, boxes and spheres, and their backgrounds.

#pragma once

#include "scratchFolder.H"

#include <array>
#include <functional>
#include <map>
#include <vector>

using triple = std::array<double, 3>;

//- As OpenFOAM reads them, to full precision
std::string text(double number);
std::string text(const triple& vector);
std::string fileHeader(const std::string& type, const std::string& path);

//- A plane mesh has the depth 1. A wedge's axis is y, and its radius x.
enum class space
{
    plane,
    wedge,
    solid
};

//- A convex body, and the layers of cells round it
struct bodyShape
{
    triple centre;
    triple halfSize;

    //- How far its cells reach, and how many there are across and round
    double reach;
    int layers, cellsRound;

    //- The outer layer's thickness over the inner one's
    double grading = 1;

    //- Or it is an ellipsoid
    bool isBox = false;

    //- Radians about z
    double turn = 0;

    std::string patch = "body";

    //- For a unit vector: a point at a distance from the wall
    triple pointAt(const triple& direction, double distance) const;

    double firstLayer() const;
    double volume(space kind) const;
};

//- Even between the inner limits, and growing from there to the outer ones
std::vector<double> gridLines(
    const std::array<double, 4>& limits, double spacing, double growth = 1.35);

inline std::vector<double> evenLines(double low, double high, double spacing)
{
    return gridLines({low, low, high, high}, spacing);
}

//- Each part is one zone, with the cell zone 'zoneN'. A patch is a wall unless
//  its name starts with 'open' or is 'fringe'.
class bodyMesh
{
    using corners = std::array<int, 8>;
    using sideNames = std::array<std::string, 6>;

    std::vector<triple> points_;
    std::map<std::pair<int, std::array<long, 3>>, int> numbers_;
    std::vector<corners> cells_;
    std::vector<int> zones_;
    int nZones_ = 0;

    struct meshFace
    {
        std::vector<int> points;
        int owner, neighbour;
        std::string patch;
    };

    //- By their sorted points
    std::map<std::vector<int>, meshFace> faces_;

    void addBlock(
        const std::array<int, 3>& counts,
        const std::function<triple(int, int, int)>& place,
        sideNames sides);
    void addFace(std::vector<int> points, const std::string& patch);

public:
    const space kind;

    //- The part of the full circle that a wedge holds
    static constexpr double wedgeShare = 1.0 / 180;

    explicit bodyMesh(space kind)
        : kind(kind)
    {
    }

    //- The sides are at low x, high x, low y and high y. Those in z are as the
    //  first.
    bodyMesh& addGrid(
        const std::array<std::vector<double>, 3>& lines,
        const std::array<std::string, 4>& sides);

    bodyMesh& addBody(const bodyShape& body);

    const std::vector<int>& zones() const { return zones_; }

    //- The mean of a function of y over a cell
    double meanOver(
        std::size_t cell, const std::function<double(double)>& of) const;

    void write(const scratchFolder& folder) const;
};
