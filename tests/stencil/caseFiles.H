// SPDX-License-Identifier: GPL-3.0-or-later
// Writes an overset case that has not run, from a short description of it.

#ifndef caseFiles_H
#define caseFiles_H

#include "cellShapes.H"
#include "point.H"
#include "scratchFolder.H"

#include <functional>

using pointMap = std::function<Foam::point(const Foam::point&)>;

//- One zone of a case
struct meshBlock
{
    std::array<int, 3> counts;

    //- Where a point goes. It is given in cells from the middle of the block.
    pointMap place;

    //- The patches at low x, high x, low y and so on. See patchTypes.
    std::array<std::string, 6> sides;

    cellShape shape = cellShape::hexahedra;

    //- The most that an inner point is moved at random along an axis, in cells
    double jitter = 0;

    //- The half-width, in cells, of a walled body in the middle
    int cavity = 0;
};

struct caseLayout
{
    int nDims;
    std::vector<meshBlock> zones;
    unsigned seed = 1;
    bool isShuffled = false;

    //- Apply a further map to every zone
    caseLayout mapped(const pointMap& map) const;
};

//- The head of an OpenFOAM file
std::string foamHeader(const std::string& type, const std::string& name);

//- Write the mesh, zoneID and stock settings. Returns, for each cell, the
//  number that it would have had unshuffled.
std::vector<int> writeCase(
    const scratchFolder& folder, const caseLayout& layout);

//- Replace fvSchemes, with these entries in its oversetInterpolation block
void writeSchemes(const scratchFolder& folder, const std::string& entries);

#endif
