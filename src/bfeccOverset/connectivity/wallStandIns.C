// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cells and faces that stand in for walls in narrow gaps.

#include "wallStandIns.H"
#include "syncTools.H"

namespace Foam::bfecc
{

namespace
{

//- Nearer than this, a wall would only spoil the matrix
constexpr scalar leastFraction = 0.01;

scalar fractionToWall(
    const oversetZones& zones,
    const holeCutter& cutter,
    label celli,
    const point& centre,
    const vector& toGhost)
{
    scalar fraction = 1;
    for (label zone = 0; zone < zones.size(); ++zone)
    {
        const point from = centre + cutter.placeOf(celli, zone).shift;
        const auto hit = zone == zones[celli]
                             ? std::nullopt
                             : cutter.boundaries()[zone]->walls().crossing(
                                 from, from + toGhost);
        if (hit)
        {
            fraction = min(fraction, mag(hit->position - from) / mag(toGhost));
        }
    }
    return max(fraction, leastFraction);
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
        const location& place = cutter.placeOf(celli, zone);
        const zoneBoundary& other = *cutter.boundaries()[zone];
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
    boolList solvedAcross, holeAcross;
    pointField centresAcross;
    syncTools::swapBoundaryCellList(mesh, isSolved, solvedAcross);
    syncTools::swapBoundaryCellList(mesh, cutter.isHole(), holeAcross);
    syncTools::swapBoundaryCellPositions(
        mesh, mesh.cellCentres(), centresAcross);

    const auto addFace = [&](label facei, label celli, label source)
    {
        scalar fraction = 1;
        if (celli >= 0 && cutter.wasTested(celli)
            && links.across(celli, facei, cutter.isHole(), holeAcross))
        {
            const point& centre = mesh.cellCentres()[celli];
            fraction = fractionToWall(
                zones,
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

    // A ghost that finds no wall has the source -1, and stands still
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
            if (links.across(celli, facei) < 0
                || !links.across(celli, facei, isSolved, solvedAcross))
            {
                continue;
            }
            if (sources[celli] == noGhost)
            {
                const auto wall = nearestForeignWall(
                    links,
                    zones,
                    cutter,
                    celli,
                    4 * links.widths(celli).second);
                sources[celli] = wall ? wall->face : -1;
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

    labelList sourcesAcross;
    syncTools::swapBoundaryCellList(mesh, sources, sourcesAcross);
    forAll(sourcesAcross, i)
    {
        const label facei = mesh.nInternalFaces() + i;
        const label celli = mesh.faceOwner()[facei];
        if (sourcesAcross[i] != noGhost && isSolved[celli])
        {
            addFace(facei, celli, sourcesAcross[i]);
        }
    }
    gaps.nGhosts = globalSum(gaps.ghosts.size());
}

void findShores(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    const labelUList& cellTypes,
    std::vector<dryCell>& dry)
{
    const polyMesh& mesh = links.mesh();
    boolList isDry(mesh.nCells(), false), dryAcross;
    for (const dryCell& d : dry)
    {
        isDry[d.cell] = true;
    }
    syncTools::swapBoundaryCellList(mesh, isDry, dryAcross);

    struct shoreCell
    {
        label zone, cell;
        point centre;
    };
    std::vector<shoreCell> own;
    for (const auto& boundary : cutter.boundaries())
    {
        for (const label onWall : boundary->localWallFaces())
        {
            const label celli = mesh.faceOwner()[onWall];
            const cell& faces = mesh.cells()[celli];
            if (cellTypes[celli] != holeCell
                && std::any_of(
                    faces.begin(),
                    faces.end(),
                    [&](label facei)
                    { return links.across(celli, facei, isDry, dryAcross); }))
            {
                own.push_back(
                    {zones[celli],
                     links.numbering().toGlobal(celli),
                     links.flat(mesh.cellCentres()[celli])});
            }
        }
    }

    const std::vector<shoreCell> shores = gatherAll(own);
    for (dryCell& d : dry)
    {
        const point centre = links.leaned(mesh.cellCentres()[d.cell], d.cell);
        scalar least = VGREAT;
        for (const shoreCell& shore : shores)
        {
            if (shore.zone == zones[d.cell]
                && magSqr(shore.centre - centre) < least)
            {
                least = magSqr(shore.centre - centre);
                d.shore = shore.cell;
            }
        }
    }
}

} // namespace Foam::bfecc
