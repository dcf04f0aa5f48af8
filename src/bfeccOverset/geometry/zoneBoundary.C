// SPDX-License-Identifier: GPL-3.0-or-later
// The whole boundary of one zone, which tells inside from solid.

#include "zoneBoundary.H"
#include "exchange.H"
#include "oversetPolyPatch.H"
#include "cyclicACMIPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

//- The sides of a box
constexpr std::size_t mostShunned = 6;

} // namespace

boolList patchesThatCanCut(const polyBoundaryMesh& patches)
{
    boolList canCut(patches.size());
    for (const polyPatch& patch : patches)
    {
        canCut[patch.index()] = !polyPatch::constraintType(patch.type())
                                && !patch.coupled()
                                && !isA<oversetPolyPatch>(patch);
    }
    return canCut;
}

zoneBoundary::zoneBoundary(
    const cellLinks& links,
    const oversetZones& zones,
    label zone,
    const boolList& cuts)
    : links_(links),
      zones_(zones),
      zone_(zone),
      periods_(links, zones),
      walls_(motion_),
      rim_(motion_),
      others_(motion_),
      periodicEnds_(motion_),
      anchors_(-1)
{
    const polyMesh& mesh = links.mesh();
    labelHashSet points, seam, wallCells, twinPatches;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (const auto* acmi = dynamic_cast<const cyclicACMIPolyPatch*>(&patch))
        {
            twinPatches.insert({patch.index(), acmi->nonOverlapPatchID()});
        }
    }
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        std::vector<label>& faces = isA<oversetPolyPatch>(patch) ? rimFaces_
                                    : cuts[patch.index()]        ? wallFaces_
                                                                 : otherFaces_;
        for (const label facei : patch.range())
        {
            const faceKind kind = links.kind(facei);
            if (kind == faceKind::unresolved
                || zones[mesh.faceOwner()[facei]] != zone)
            {
                continue;
            }
            if (kind == faceKind::inner)
            {
                seam.insert(mesh.faces()[facei]);
            }
            else
            {
                const bool repeats =
                    !zones.hasRim(zone) && links.isPeriodic(facei);
                (repeats ? periodicFaces_ : faces).push_back(facei);
                points.insert(mesh.faces()[facei]);
                if (twinPatches.found(patch.index()))
                {
                    twinFaces_.emplace_back(facei, &faces);
                }
            }
        }
    }
    points_ = points.sortedToc();
    seamPoints_ = seam.toc();

    for (const label facei : wallFaces_)
    {
        wallCells.insert(mesh.faceOwner()[facei]);
    }
    for (const label facei : rimFaces_)
    {
        wallsMeetRim_ =
            wallsMeetRim_ || wallCells.found(mesh.faceOwner()[facei]);
    }
    reduce(wallsMeetRim_, orOp<bool>());
    isListed_.assign(twinFaces_.size(), true);
}

bool zoneBoundary::chooseTwins()
{
    const polyMesh& mesh = links_.mesh();
    bool changed = false;
    for (std::size_t i = 0; i < twinFaces_.size(); ++i)
    {
        const auto [facei, list] = twinFaces_[i];
        const bool isMost = mag(mesh.faceAreas()[facei])
                            > 0.499 * mesh.faces()[facei].mag(mesh.points());
        if (isListed_[i] != isMost)
        {
            changed = true;
            isListed_[i] = isMost;
            const auto place =
                std::lower_bound(list->begin(), list->end(), facei);
            isMost ? list->insert(place, facei) : list->erase(place);
        }
    }
    return changed;
}

std::optional<surfaceHit> zoneBoundary::faceAlong(
    const surfaceHit& other, const vector& normal) const
{
    if (magSqr(bounds_.nearest(other.position) - other.position)
        > sqr(other.width))
    {
        return {};
    }

    // Two meshes facet one curved wall differently, by a part of a face's width
    for (const boundarySurface* surface : {&walls_, &others_, &periodicEnds_})
    {
        const auto near = surface->nearest(other.position, 4 * other.width);
        if (!near)
        {
            continue;
        }
        const scalar gap = 0.1 * max(other.width, near->width);
        if (auto own = surface->facing(other.position, normal, gap))
        {
            return own;
        }
    }
    return {};
}

bool zoneBoundary::shares(const surfaceHit& other, const vector& shift) const
{
    surfaceHit here(other);
    here.position += shift;
    return faceAlong(here, here.normal).has_value();
}

std::optional<surfaceHit> zoneBoundary::nearestOwnWall(
    const point& position,
    scalar reach,
    const zoneBoundary& other,
    const vector& shift) const
{
    // A shared wall is ruled out as a whole, by the way that it faces
    std::vector<vector> shared;
    while (shared.size() <= mostShunned)
    {
        auto hit = walls_.nearest(position, reach, shared);
        if (!hit || !other.shares(*hit, shift))
        {
            return hit;
        }
        shared.push_back(hit->normal);
    }
    return {};
}

bool zoneBoundary::showsBackOfWall(
    const point& position,
    const surfaceHit& nearest,
    const zoneBoundary& other,
    const vector& shift) const
{
    std::vector<vector> hidden;
    for (std::optional<surfaceHit> hit = nearest;
         hit && hidden.size() <= mostShunned;
         hit = walls_.nearest(position, 2 * bounds_.mag(), hidden))
    {
        const vector sight = hit->position - position;
        if (!other.walls_.crossing(position + shift, hit->position + shift)
            && (hidden.empty()
                || ((sight & hit->normal) < -0.9 * mag(sight)
                    && !rim_.crossing(position, hit->position))))
        {
            return true;
        }
        hidden.push_back(hit->normal);
    }
    return false;
}

std::optional<surfaceHit> zoneBoundary::backOf(const surfaceHit& own) const
{
    return faceAlong(own, -own.normal);
}

std::pair<scalar, scalar> zoneBoundary::clearance(
    label celli, const point& position) const
{
    const auto [entry, isNew] = rimPlanes_.try_emplace(celli);
    rimPlane& plane = entry->second;
    if (isNew)
    {
        // Leaning settles which side a cell on the zone's diagonal belongs to
        const point centre =
            links_.leaned(links_.mesh().cellCentres()[celli], celli);
        const surfaceHit hit = rim_.nearest(centre, 2 * bounds_.mag()).value();
        const vector inwards = centre - hit.position;
        plane = {
            motion_.backwards(hit.position),
            (inwards / (mag(inwards) + VSMALL)) & motion_.rotation,
            hit.thickness};
    }
    return {
        (motion_.backwards(position) - plane.position) & plane.inwards,
        plane.thickness};
}

} // namespace Foam::bfecc
