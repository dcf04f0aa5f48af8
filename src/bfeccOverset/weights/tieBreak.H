// SPDX-License-Identifier: GPL-3.0-or-later
// How a point that lies exactly between two cells chooses one.

#pragma once

#include "vector.H"

namespace Foam::bfecc
{

//- Aligned grids put targets exactly between two cells. Leaning this way by
//  this fraction of a cell keeps round-off and numbering from deciding.
inline const vector tieBreak(0.7548776662, 0.5698402910, 0.3247179572);
constexpr scalar tieTolerance = 1e-5;

} // namespace Foam::bfecc
