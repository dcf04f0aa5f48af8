// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers the parts into which a set of cells falls.

#ifndef bfecc_connectedParts_H
#define bfecc_connectedParts_H

#include "polyMesh.H"

namespace Foam::bfecc
{

//- Collective. For each member, a number that it shares with the members that
//  faces join it to, on any rank. The other cells get -1.
labelList connectedParts(const polyMesh& mesh, const boolList& isMember);

} // namespace Foam::bfecc

#endif
