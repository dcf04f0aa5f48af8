// SPDX-License-Identifier: GPL-3.0-or-later
// What the film in a closed gap displaces into the fluid.

#include "filmFluxes.H"

namespace Foam::bfecc
{

std::vector<scalar> filmFluxes(
    const fringeView& stencil,
    const volVectorField& velocity,
    const std::vector<wallCondition<vector>>& others)
{
    const fvMesh& mesh = stencil.mesh();
    const cellLinks& links = stencil.links();
    const gapCells& gaps = stencil.gaps();
    struct parcel
    {
        label vent;
        scalar rate;
    };
    perRank<parcel> parcels(Pstream::nProcs());
    for (std::size_t i = 0; i < others.size(); ++i)
    {
        const filmFace& film = gaps.film[i];
        const vector approach =
            others[i].beside(Zero) - onBoundary(velocity, film.face);
        const vector head = film.otherNormal * (film.otherNormal & approach);
        parcels[links.numbering().whichProcID(film.vent)].push_back(
            {film.vent,
             (film.wetness * head + film.slidingPart * (approach - head))
                 & mesh.faceAreas()[film.face]});
    }

    // A cell that is all but closed takes little, or its pressure would soar
    const auto weightOf = [&](const wallFace& face)
    { return mag(mesh.faceAreas()[face.face]) * sqr(face.wayOn); };
    scalarList weights(mesh.nCells(), Zero), floors(mesh.nCells(), Zero);
    scalarList speeds(mesh.nCells(), Zero);
    for (const wallFace& face : gaps.faces)
    {
        if (face.aperture == 0
            && (face.cell < 0 || mesh.isInternalFace(face.face)))
        {
            const label ghost = face.cell < 0
                                    ? mesh.faceOwner()[face.face]
                                    : links.numbering().toLocal(
                                        links.across(face.cell, face.face));
            weights[ghost] += weightOf(face);
            floors[ghost] =
                max(floors[ghost], mag(mesh.faceAreas()[face.face]) / 10);
        }
    }
    for (const auto& [vent, rate] : joined(exchange(parcels)))
    {
        const label ghost = links.numbering().toLocal(vent);
        speeds[ghost] += rate / max(weights[ghost], floors[ghost]);
    }
    const auto speedAcross = links.acrossFaces(speeds);

    std::vector<scalar> fluxes;
    fluxes.reserve(gaps.faces.size());
    for (const wallFace& face : gaps.faces)
    {
        const label owner = mesh.faceOwner()[face.face];
        fluxes.push_back(
            (speeds[owner] - speedAcross(owner, face.face)) * weightOf(face));
    }
    return fluxes;
}

} // namespace Foam::bfecc
