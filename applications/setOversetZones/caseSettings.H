// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a case's dictionaries what an overset solver needs.

#ifndef setUp_caseSettings_H
#define setUp_caseSettings_H

#include "meshParts.H"

namespace oversetSetUp
{

//- controlDict, fvSchemes and dynamicMeshDict. Switching over means our mesh
//  class, with native connectivity. The mesh is null if it was not read.
void setDictionaries(
    const meshParts* mesh, bool switchOver, caseChanges& changes);

bool hasOversetMeshClass(const fs::path& root);

} // namespace oversetSetUp

#endif
