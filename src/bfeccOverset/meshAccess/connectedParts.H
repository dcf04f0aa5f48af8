// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers the parts into which a set of cells falls.

#pragma once

#include "exchange.H"
#include "polyMesh.H"

#include <set>

namespace Foam::bfecc
{

//- Collective. For each member, a number that it shares with the members that
//  faces join it to, on any rank. The other cells get -1.
labelList connectedParts(const polyMesh& mesh, const boolList& isMember);

//- Collective. The parts, or pairs of them, that any rank has named.
template<class T>
std::set<T> unitedOverRanks(const std::set<T>& own)
{
    const std::vector<T> all =
        gatherAll(std::vector<T>(own.begin(), own.end()));
    return {all.begin(), all.end()};
}

} // namespace Foam::bfecc
