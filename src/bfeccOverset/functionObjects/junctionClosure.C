// SPDX-License-Identifier: GPL-3.0-or-later
// Closes the wetted surface where the walls of two zones meet.

#include "junctionClosure.H"
#include "exchange.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

//- A wet face lies on the junction if the other wall is within this many of its widths
constexpr scalar junctionWidths = 1.5;

using zonePair = std::array<label, 2>;

struct junction
{
    zonePair zones{};

    //- Over the wet faces along it
    scalar area = 0, force = 0;

    //- The planes of symmetry that cut the dry faces off
    symmTensor mirrors = Zero;
};

//- The other zone whose wall buries a dry face, or lies near a wet one; or -1
label otherZone(
    const zoneGeometry& geometry,
    const zoneBoundaries& counted,
    label facei,
    bool isDry)
{
    const cellLinks& links = geometry.links;
    const label celli = links.mesh().faceOwner()[facei];
    const point centre = links.flat(links.mesh().faceCentres()[facei]);
    const scalar near = junctionWidths * links.widths(celli).second;
    for (label zone = 0; zone < geometry.zones.size(); ++zone)
    {
        const zoneBoundary& other = *counted[zone];
        const point image = centre + other.shiftInto(centre);
        const auto hit =
            zone != geometry.zones[celli]
                    && distanceBetween({image, image}, other.wallBounds())
                           < near
                ? other.walls().nearest(
                    image, isDry ? other.wallBounds().mag() + near : near)
                : std::nullopt;
        if (hit && !counted[geometry.zones[celli]]->shares(*hit, centre - image)
            && (mag(image - hit->position) < near
                || ((image - hit->position) & hit->normal) > 0))
        {
            return zone;
        }
    }
    return -1;
}

symmTensor mirrorsAt(const polyMesh& mesh, label celli)
{
    symmTensor sum = Zero;
    for (const label facei : mesh.cells()[celli])
    {
        const label patchi = mesh.boundaryMesh().whichPatch(facei);
        if (patchi >= 0
            && (isA<symmetryPolyPatch>(mesh.boundaryMesh()[patchi])
                || isA<symmetryPlanePolyPatch>(mesh.boundaryMesh()[patchi])))
        {
            sum +=
                sqr(mesh.faceAreas()[facei]) / magSqr(mesh.faceAreas()[facei]);
        }
    }
    return sum;
}

} // namespace

std::vector<vectorField> junctionForces(
    const zoneGeometry& geometry,
    const zoneBoundaries& counted,
    const labelUList& cellTypes,
    const labelUList& patches,
    const std::vector<scalarField>& pressures)
{
    const polyMesh& mesh = geometry.links.mesh();
    struct dryFace
    {
        label patch, index;
        zonePair zones;
    };
    std::vector<dryFace> dry;
    std::vector<junction> parts;
    std::vector<vectorField> forces;
    forAll(patches, i)
    {
        const polyPatch& patch = mesh.boundaryMesh()[patches[i]];
        forces.emplace_back(pressures[i].size(), Zero);
        forAll(pressures[i], j)
        {
            const label celli = patch.faceCells()[j];
            const bool isDry = cellTypes[celli] == holeCell;
            const label other =
                otherZone(geometry, counted, patch.start() + j, isDry);
            if (other < 0)
            {
                continue;
            }
            const auto [low, high] =
                std::minmax({geometry.zones[celli], other});
            const scalar area = isDry ? 0 : mag(patch.faceAreas()[j]);
            parts.push_back(
                {{low, high},
                 area,
                 area * pressures[i][j],
                 isDry ? mirrorsAt(mesh, celli) : symmTensor::zero});
            if (isDry)
            {
                dry.push_back({i, j, {low, high}});
            }
        }
    }

    std::map<zonePair, junction> junctions;
    for (const junction& part : gatherAll(parts))
    {
        junction& whole = junctions[part.zones];
        whole.area += part.area;
        whole.force += part.force;
        if (mag(whole.mirrors & part.mirrors) < 0.5)
        {
            whole.mirrors += part.mirrors;
        }
    }
    for (const auto& [i, j, zones] : dry)
    {
        const junction& whole = junctions[zones];
        const vector area = mesh.boundaryMesh()[patches[i]].faceAreas()[j];
        forces[i][j] = whole.force / (whole.area + VSMALL)
                       * (area - (whole.mirrors & area));
    }
    return forces;
}

} // namespace Foam::bfecc
