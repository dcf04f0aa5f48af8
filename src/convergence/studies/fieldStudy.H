// SPDX-License-Identifier: GPL-3.0-or-later
// The comparison of three cases' fields over their common times.

#ifndef fieldStudy_H
#define fieldStudy_H

#include "fieldResults.H"

namespace convergence
{

//- reference may be null. A line on each long step goes to progress.
fieldResults studyFields(
    const caseTriple& cases,
    finishedCase* reference,
    const studyOptions& options,
    noteList& notes,
    std::ostream& progress);

} // namespace convergence

#endif
