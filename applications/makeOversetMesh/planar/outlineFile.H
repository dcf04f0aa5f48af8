// SPDX-License-Identifier: GPL-3.0-or-later
// Reads a body's outline from an aerofoil file or a table of points.

#pragma once

#include "noteList.H"
#include "polygon.H"

#include <filesystem>

namespace meshMaker
{

//- Anticlockwise, with no point twice. Throws unless it bounds an area.
polygon readOutline(
    const std::filesystem::path& file, convergence::noteList& notes);

} // namespace meshMaker
