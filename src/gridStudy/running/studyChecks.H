// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a study as soon as it is clear that its report would fail or mislead.

#ifndef studyChecks_H
#define studyChecks_H

#include "scaledGrid.H"

namespace gridStudy
{

//- Throws unless convergenceOrder takes the options after --. Once the first
//  grid has run, that includes the names of its results.
void checkReportOptions(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings);

//- Throws unless each overset zone of the finer grid has been refined
void checkRefinement(
    const scaledGrid& coarse,
    const scaledGrid& fine,
    const caseLayout& layout,
    noteList& notes);

} // namespace gridStudy

#endif
