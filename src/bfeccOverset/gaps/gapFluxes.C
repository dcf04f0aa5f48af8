// SPDX-License-Identifier: GPL-3.0-or-later
// What the faces in a gap let through, and what its walls push through them.

#include "gapFluxes.H"
#include "farWallLaw.H"
#include "filmFluxes.H"

namespace Foam::bfecc
{

std::vector<scalar> gapApertures(const fringeView& fringe)
{
    const fvMesh& mesh = fringe.mesh();
    const auto walls = fringe.part<wallValues>().atFaces(
        mesh.lookupObject<volVectorField>(solverFields::velocity));
    scalarList flatness = fringe.part<farWallLaw>().flatness();
    flatness.resize(mesh.nCells(), Zero);
    const auto flatnessAcross = fringe.links().acrossFaces(flatness);

    // A cell keeps its whole volume, so a gas behind nearly shut faces would
    // lag its neighbours
    const bool isGas =
        mesh.foundObject<IOdictionary>("thermophysicalProperties");

    std::vector<scalar> result;
    for (const wallFace& face : fringe.gaps().faces)
    {
        const label celli = mesh.faceOwner()[face.face];

        // A linear profile needs about half of what a flat one does
        const scalar slips = 1 - walls[result.size()].fixed / 2;
        result.push_back(
            face.aperture
            + (isGas ? face.firstCellGain : face.plugGain)
                  * max(
                      slips,
                      max(flatness[celli], flatnessAcross(celli, face.face))));
    }
    return result;
}

std::vector<scalar> wallFluxes(
    const fringeView& fringe, const volVectorField& velocity)
{
    const std::vector<wallFace>& faces = fringe.gaps().faces;
    const auto walls = fringe.part<wallValues>().atFaces(velocity);
    std::vector<scalar> fluxes = filmFluxes(
        fringe, velocity, {walls.begin() + faces.size(), walls.end()});
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        // Along a slip wall the fluid must not pass through the steps
        fluxes[i] +=
            walls[i].beside(Zero) & fringe.mesh().faceAreas()[faces[i].face];
    }
    return fluxes;
}

} // namespace Foam::bfecc
