// SPDX-License-Identifier: GPL-3.0-or-later
// Logs what happens at narrow gaps, and to zones that come and go.

#pragma once

#include "fringeReport.H"

namespace Foam::bfecc
{

//- A line of counts, and one for each gap that closes or opens
void reportGaps(const gapCells& gaps, const word& timeName, bool isStart);

//- A line for each zone that has fallen asleep or woken
void reportSleep(
    const boolList& slept, const boolList& sleeps, const word& timeName);

} // namespace Foam::bfecc
