// SPDX-License-Identifier: GPL-3.0-or-later
// The comparison of one field between the grids at one time.

#ifndef fieldComparison_H
#define fieldComparison_H

#include "commonPoints.H"
#include "fieldResults.H"

namespace convergence
{

//- Read a field from the coarse, medium and fine case, and from the reference
//  if that is given as a fourth. Append its rows to the results.
void compareField(
    const std::string& field,
    const timeFolder& time,
    const std::vector<finishedCase*>& cases,
    const commonPoints& points,
    const studyOptions& options,
    fieldResults& results,
    noteList& notes);

} // namespace convergence

#endif
