// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the condition that a field gives each patch, and sets the overset ones.

#ifndef setUp_boundaryConditions_H
#define setUp_boundaryConditions_H

#include "dictionaryText.H"
#include "meshParts.H"

namespace oversetSetUp
{

//- Changes no other patch's condition. Returns a remark for each change.
nameList giveOversetConditions(dictionaryText& field, const meshParts& mesh);

nameList patchesLackingConditions(
    const dictionaryText& field, const meshParts& mesh);

} // namespace oversetSetUp

#endif
