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

//- For a case that uses makeOversetMesh: tell that the scale, and keep the
//  overlap as wide as on the coarsest grid, which is in the folder so named
void holdLayout(
    const fs::path& solverCase,
    double scale,
    double coarsestScale,
    const fs::path& coarsestCase);

//- So that all grids refine in the same places. The case's script may have yet to add the block.
void scaleRefinement(const fs::path& solverCase, double scale, bool isToCome);

} // namespace gridStudy

#endif
