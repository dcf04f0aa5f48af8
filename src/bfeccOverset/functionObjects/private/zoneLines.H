// SPDX-License-Identifier: GPL-3.0-or-later
// Samples a line across the zones, each place from the zone that solves it.

#pragma once

#include <memory>

namespace Foam::bfecc
{

//- For as long as the result lives, OpenFOAM's lines are ours on a mesh that has our stencil. Its own track through the cells, and lose their way at a zone's edge.
std::shared_ptr<void> sampleLinesAcrossZones();

} // namespace Foam::bfecc
