// SPDX-License-Identifier: GPL-3.0-or-later
// Mends an outline's points as files give them.

#pragma once

#include "noteList.H"
#include "polygon.H"

namespace meshMaker
{

//- Lednicer's files count the points of both sides, and give each from the nose
void joinSides(polygon& points, convergence::noteList& notes);

void dropRepeats(polygon& points);

//- At an aerofoil's tail, rounding can make the two sides touch or cross
void trimTail(polygon& points, convergence::noteList& notes);

} // namespace meshMaker
