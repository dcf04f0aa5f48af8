// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers the parts of a mesh as overset zones, and gives each a cell zone.

#ifndef setUp_zoneChoice_H
#define setUp_zoneChoice_H

#include "meshParts.H"

#include "scalarField.H"

namespace oversetSetUp
{

//- The zone of each cell. The numbers of a stored zoneID stay if they are sound.
//  Otherwise each part is a zone, with the backgrounds first.
labelList chooseZones(
    const meshParts& mesh,
    const Foam::scalarField& storedZoneID,
    caseChanges& changes);

//- Add a cell zone for each zone that lacks one. Returns a table of the zones.
std::string addCellZones(
    meshParts& mesh, const labelList& zoneOfCell, caseChanges& changes);

} // namespace oversetSetUp

#endif
