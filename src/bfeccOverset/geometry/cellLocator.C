// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cell of another zone that holds a point, on any rank.

#include "cellLocator.H"
#include "exchange.H"

namespace Foam::bfecc
{

zoneBoundaries makeBoundaries(
    const cellLinks& links, const oversetZones& zones, const boolList& cuts)
{
    zoneBoundaries boundaries;
    for (label zone = 0; zone < zones.size(); ++zone)
    {
        boundaries.push_back(
            std::make_shared<zoneBoundary>(links, zones, zone, cuts));
    }
    return boundaries;
}

void updateNear(
    const zoneBoundaries& boundaries, scalar reach, scalar wallCells)
{
    std::vector<zoneBoundary*> all(boundaries.size());
    std::transform(
        boundaries.begin(),
        boundaries.end(),
        all.begin(),
        [](const auto& zone) { return zone.get(); });
    zoneBoundary::updateAll(all, reach, wallCells);
}

std::vector<std::vector<label>> nearZones(
    const zoneBoundaries& boundaries, scalar reach, scalar wallCells)
{
    std::vector<std::vector<label>> near(boundaries.size());
    for (std::size_t own = 0; own < near.size(); ++own)
    {
        for (std::size_t zone = 0; zone < near.size(); ++zone)
        {
            if (zone != own
                && boundaries[own]->meets(*boundaries[zone], reach, wallCells))
            {
                near[own].push_back(label(zone));
            }
        }
    }
    return near;
}

sharedBoundaries orNew(
    const sharedBoundaries& given,
    const cellLinks& links,
    const oversetZones& zones)
{
    return given ? given
                 : std::make_shared<zoneBoundaries>(makeBoundaries(
                     links,
                     zones,
                     patchesThatCanCut(links.mesh().boundaryMesh())));
}

cellLocator::cellLocator(
    const cellLinks& links,
    const zoneBoundaries& boundaries,
    bool backgroundsEnclose)
    : links_(links),
      boundaries_(boundaries),
      backgroundsEnclose_(backgroundsEnclose)
{
}

void cellLocator::move(walker& w, const vector& periods)
{
    w.query.position += periods;
    w.shift += periods;
}

cellLocator::progress cellLocator::advance(walker& w) const
{
    const polyMesh& mesh = links_.mesh();
    const vectorField& centres = mesh.faceCentres();
    const zoneBoundary& zone = *boundaries_[w.query.zone];
    const bool repeats = !zone.periodicEnds().empty();
    while (links_.numbering().isLocal(w.cell))
    {
        const label celli = links_.numbering().toLocal(w.cell);
        if (repeats && !w.steps)
        {
            move(
                w,
                zone.periods().rounded(
                    mesh.cellCentres()[celli] - w.query.position));
        }
        label exit = -1;
        scalar farthest = 0;
        bool pastBoundary = false;
        for (const label facei : mesh.cells()[celli])
        {
            const faceKind kind = links_.kind(facei);
            const vector offset =
                links_.flat(w.query.position - centres[facei]);
            const scalar side = offset & mesh.faceAreas()[facei];
            if (kind == faceKind::unresolved
                || (mesh.faceOwner()[facei] == celli ? side : -side) <= 0)
            {
                continue;
            }
            // Sliding along a boundary gets round a sharp trailing edge
            const scalar distance = offset & links_.outward(celli, facei);
            const bool isOpen = kind == faceKind::inner
                                || (repeats && links_.isPeriodic(facei));
            pastBoundary = pastBoundary || !isOpen;
            if (isOpen && distance > farthest)
            {
                farthest = distance;
                exit = facei;
            }
        }
        if (exit < 0)
        {
            return pastBoundary ? progress::blocked : progress::arrived;
        }

        const label next = links_.across(celli, exit);
        if (next == w.checkpoint)
        {
            // Warped faces leave slivers that belong to no cell
            return pastBoundary || farthest > links_.widths(celli).second
                       ? progress::blocked
                       : progress::arrived;
        }
        ++w.steps;
        if ((w.steps & (w.steps - 1)) == 0)
        {
            w.checkpoint = w.cell;
        }
        w.cell = next;
        if (links_.kind(exit) == faceKind::translated)
        {
            move(w, -links_.flat(links_.translation(exit)));
        }
    }
    return progress::leftRank;
}

location cellLocator::describe(const walker& w) const
{
    const label celli = links_.numbering().toLocal(w.cell);
    location found{w.cell, w.cell, false, links_.widths(celli).second};
    found.shift = w.shift;
    if (w.query.wantsClearance)
    {
        std::tie(found.clearance, found.rimThickness) =
            boundaries_[w.query.zone]->clearance(celli, w.query.position);
    }
    return found;
}

std::vector<label> cellLocator::walk(
    const std::vector<pointQuery>& queries,
    const std::vector<label>& chosen,
    std::vector<location>& found) const
{
    if (!globalSum(chosen.size()))
    {
        return {};
    }

    struct answer
    {
        label index;
        location where;
    };
    perRank<answer> answers(Pstream::nProcs());
    perRank<walker> leaving(Pstream::nProcs());
    label nLeaving = 0;

    const auto run = [&](walker w)
    {
        const progress outcome = advance(w);
        if (outcome == progress::arrived)
        {
            answers[w.homeRank].push_back({w.index, describe(w)});
        }
        else if (outcome == progress::leftRank)
        {
            leaving[links_.numbering().whichProcID(w.cell)].push_back(w);
            ++nLeaving;
        }
    };

    for (const label i : chosen)
    {
        run({queries[i], queries[i].hint, Pstream::myProcNo(), i, 0, -1});
    }
    const auto passOn = [&](const labelUList* partners)
    {
        const perRank<walker> arriving = exchangeAmong(leaving, partners);
        leaving.assign(Pstream::nProcs(), {});
        nLeaving = 0;
        for (const std::vector<walker>& walkers : arriving)
        {
            std::for_each(walkers.begin(), walkers.end(), run);
        }
    };

    // A hint may lie on any rank. From there a walker only crosses faces, and
    // seldom more than two between ranks.
    passOn(nullptr);
    do
    {
        for (label hop = 0; hop < 2; ++hop)
        {
            passOn(&links_.neighbourRanks());
        }
    } while (globalSum(nLeaving));

    for (const std::vector<answer>& fromRank : exchange(answers))
    {
        for (const auto& [index, where] : fromRank)
        {
            found[index] = where;
        }
    }

    std::vector<label> missed;
    std::copy_if(
        chosen.begin(),
        chosen.end(),
        std::back_inserter(missed),
        [&](label i) { return found[i].cell < 0; });
    return missed;
}

cellLocator::nearestFace cellLocator::nearestBoundary(
    const pointQuery& query) const
{
    const zoneBoundary& zone = *boundaries_[query.zone];

    // A wall has to be clearly the nearest, for it shares edges with the rest
    nearestFace nearest;
    scalar distance =
        mag(query.position - zone.bounds().centre()) + 2 * zone.bounds().mag();
    for (const boundarySurface* surface :
         {&zone.rim(), &zone.others(), &zone.periodicEnds(), &zone.walls()})
    {
        if (const auto nearer =
                surface->nearest(query.position, distance * (1 - 1e-7)))
        {
            nearest = {surface, *nearer};
            distance = mag(nearer->position - query.position);
        }
    }
    return nearest;
}

location cellLocator::beyond(
    const pointQuery& query,
    const nearestFace& nearest,
    bool isTwoSided,
    const vector& shift) const
{
    const zoneBoundary& zone = *boundaries_[query.zone];
    const zoneBoundary& own = *boundaries_[query.ownZone];
    const surfaceHit& hit = nearest.hit;

    location outside;
    outside.hint = hit.cell;
    if (nearest.surface == &zone.rim())
    {
        return outside;
    }

    const bool isWall = nearest.surface == &zone.walls();
    if (mag(hit.position - query.position) < hit.width
        && ((isTwoSided && !isWall) || own.shares(hit, -shift)))
    {
        // Only the faceting of a shared boundary or an AMI keeps the point out
        outside.cell = hit.cell;
        outside.width = hit.width;
    }
    else if (isWall)
    {
        outside.isSolid =
            !zone.wallsMeetRim()
            || zone.showsBackOfWall(query.position, hit, own, -shift);
    }
    else
    {
        outside.isSolid =
            backgroundsEnclose_ && zone.rim().empty() && !isTwoSided;
    }
    return outside;
}

std::vector<location> cellLocator::locate(std::vector<pointQuery> queries) const
{
    std::vector<location> found(queries.size());
    std::vector<label> possible, hinted;
    std::vector<vector> shifts(queries.size());
    for (label i = 0; i < label(queries.size()); ++i)
    {
        const zoneBoundary& zone = *boundaries_[queries[i].zone];
        shifts[i] = zone.shiftInto(queries[i].position);
        queries[i].position += shifts[i];
        if (zone.mayHold(queries[i].position))
        {
            possible.push_back(i);
            if (queries[i].hint >= 0)
            {
                hinted.push_back(i);
            }
        }
    }
    walk(queries, hinted, found);

    std::vector<nearestFace> nearest(queries.size());
    std::vector<label> restarted;
    for (const label i : possible)
    {
        if (found[i].cell < 0)
        {
            nearest[i] = nearestBoundary(queries[i]);
        }
        if (nearest[i].surface)
        {
            queries[i].hint = nearest[i].hit.cell;
            restarted.push_back(i);
        }
    }
    const std::vector<label> missed = walk(queries, restarted, found);

    std::vector<label> fromBehind;
    std::vector<bool> isTwoSided(queries.size());
    for (const label i : missed)
    {
        const zoneBoundary& zone = *boundaries_[queries[i].zone];
        if (const auto back = nearest[i].surface == &zone.rim()
                                  ? std::nullopt
                                  : zone.backOf(nearest[i].hit))
        {
            queries[i].hint = back->cell;
            isTwoSided[i] = true;
            fromBehind.push_back(i);
        }
    }
    walk(queries, fromBehind, found);

    for (const label i : missed)
    {
        if (found[i].cell < 0)
        {
            found[i] = beyond(queries[i], nearest[i], isTwoSided[i], shifts[i]);
        }
    }
    for (std::size_t i = 0; i < found.size(); ++i)
    {
        found[i].shift += shifts[i];
        found[i].zone = queries[i].zone;
    }
    return found;
}

} // namespace Foam::bfecc
