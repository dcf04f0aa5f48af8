// SPDX-License-Identifier: GPL-3.0-or-later
// Adds the meshes of other folders to a case's own.

#ifndef setUp_meshMerging_H
#define setUp_meshMerging_H

#include "meshParts.H"

namespace oversetSetUp
{

//- Each folder's cells become a cell zone of its name. They replace those that
//  the case has from that folder, so a second merge adds nothing. Patches with
//  the overset names may join overset patches that the case has.
meshParts mergeFolders(
    const meshParts& stored,
    const std::vector<fs::path>& folders,
    const nameList& oversetNames,
    caseChanges& changes);

} // namespace oversetSetUp

#endif
