// SPDX-License-Identifier: GPL-3.0-or-later
// Reads an STL or OBJ file, and checks that it bounds a solid.

#pragma once

#include "meshRequest.H"

#include "triSurface.H"

namespace meshMaker
{

//- As one region. Throws unless it is closed, and faces outwards.
Foam::triSurface readSurface(const fs::path& file);

} // namespace meshMaker
