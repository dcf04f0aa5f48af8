// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cells and faces that stand in for walls in narrow gaps.

#include "wallStandIns.H"

namespace Foam::bfecc
{

namespace
{

//- Nearer than this, a wall would only spoil the matrix
constexpr scalar leastFraction = 0.01;

//- Any less, and a cell's pressure would amplify the wall's own divergence
constexpr scalar leastAperture = 0.05;

//- Apertures that differ by less are the same
constexpr scalar tie = 1e-6;

//- -1 if no wall is near; the cell then stands still
label sourceOf(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    label celli)
{
    const auto wall = nearestForeignWall(
        links,
        zones,
        cutter,
        celli,
        zoneBoundary::cellsOfSight * links.widths(celli).second);
    return wall ? wall->face : -1;
}

scalar fractionToWall(
    const holeCutter& cutter,
    label celli,
    const point& centre,
    const vector& toGhost)
{
    scalar fraction = 1;
    for (const location& place : cutter.placesOf(celli))
    {
        const point from = centre + place.shift;
        const auto hit = cutter.boundaries()[place.zone]->walls().crossing(
            from, from + toGhost);
        if (hit)
        {
            fraction = min(fraction, mag(hit->position - from) / mag(toGhost));
        }
    }
    return max(fraction, leastFraction);
}

//- Collective. The fluid reaches half a cell further than the apertures, which
//  suits a profile that falls to nothing at the wall. A flat one needs that
//  half too. It passes from the first cell to the second as the wall nears.
scalarList plugGains(
    const cellLinks& links,
    const scalarList& apertures,
    const vectorField& toWalls,
    labelList& sources)
{
    const auto apertureAcross = links.acrossFaces(apertures);
    const auto toWallAcross = links.acrossFaces<vector>(toWalls);
    const labelList before(sources);
    const auto sourceAcross = links.acrossFaces(before);
    scalarList gains(apertures.size(), Zero);
    forAll(gains, celli)
    {
        if (toWalls[celli] != vector::zero || apertures[celli] == 0)
        {
            gains[celli] = apertures[celli] / 2;
            continue;
        }
        for (const label facei : links.mesh().cells()[celli])
        {
            const vector toWall = toWallAcross(celli, facei);
            const scalar gain = (1 - apertureAcross(celli, facei)) / 2;
            if (gain > gains[celli]
                && (toWall & links.outward(celli, facei)) > 0.7)
            {
                gains[celli] = gain;
                sources[celli] = sourceAcross(celli, facei);
            }
        }
    }
    return gains;
}

//- Collective. A cell that turned into a ghost at once would divert its flux by
//  a jump, and the pressure would answer with a pulse. So its faces close as
//  the wall nears, and this adds them.
void throttleFaces(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    const pointField& centresAcross,
    labelList& sources,
    gapCells& gaps)
{
    const polyMesh& mesh = links.mesh();
    scalarList apertures(mesh.nCells(), 1.0), aperturesAcross;
    vectorField toWalls(mesh.nCells(), Zero);
    for (const ghostCell& ghost : gaps.ghosts)
    {
        apertures[ghost.cell] = 0;
    }
    for (const wallFace& face : gaps.faces)
    {
        const scalar aperture = max(face.fraction, leastAperture);
        if (face.cell < 0)
        {
            continue;
        }

        // The order of the faces must not settle a tie
        const vector toWall = links.outward(face.cell, face.face);
        if (toWalls[face.cell] == vector::zero
            || aperture + tie * (tieBreak & (toWall - toWalls[face.cell]))
                   < apertures[face.cell])
        {
            toWalls[face.cell] = toWall;
            apertures[face.cell] = aperture;
            sources[face.cell] = sourceOf(links, zones, cutter, face.cell);
        }
    }
    syncTools::swapBoundaryCellList(mesh, apertures, aperturesAcross);
    const scalarList gains = plugGains(links, apertures, toWalls, sources);
    const auto gainAcross = links.acrossFaces(gains);
    const auto sourceAcross = links.acrossFaces(sources);
    scalarList keptGains(mesh.nCells());
    forAll(keptGains, celli)
    {
        keptGains[celli] = toWalls[celli] == vector::zero ? 0 : 0.5;
    }
    const auto keptAcross = links.acrossFaces(keptGains);
    for (wallFace& face : gaps.faces)
    {
        face.wayOn = face.cell >= 0
                         ? apertures[face.cell]
                         : aperturesAcross[face.face - mesh.nInternalFaces()];
    }

    forAll(mesh.faceOwner(), facei)
    {
        const label celli = mesh.faceOwner()[facei];
        const scalar own = apertures[celli];
        const scalar other =
            links.across(celli, facei, apertures, aperturesAcross);
        const scalar least = min(own, other);
        const scalar gain =
            min(own + gains[celli], other + gainAcross(celli, facei)) - least;
        if (least == 0 || (least > 1 - 2 * tie && gain < tie)
            || links.across(celli, facei) < 0)
        {
            continue;
        }
        const vector arm =
            links.across(celli, facei, mesh.cellCentres(), centresAcross)
            - mesh.cellCentres()[celli];
        const bool isOwn =
            mag(own - other) > tie ? own < other : (arm & tieBreak) > 0;
        gaps.faces.push_back(
            {facei,
             celli,
             isOwn ? sources[celli] : sourceAcross(celli, facei),
             1,
             least,
             1,
             gain,
             min(own + keptGains[celli], other + keptAcross(celli, facei))
                 - least});
    }
}

} // namespace

std::optional<surfaceHit> nearestForeignWall(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    label celli,
    scalar reach)
{
    const point centre = links.leaned(links.mesh().cellCentres()[celli], celli);
    const zoneBoundary& own = *cutter.boundaries()[zones[celli]];
    std::optional<surfaceHit> nearest;
    const auto consider =
        [&](const std::optional<surfaceHit>& hit, const point& from)
    {
        if (hit)
        {
            nearest = hit;
            reach = mag(hit->position - from) * (1 - 1e-6);
        }
    };
    for (label zone = 0; zone < zones.size(); ++zone)
    {
        if (zone == zones[celli])
        {
            continue;
        }
        const zoneBoundary& other = *cutter.boundaries()[zone];

        // A cell beside a shut one may be too far from any hole to be tested
        location place;
        if (cutter.wasTested(celli))
        {
            place = cutter.placeOf(celli, zone);
        }
        else
        {
            place.shift = other.shiftInto(centre);
        }
        const point from = centre + place.shift;
        consider(other.nearestOwnWall(from, reach, own, -place.shift), from);

        // As beyond a background's symmetry plane
        const auto end = place.isSolid && !zones.hasRim(zone)
                             ? other.others().nearest(from, reach)
                             : std::nullopt;
        if (end && !own.shares(*end, -place.shift))
        {
            consider(end, from);
        }
    }
    return nearest;
}

void findGhosts(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    const labelUList& cellTypes,
    const boolList& isSolved,
    gapCells& gaps)
{
    const polyMesh& mesh = links.mesh();

    pointField centresAcross;
    const auto solvedAcross = links.acrossFaces(isSolved);
    const auto holeAcross = links.acrossFaces(cutter.isHole());
    syncTools::swapBoundaryCellPositions(
        mesh, mesh.cellCentres(), centresAcross);

    const auto addFace = [&](label facei, label celli, label source)
    {
        scalar fraction = 1;
        if (celli >= 0 && cutter.wasTested(celli) && holeAcross(celli, facei))
        {
            const point& centre = mesh.cellCentres()[celli];
            fraction = fractionToWall(
                cutter,
                celli,
                links.leaned(centre, celli),
                links.flat(
                    links.across(
                        celli, facei, mesh.cellCentres(), centresAcross)
                    - centre));
        }
        gaps.faces.push_back({facei, celli, source, fraction});
    };

    constexpr label noGhost = -2;
    labelList sources(mesh.nCells(), noGhost);
    for (const label celli : cutter.tested())
    {
        if (cellTypes[celli] != holeCell)
        {
            continue;
        }
        for (const label facei : mesh.cells()[celli])
        {
            if (links.across(celli, facei) < 0 || !solvedAcross(celli, facei))
            {
                continue;
            }
            if (sources[celli] == noGhost)
            {
                sources[celli] = sourceOf(links, zones, cutter, celli);
                gaps.ghosts.push_back({celli, sources[celli]});
            }
            addFace(
                facei,
                mesh.isInternalFace(facei)
                    ? links.numbering().toLocal(links.across(celli, facei))
                    : -1,
                sources[celli]);
        }
    }

    const labelList sourcesAcross = beyondBoundary(mesh, sources);
    forAll(sourcesAcross, i)
    {
        const label facei = mesh.nInternalFaces() + i;
        const label celli = mesh.faceOwner()[facei];
        if (sourcesAcross[i] != noGhost && isSolved[celli])
        {
            addFace(facei, celli, sourcesAcross[i]);
        }
    }
    throttleFaces(links, zones, cutter, centresAcross, sources, gaps);
    gaps.nGhosts = globalSum(gaps.ghosts.size());
}

} // namespace Foam::bfecc
