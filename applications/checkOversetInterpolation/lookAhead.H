// SPDX-License-Identifier: GPL-3.0-or-later
// Follows a case's prescribed motion to its end time, without solving.

#ifndef bfecc_lookAhead_H
#define bfecc_lookAhead_H

#include "Time.H"
#include "caseProblem.H"

namespace Foam::bfecc
{

//- Collective. Prints the worst overlap, the first orphan and the first contact.
//  block has the case's settings. False if a solver would stop on the way.
//  It adds the problems that the start does not have, and drops those that the
//  motion mends.
bool lookAhead(
    Time& runTime, const dictionary& block, scalar step, problemList& problems);

} // namespace Foam::bfecc

#endif
