// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of the slips that the shapes of the joined meshes give away.

#ifndef setUp_shapeWarnings_H
#define setUp_shapeWarnings_H

#include "meshParts.H"

namespace oversetSetUp
{

//- What to say if this part is a body's mesh that dwarfs all others; or empty
std::string describeUnits(const meshParts& mesh, label part);

//- Other units, a wall that is overset, walls that have become one patch, and
//  a 2-D mesh with no empty sides
void warnOfShapes(
    const meshParts& mesh, const meshParts& stored, caseChanges& changes);

} // namespace oversetSetUp

#endif
