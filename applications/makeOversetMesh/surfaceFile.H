// SPDX-License-Identifier: GPL-3.0-or-later
// Reads an STL or OBJ file, and mends it until it bounds a solid.

#pragma once

#include "meshRequest.H"

#include "triSurface.H"
#include "polygon.H"

namespace meshMaker
{

//- As one region that faces outwards. Throws if it is open.
Foam::triSurface readSurface(const fs::path& file, noteList& notes);

//- Anticlockwise, in the two directions that are not flat
polygon outlineOfPrism(const fs::path& file, int flat, noteList& notes);

} // namespace meshMaker
