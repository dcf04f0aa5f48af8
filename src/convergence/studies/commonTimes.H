// SPDX-License-Identifier: GPL-3.0-or-later
// The choice of times at which three cases are compared.

#ifndef commonTimes_H
#define commonTimes_H

#include "gridFamily.H"
#include "studyOptions.H"

namespace convergence
{

//- The folders of the coarse, medium and fine case
using timeTriple = std::array<timeFolder, 3>;

//- In rising order. Throws rather than return none.
std::vector<timeTriple> commonTimes(
    const caseTriple& cases, const studyOptions& options, noteList& notes);

} // namespace convergence

#endif
