// SPDX-License-Identifier: GPL-3.0-or-later
// Fills a block with cells of one shape, on whole-number coordinates.

#ifndef cellShapes_H
#define cellShapes_H

#include <array>
#include <vector>

enum class cellShape
{
    hexahedra,
    prisms,
    tetrahedra,

    //- Hexagons in 2-D, and truncated octahedra in 3-D. The block is ragged.
    polyhedra,

    //- Hexahedra that are twice as large in the lower half in x
    twoToOne
};

//- In quarters of a cell
using vertex = std::array<int, 3>;

//- Anticlockwise as seen from outside the cell
using polygon = std::vector<vertex>;
using polyhedron = std::vector<polygon>;

//- A 2-D block must have one cell in z
std::vector<polyhedron> fillBlock(
    cellShape shape, const std::array<int, 3>& counts, int nDims);

#endif
