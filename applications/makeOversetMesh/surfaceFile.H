// SPDX-License-Identifier: GPL-3.0-or-later
// Mends a surface until it bounds a solid.

#pragma once

#include "meshRequest.H"

#include "triSurface.H"
#include "polygon.H"

namespace meshMaker
{

//- It faces outwards, and is one region unless they are to be kept. Throws if it is open.
Foam::triSurface readSurface(const meshRequest& request, noteList& notes);

//- Anticlockwise, in the two directions that are not flat
polygon outlineOfPrism(const meshRequest& request, int flat, noteList& notes);

//- Whether any of the points is inside a closed surface
bool enclosesAny(
    const Foam::triSurface& surface, const Foam::pointField& points);

} // namespace meshMaker
