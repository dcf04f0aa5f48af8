// SPDX-License-Identifier: GPL-3.0-or-later
// Follows a case's prescribed motion to its end time, without solving.

#ifndef bfecc_lookAhead_H
#define bfecc_lookAhead_H

#include "Time.H"

namespace Foam::bfecc
{

//- Collective. Prints the worst overlap, the first orphan and the first contact.
//  block has the case's settings. False if a solver would stop on the way.
bool lookAhead(Time& runTime, const dictionary& block, scalar step);

} // namespace Foam::bfecc

#endif
