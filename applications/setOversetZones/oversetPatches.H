// SPDX-License-Identifier: GPL-3.0-or-later
// Makes patches overset, and finds the meshes that lack one.

#ifndef setUp_oversetPatches_H
#define setUp_oversetPatches_H

#include "meshParts.H"

namespace oversetSetUp
{

//- Give the type overset to the patches with these names or patterns.
//  Faces of the largest part that lie outside all others stay as they are.
void makeOverset(meshParts& mesh, const nameList& names, caseChanges& changes);

//- For each part, the overset patches that it has faces in
std::vector<nameList> oversetPatchesOfParts(const meshParts& mesh);

//- What to say of the parts that lie in another, but have no overset patch.
//  Empty if there are none.
std::string describeMissingPatches(const meshParts& mesh);

//- An order for the patches. OpenFOAM interpolates at the first overset one,
//  and those before it would see old values.
labelList oversetFirst(const meshParts& mesh);

} // namespace oversetSetUp

#endif
