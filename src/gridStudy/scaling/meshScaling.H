// SPDX-License-Identifier: GPL-3.0-or-later
// Scales the dictionaries from which a copy of a case makes its meshes.

#ifndef meshScaling_H
#define meshScaling_H

#include "caseLayout.H"

namespace gridStudy
{

//- Returns the number of directions that were scaled. Throws if there is
//  nothing to scale, or something that cannot be.
int scaleMeshes(
    const fs::path& copy,
    const caseLayout& layout,
    const studySettings& settings,
    double scale,
    noteList& notes);

} // namespace gridStudy

#endif
