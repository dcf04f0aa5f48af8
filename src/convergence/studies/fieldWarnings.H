// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of orders of fields that should not be taken at face value.

#ifndef fieldWarnings_H
#define fieldWarnings_H

#include "commonTimes.H"
#include "fieldResults.H"

namespace convergence
{

void warnOfOrders(
    const fieldResults& results, const studyOptions& options, noteList& notes);

//- Of runs that go on past the last time compared, and of a last time that an
//  older run has left
void warnOfTimes(
    const caseTriple& cases,
    const timeTriple& last,
    const studyOptions& options,
    noteList& notes);

} // namespace convergence

#endif
