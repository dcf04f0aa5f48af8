// SPDX-License-Identifier: GPL-3.0-or-later
// Prepares and runs the grids of a study, and has them compared.

#ifndef wholeStudy_H
#define wholeStudy_H

#include "studySettings.H"

namespace gridStudy
{

//- Throws inputError, or interruption
void runStudy(const studySettings& settings);

} // namespace gridStudy

#endif
