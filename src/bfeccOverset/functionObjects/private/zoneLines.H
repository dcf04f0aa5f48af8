// SPDX-License-Identifier: GPL-3.0-or-later
// Samples a line across the zones, each place from the zone that solves it.

#pragma once

#include "fringeView.H"
#include <memory>

namespace Foam::bfecc
{

//- A stretch of a line in one cell, from 0 at its start to 1 at its end
struct stretch
{
    scalar from, to;

    //- The highest serves: a solved cell before an acceptor, and then the upper zone
    label standing;
    label rank, cell;
};

//- Collective. Those that serve, of all ranks, in order and with no overlap.
std::vector<stretch> stretchesAlong(
    const fringeView& fringe, const point& start, const vector& way);

//- For as long as the result lives, OpenFOAM's lines are ours on a mesh that has our stencil. Its own track through the cells, and lose their way at a zone's edge.
std::shared_ptr<void> sampleLinesAcrossZones();

} // namespace Foam::bfecc
