// SPDX-License-Identifier: GPL-3.0-or-later
// The geometry and connections of a whole mesh's cells, as plain arrays.

#ifndef cellGrid_H
#define cellGrid_H

#include <array>
#include <cmath>
#include <vector>

namespace convergence
{

using position = std::array<double, 3>;

inline position difference(const position& a, const position& b)
{
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

template<class Vector>
double dot(const Vector& a, const position& b)
{
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

template<class Vector>
double magnitude(const Vector& a)
{
    return std::sqrt(dot(a, {a[0], a[1], a[2]}));
}

struct alignedBox
{
    position min;
    position max;

    bool contains(const position& point) const;
};

//- One face, as one of its cells sees it
struct cellSide
{
    //- The face's outward normal over its distance from the cell's centre
    std::array<float, 3> plane;

    //- The cell beyond, or -1 at a boundary
    int neighbour;

    float area;
};

struct cellGrid
{
    std::vector<position> centres;
    std::vector<double> volumes;

    //- Cell c has the sides from firstSide[c] up to firstSide[c + 1]
    std::vector<std::size_t> firstSide;
    std::vector<cellSide> sides;

    alignedBox bounds{};

    //- The number of directions in which cells have neighbours
    int dimension = 3;

    //- Orthonormal, with those directions first
    std::array<position, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

    int size() const { return static_cast<int>(centres.size()); }

    //- Set dimension and axes from the centres and sides
    void findAxes();

    //- An offset's coordinates along the axes, zero beyond the dimension
    position alongAxes(const position& offset) const;

    //- How far out a point lies: 0 at the cell's centre and 1 on its faces
    double reach(int cell, const position& point) const;

    //- The cell's greatest extent towards a neighbour
    double width(int cell) const;

    //- The cell's volume, area or length, according to the dimension
    double measure(int cell) const;
};

} // namespace convergence

#endif
