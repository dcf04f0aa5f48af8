// SPDX-License-Identifier: GPL-3.0-or-later
// A cell's shape as half-spaces, and the volume that two cells share.

#pragma once

#include "point.H"

#include <vector>

namespace Foam::bfecc
{

//- The points x with (normal & x) <= offset. The normal is a unit vector.
struct halfSpace
{
    vector normal;
    scalar offset;
};

//- All positions are relative to the cell's centre. A 1-D or 2-D cell has no
//  faces, and no extent, in its unused directions.
struct convexCell
{
    std::vector<halfSpace> faces;

    //- The corners of a box that holds it
    vector lower = Zero;
    vector upper = Zero;

    //- An axis-aligned box with these sides; unused directions have side 0
    static convexCell box(const vector& sides);
};

//- The volume common to a, centred on the origin, and b, centred on offset.
//  In 2-D it is an area, and in 1-D a length.
scalar overlapVolume(
    const convexCell& a,
    const convexCell& b,
    const vector& offset,
    label nDims);

} // namespace Foam::bfecc
