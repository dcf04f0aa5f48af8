// SPDX-License-Identifier: GPL-3.0-or-later
// The call of convergenceOrder that suits a finished study.

#ifndef reportCommand_H
#define reportCommand_H

#include "scaledGrid.H"

namespace gridStudy
{

//- For the shell. The user's options take the place of ours.
std::string reportCommand(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings);

//- The call that only checks the user's options, before the grids have run
std::string checkCommand(
    const std::vector<scaledGrid>& grids,
    const caseLayout& layout,
    const studySettings& settings);

} // namespace gridStudy

#endif
