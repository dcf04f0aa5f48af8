// SPDX-License-Identifier: GPL-3.0-or-later
// Ties the closed parts of a zone's own walls to the fluid beside them.

#include "closedWalls.H"

namespace Foam::bfecc
{

namespace
{

//- Some cells of all ranks, among which each zone's cells find their nearest
class landmarks
{
    struct landmark
    {
        label zone, cell;
        point centre;
    };

    const cellLinks& links_;
    const oversetZones& zones_;
    std::vector<landmark> all_;

public:
    //- Collective
    landmarks(
        const cellLinks& links,
        const oversetZones& zones,
        const std::vector<label>& cells)
        : links_(links),
          zones_(zones)
    {
        for (const label celli : cells)
        {
            all_.push_back(
                {zones[celli],
                 links.numbering().toGlobal(celli),
                 links.flat(links.mesh().cellCentres()[celli])});
        }
        all_ = gatherAll(all_);
    }

    //- A global cell, or -1
    label nearestTo(label celli) const
    {
        const point centre =
            links_.leaned(links_.mesh().cellCentres()[celli], celli);
        label nearest = -1;
        scalar least = VGREAT;
        for (const landmark& mark : all_)
        {
            if (mark.zone == zones_[celli]
                && magSqr(mark.centre - centre) < least)
            {
                least = magSqr(mark.centre - centre);
                nearest = mark.cell;
            }
        }
        return nearest;
    }
};

} // namespace

void findShores(
    const cellLinks& links,
    const oversetZones& zones,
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

    std::vector<label> cells;
    const auto addIfLive = [&](label celli)
    {
        if (cellTypes[celli] != holeCell)
        {
            cells.push_back(celli);
        }
    };
    for (const dryCell& d : dry)
    {
        for (const label celli : mesh.cellCells(d.cell))
        {
            addIfLive(celli);
        }
    }
    forAll(dryAcross, i)
    {
        if (dryAcross[i])
        {
            addIfLive(mesh.faceOwner()[mesh.nInternalFaces() + i]);
        }
    }

    const landmarks shores(links, zones, cells);
    for (dryCell& d : dry)
    {
        d.shore = shores.nearestTo(d.cell);
    }
}

void findFilm(
    const cellLinks& links,
    const oversetZones& zones,
    const holeCutter& cutter,
    const labelUList& cellTypes,
    gapCells& gaps)
{
    const polyMesh& mesh = links.mesh();
    std::vector<label> edge;
    bitSet isGhost(mesh.nCells());
    for (const ghostCell& ghost : gaps.ghosts)
    {
        isGhost.set(ghost.cell);
        if (cutter.gapOf(ghost.cell).tracksContact())
        {
            edge.push_back(ghost.cell);
        }
    }
    const landmarks vents(links, zones, edge);

    for (label zone = 0; zone < zones.size(); ++zone)
    {
        for (const label facei : cutter.boundaries()[zone]->localWallFaces())
        {
            const label celli = mesh.faceOwner()[facei];
            if (!cutter.wasTested(celli)
                || !cutter.gapOf(celli).tracksContact())
            {
                continue;
            }

            // All are measured along the other wall's normal, towards it
            const wallGap& gap = cutter.gapOf(celli);
            const scalar toCentre =
                (mesh.cellCentres()[celli] - mesh.faceCentres()[facei])
                & gap.otherNormal;
            const scalar width = toCentre + (gap.toOtherWall & gap.otherNormal);
            const scalar widthWhenShut =
                gap.ownThickness / 2 + max(toCentre, scalar(0));
            const bool isClosed =
                cellTypes[celli] == holeCell || isGhost.test(celli);
            const scalar wetness =
                isClosed ? min(
                    max((1 + width / widthWhenShut) / 2, scalar(0)), scalar(1))
                         : 0;

            // An open cell's own boundary displaces with all of the face
            scalar reach = SMALL * gap.ownThickness;
            for (const label pointi : mesh.faces()[facei])
            {
                reach =
                    max(reach,
                        mag((mesh.points()[pointi] - mesh.faceCentres()[facei])
                            & gap.otherNormal));
            }
            const scalar sliding =
                min(max((1 + width / reach) / 2, scalar(0)), scalar(1))
                - !isClosed;
            const label vent = wetness > 0 || mag(sliding) > 1e-6
                                   ? vents.nearestTo(celli)
                                   : -1;
            if (vent >= 0)
            {
                gaps.film.push_back(
                    {facei,
                     gap.otherFace,
                     wetness,
                     vent,
                     gap.otherNormal,
                     sliding});
            }
        }
    }
}

} // namespace Foam::bfecc
