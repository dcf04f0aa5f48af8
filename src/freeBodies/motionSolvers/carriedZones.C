// SPDX-License-Identifier: GPL-3.0-or-later
// The zones that a free body takes along, as they are.

#include "carriedZones.H"
#include "points0MotionSolver.H"
#include "wallPolyPatch.H"
#include "wallScene.H"
#include "zoneCarrier.H"

namespace Foam::bfecc
{

carriedZones::carriedZones(
    const fvMesh& mesh,
    const dictionary& body,
    const word& cellZone,
    bool isNamed)
    : geometry_(geometryIfOverset(mesh))
{
    if (!geometry_)
    {
        return;
    }
    const oversetZones& zones = geometry_->zones;
    const labelHashSet own =
        mesh.boundaryMesh().patchSet(body.get<wordRes>("patches"), false);
    patches_ = own.sortedToc();
    bitSet onOwn(mesh.nCells()), onOther(mesh.nCells()),
        isInside(mesh.nCells());
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (own.found(patch.index()) || isA<wallPolyPatch>(patch))
        {
            (own.found(patch.index()) ? onOwn : onOther).set(patch.faceCells());
        }
    }
    if (const label id = mesh.cellZones().findZoneID(cellZone); id >= 0)
    {
        isInside.set(mesh.cellZones()[id]);
    }
    const auto count = [&](const bitSet& marks)
    { return zones.count([&](label celli) { return marks.test(celli); }); };
    const labelList nOwn = count(onOwn), nOther = count(onOther),
                    nInside = count(isInside), nOutside = count(~isInside);

    // A cell zone counts if it is whole inset meshes, and has all of the wall
    bool isWhole = true, isAlone = true, isInset = true;
    hasWall_.resize(zones.size());
    forAll(hasWall_, zone)
    {
        hasWall_[zone] = nOwn[zone];
        isWhole = isWhole
                  && (nInside[zone] ? !nOutside[zone] && zones.hasRim(zone)
                                    : !nOwn[zone]);
        isAlone = isAlone && !(nOwn[zone] && nOther[zone]);
        isInset = isInset && (!nOwn[zone] || zones.hasRim(zone));
    }
    boundBox box(boundBox::invertedBox);
    forAll(mesh.faces(), facei)
    {
        if (hasWall_[zones[mesh.faceOwner()[facei]]])
        {
            box.add(mesh.points(), mesh.faces()[facei]);
        }
    }
    box.reduce();

    // Another wall in the zone may be meant to stay, while the mesh between
    // them gives
    const bool reachesAll =
        !box.empty()
        && body.getOrDefault<scalar>("innerDistance", GREAT) >= box.mag();
    if (isInset && (isWhole ? isAlone || reachesAll : reachesAll && !isNamed))
    {
        isCarried_ = hasWall_;
        forAll(isCarried_, zone)
        {
            isCarried_[zone] = hasWall_[zone] || (isWhole && nInside[zone]);
        }
    }
}

rigidMove carriedZones::wallMove(const pointField& to) const
{
    const polyMesh& mesh = geometry_->links.mesh();
    DynamicList<label> wall;
    for (const label patchi : patches_)
    {
        for (const face& outline : mesh.boundaryMesh()[patchi])
        {
            wall.append(outline);
        }
    }
    return fittedMove(
        pointField(startPoints(mesh), wall), pointField(to, wall));
}

void carriedZones::takeAsFound()
{
    const polyMesh& mesh = geometry_->links.mesh();
    if (mesh.time().startTimeIndex() == 0)
    {
        return;
    }
    pointField& start = startPoints(mesh);
    const rigidMove move = wallMove(mesh.points());
    const pointField now(mesh.points(), points());
    scalar misfit = 0;
    forAll(now, i)
    {
        misfit = max(misfit, mag(move(start[points_[i]]) - now[i]));
    }

    // Ten times the round-off of points that were written with six digits
    constexpr scalar rounding = 1e-4;
    if (returnReduce(misfit, maxOp<scalar>()) > rounding * gMax(mag(now)()))
    {
        Info << "bfeccOverset: the zones of "
             << mesh.boundaryMesh()[patches_[0]].name()
             << " have not all followed it so far. From here on they do, as "
                "they lie now"
             << endl;
        forAll(now, i)
        {
            start[points_[i]] = move.back(now[i]);
        }
    }
}

const labelList& carriedZones::points()
{
    if (std::exchange(generation_, geometry_->generation)
        == geometry_->generation)
    {
        return points_;
    }
    const polyMesh& mesh = geometry_->links.mesh();
    bitSet isTaken(mesh.nPoints()), isOwn(mesh.nPoints());
    for (const points0MotionSolver* other :
         mesh.lookupClass<points0MotionSolver>())
    {
        if (other->type() == "followBody" || other->type() == "solidBody")
        {
            isTaken.set(other->pointIDs());
        }
    }
    forAll(mesh.faces(), facei)
    {
        const label zone = geometry_->zones[mesh.faceOwner()[facei]];
        if (isCarried_[zone]
            && (hasWall_[zone] || !isTaken.test(mesh.faces()[facei][0])))
        {
            isOwn.set(mesh.faces()[facei]);
        }
    }
    points_ = isOwn.toc();
    return points_;
}

} // namespace Foam::bfecc
