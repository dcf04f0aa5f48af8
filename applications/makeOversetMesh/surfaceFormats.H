// SPDX-License-Identifier: GPL-3.0-or-later
// Reads the triangles of an STL, OBJ, STEP or IGES file, as they are.

#pragma once

#include "meshRequest.H"
#include "triSurface.H"

namespace meshMaker
{

//- With their regions, if those are to be kept
Foam::triSurface readTriangles(const meshRequest& request);

} // namespace meshMaker
