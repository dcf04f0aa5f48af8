// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cells that would read a hole's values.

#include "holeNeighbours.H"
#include "cyclicAMIPolyPatch.H"
#include "cellLinks.H"

namespace Foam::bfecc
{

std::vector<label> cellsOnAMI(const polyMesh& mesh)
{
    std::vector<label> cells;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<cyclicAMIPolyPatch>(patch))
        {
            cells.insert(
                cells.end(),
                patch.faceCells().begin(),
                patch.faceCells().end());
        }
    }
    return cells;
}

std::vector<label> cellsFacingHolesOnAMI(
    const polyMesh& mesh, const boolList& isHole)
{
    std::vector<label> cells;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* ami = dynamic_cast<const cyclicAMIPolyPatch*>(&patch);
        if (!ami)
        {
            continue;
        }
        const labelUList& others = ami->neighbPatch().faceCells();
        scalarField holes(others.size());
        forAll(others, i)
        {
            holes[i] = isHole[others[i]];
        }
        const scalarField seen(
            ami->interpolate(holes, scalarField(patch.size(), Zero)));
        forAll(seen, i)
        {
            if (seen[i] > 1e-9)
            {
                cells.push_back(patch.faceCells()[i]);
            }
        }
    }
    return cells;
}

bitSet facesOfMarked(const polyMesh& mesh, const boolList& isMarked)
{
    bitSet faces(mesh.nFaces());
    forAll(isMarked, celli)
    {
        if (isMarked[celli])
        {
            faces.set(mesh.cells()[celli]);
        }
    }
    const boolList swapped = beyondBoundary(mesh, isMarked);
    forAll(swapped, i)
    {
        if (swapped[i])
        {
            faces.set(mesh.nInternalFaces() + i);
        }
    }
    return faces;
}

} // namespace Foam::bfecc
