// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's schemes, each composed into one row of weights.

#pragma once

#include "roundTrip.H"

namespace Foam::bfecc
{

//- F (3I - B F)/2. It holds only if the trip is intact afterwards.
weightRow backAndForth(roundTrip& trip);

//- The two-pass variant: F, plus the compensation at the nearest donor alone
weightRow macCormack(roundTrip& trip, label nearestDonor);

} // namespace Foam::bfecc
