// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers the parts into which a set of cells falls.

#include "connectedParts.H"
#include "cyclicAMIPolyPatch.H"
#include "regionSplit.H"
#include "syncTools.H"

namespace Foam::bfecc
{

labelList connectedParts(const polyMesh& mesh, const boolList& isMember)
{
    // The other cells stay joined to each other, so that the parts are few
    boolList across, isBlocked(mesh.nFaces());
    syncTools::swapBoundaryCellList(mesh, isMember, across);
    forAll(isBlocked, facei)
    {
        isBlocked[facei] = isMember[mesh.faceOwner()[facei]]
                           != (mesh.isInternalFace(facei)
                                   ? isMember[mesh.faceNeighbour()[facei]]
                                   : across[facei - mesh.nInternalFaces()]);
    }

    // Some releases would flood across an AMI, whatever is beyond it
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<cyclicAMIPolyPatch>(patch))
        {
            SubList<bool>(isBlocked, patch.size(), patch.start()) = true;
        }
    }

    const regionSplit split(mesh, isBlocked);
    labelList parts(mesh.nCells());
    forAll(parts, celli)
    {
        parts[celli] = isMember[celli] ? split[celli] : -1;
    }
    return parts;
}

} // namespace Foam::bfecc
