// SPDX-License-Identifier: GPL-3.0-or-later
// Checks that the sides of a 2-D mesh are empty, and no others.

#include "emptyPolyPatch.H"
#include "fvMesh.H"
#include "meshChecks.H"
#include "patchTally.H"

namespace Foam::bfecc
{

namespace
{

bool facesAlong(const polyMesh& mesh, label facei, direction axis)
{
    const vector& area = mesh.faceAreas()[facei];
    return mag(area[axis]) > 0.999 * mag(area);
}

//- Collective. Whether all cells are one layer across this axis.
bool isOneLayer(const polyMesh& mesh, direction axis)
{
    labelList nSides(mesh.nCells(), Zero);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (const label facei : patch.range())
        {
            nSides[mesh.faceOwner()[facei]] +=
                !patch.coupled() && facesAlong(mesh, facei, axis);
        }
    }
    return returnReduce(
        std::all_of(
            nSides.begin(), nSides.end(), [](label n) { return n >= 2; }),
        andOp<bool>());
}

} // namespace

problemList checkFlatSides(const fvMesh& mesh, const oversetZones& zones)
{
    std::vector<direction> flatAxes;
    for (direction axis = 0; axis < 3; ++axis)
    {
        if (isOneLayer(mesh, axis))
        {
            flatAxes.push_back(axis);
        }
    }
    const auto isSide = [&](label facei)
    {
        return std::any_of(
            flatAxes.begin(),
            flatAxes.end(),
            [&](direction axis) { return facesAlong(mesh, facei, axis); });
    };

    // One layer between walls or symmetry planes may be meant, in all zones
    const auto isOpenSide = [&](const polyPatch& patch, label facei)
    {
        const word& type = patch.type();
        return isSide(facei) && type != "empty"
               && (type == "patch" || type == "overset"
                   || std::any_of(
                       flatAxes.begin(),
                       flatAxes.end(),
                       [&](direction axis) {
                           return mesh.solutionD()[axis] < 0
                                  && facesAlong(mesh, facei, axis);
                       }));
    };
    const auto isEmptyEdge = [&](const polyPatch& patch, label facei)
    {
        // The faces on a wedge's axis have no area
        const scalar volume = mesh.cellVolumes()[mesh.faceOwner()[facei]];
        return !flatAxes.empty() && isA<emptyPolyPatch>(patch) && !isSide(facei)
               && mag(mesh.faceAreas()[facei]) > 1e-6 * sqr(std::cbrt(volume));
    };

    problemList problems;
    const polyBoundaryMesh& patches = mesh.boundaryMesh();

    // Collective when first asked for
    (void)mesh.solutionD();
    for (const auto& [key, sum] : tallyPatches(mesh, zones, isOpenSide))
    {
        const polyPatch& patch = patches[sum.patch];
        problems.push_back(
            {boundaryFile,
             sentence(
                 "zone ",
                 sum.zone,
                 " is one cell thick, but its flat sides in ",
                 patch.name(),
                 " are of type ",
                 patch.type(),
                 '.'),
             "Give them a patch of type empty in that mesh and in the fields, "
             "and join the meshes again. gmshToFoam leaves every type as "
             "patch."});
    }
    for (const auto& [key, sum] : tallyPatches(mesh, zones, isEmptyEdge))
    {
        problems.push_back(
            {boundaryFile,
             sentence(
                 "the empty patch ",
                 patches[sum.patch].name(),
                 " holds ",
                 sum.nFaces,
                 " faces of zone ",
                 sum.zone,
                 " that are not its flat sides, in the box ",
                 cornersOf(sum.box),
                 '.'),
             "Put them in the wall's patch or the overset one. blockMesh "
             "makes empty the faces that no patch lists."});
    }
    return problems;
}

} // namespace Foam::bfecc
