// SPDX-License-Identifier: GPL-3.0-or-later
// Small cases: a block of acceptors in a window of donors, with cells of
// size 1.

#ifndef windows_H
#define windows_H

#include "caseFiles.H"

//- Scale, turn by some degrees (about z in 2-D, or else a skew axis), and shift
pointMap placed(
    int nDims, double scale, double degrees, const Foam::vector& shift);

//- Donors of one shape about the origin, and the rim of a turned block in them
caseLayout window(
    int nDims, cellShape shape = cellShape::hexahedra, double jitter = 0);

//- Hexahedra, with acceptors of this size and turned by this angle
caseLayout hexWindow(int nDims, double size, double degrees);

//- Layers round a cylinder of radius 1, with cells this wide and this flat.
//  They are stacked in y in 2-D, and in z in 3-D.
caseLayout boundaryLayer(
    int nDims, cellShape shape, double width, double aspect);

//- Both zones run in x from one patch to another, 8 donors apart
caseLayout channel(int nDims, const std::string& low, const std::string& high);

//- Axisymmetric about x, with acceptors down to the axis
caseLayout wedge();

//- A thin, turned shell of cells round a body, which cuts a hole
caseLayout roundBody(int nDims);

//- Two blocks end to end that overlap by this many cells
caseLayout endToEnd(double overlap);

#endif
