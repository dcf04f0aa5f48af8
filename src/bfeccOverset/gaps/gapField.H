// SPDX-License-Identifier: GPL-3.0-or-later
// The field oversetGap, which shows where gaps are narrow or closed.

#pragma once

#include "fringeView.H"

namespace Foam::bfecc
{

//- Write it for the present time: 1 where a cell is solved beside another
//  zone's wall, 2 where a gap is closed, and else 0
bool writeGapField(const fringeView& stencil);

} // namespace Foam::bfecc
