// SPDX-License-Identifier: GPL-3.0-or-later
// Copies a case without its results, and tells whether two copies are the same.

#ifndef caseCopy_H
#define caseCopy_H

#include "caseLayout.H"

namespace gridStudy
{

//- Links become copies, so that nothing written can reach the original. With
//  newMesh, throws if an initial field fits only the original's mesh.
void copyCase(
    const caseLayout& layout,
    const fs::path& copy,
    bool newMesh,
    noteList& notes);

//- Of the folder's files and the command that runs them
std::string fingerprintOf(const fs::path& folder, const std::string& command);

} // namespace gridStudy

#endif
