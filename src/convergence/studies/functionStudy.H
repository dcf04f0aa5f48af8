// SPDX-License-Identifier: GPL-3.0-or-later
// A table of the quantities that function objects wrote in the cases.

#ifndef functionStudy_H
#define functionStudy_H

#include "caseGrids.H"

namespace convergence
{

//- Each quantity is its last value, or its average over the options' window.
//  The functions are NAME or NAME/FILE, below each case's postProcessing.
quantityTable studyFunctions(
    const caseTriple& cases,
    const std::vector<std::string>& functions,
    const studyOptions& options,
    noteList& notes);

//- As above, for three or more cases whose grids are known
quantityTable studyFunctions(
    const pathList& cases,
    quantityTable grids,
    const std::vector<std::string>& functions,
    const studyOptions& options,
    noteList& notes);

} // namespace convergence

#endif
