// SPDX-License-Identifier: GPL-3.0-or-later
// How the boundaries follow the mesh, and reach the ranks that are near them.

#include "zoneBoundary.H"
#include "Time.H"
#include "exchange.H"

namespace Foam::bfecc
{

//- What each rank knows of a zone. The greatest of each number is the whole.
struct zoneBoundary::outline
{
    //- The lower corners are negated
    point low, high, wallLow, wallHigh;
    tensor anchors;
    scalar thickest = 0, hasNewTwins = 0;
    scalar hasWalls = 0, hasRim = 0, hasOthers = 0, hasEnds = 0;
};

tensor zoneBoundary::ownAnchors() const
{
    const auto own = [&](label i)
    {
        return anchors_[i] < 0 ? point::min
                               : links_.mesh().points()[points_[anchors_[i]]];
    };
    return {own(0), own(1), own(2)};
}

zoneBoundary::outline zoneBoundary::ownOutline()
{
    const auto addTo = [&](boundBox& box, const labelUList& points)
    {
        for (const label pointi : points)
        {
            box.add(links_.flat(links_.mesh().points()[pointi]));
        }
    };
    const bool hasNewTwins = chooseTwins();
    boundBox all(boundBox::invertedBox), walls(all);
    addTo(all, points_);
    addTo(localBounds_ = all, seamPoints_);
    scalar thickest = 0;
    for (const label facei : wallFaces_)
    {
        addTo(walls, links_.mesh().faces()[facei]);
        thickest = max(thickest, links_.thicknessAt(facei));
    }
    const auto has = [](const auto& faces) { return scalar(!faces.empty()); };
    return {
        -all.min(),
        all.max(),
        -walls.min(),
        walls.max(),
        ownAnchors(),
        thickest,
        scalar(hasNewTwins),
        has(wallFaces_),
        has(rimFaces_),
        has(otherFaces_),
        has(periodicFaces_)};
}

void zoneBoundary::chooseAnchors()
{
    struct candidate
    {
        scalar distanceSqr;
        point position;
        label rank, index;
    };
    const auto choose = [this](label anchor, const auto& distanceSqr)
    {
        candidate best{-1, Zero, Pstream::myProcNo(), -1};
        forAll(pointsThen_, i)
        {
            if (const point& p = pointsThen_[i];
                distanceSqr(p) > best.distanceSqr)
            {
                best = {distanceSqr(p), p, best.rank, i};
            }
        }
        for (const candidate& other : gatherAll(std::vector{best}))
        {
            if (std::tie(other.distanceSqr, other.rank)
                > std::tie(best.distanceSqr, best.rank))
            {
                best = other;
            }
        }
        anchors_[anchor] = best.rank == Pstream::myProcNo() ? best.index : -1;
        return best.position;
    };
    const point a =
        choose(0, [&](const point& p) { return magSqr(p - bounds_.centre()); });
    const point b = choose(1, [&](const point& p) { return magSqr(p - a); });
    const point c =
        choose(2, [&](const point& p) { return magSqr((b - a) ^ (p - a)); });
    anchorsThen_ = tensor(a, b, c);
}

void zoneBoundary::restart()
{
    rimPlanes_.clear();
    pointsThen_ = pointField(links_.mesh().points(), points_);
    chooseAnchors();
    motion_ = {tensor::I, anchorsThen_.x(), anchorsThen_.x()};
    ++nGathers_;
}

bool zoneBoundary::isRigid() const
{
    // Round-off in the motion, and in the points of a zone far from the origin
    const scalar toleranceSqr =
        1e-18 * magSqr(bounds_.span()) + 1e-28 * magSqr(motion_.originNow);
    forAll(points_, i)
    {
        if (magSqr(
                motion_.forwards(pointsThen_[i])
                - links_.mesh().points()[points_[i]])
            >= toleranceSqr)
        {
            return false;
        }
    }
    return true;
}

bool zoneBoundary::meets(
    const zoneBoundary& other, scalar reach, scalar wallCells) const
{
    // In a periodic domain any zone may have an image near
    return !localBounds_.empty()
           && (!zones_.hasRim(other.zone_) || !periods_.empty()
               || other.bounds_.overlaps(localBounds_)
               || distanceBetween(localBounds_, other.wallBounds_) <= std::max(
                      {reach,
                       cellsOfSight * widest_,
                       wallCells * max(thickest_, other.thickest_)}));
}

void zoneBoundary::share(const outline& whole, bool isWanted)
{
    const std::vector<label> ranks = ranksWhere(isWanted);
    for (const auto& [surface, faces, hasFaces] :
         {std::tuple(&walls_, &wallFaces_, whole.hasWalls),
          std::tuple(&rim_, &rimFaces_, whole.hasRim),
          std::tuple(&others_, &otherFaces_, whole.hasOthers),
          std::tuple(&periodicEnds_, &periodicFaces_, whole.hasEnds)})
    {
        if (!neededAt_ || hasFaces == 0)
        {
            surface->drop(hasFaces > 0);
        }
        if (hasFaces > 0 && !ranks.empty())
        {
            surface->sendTo(ranks, links_, *faces);
        }
    }
}

void zoneBoundary::updateAll(
    const std::vector<zoneBoundary*>& zones, scalar reach, scalar wallCells)
{
    // A zone that hovers at the edge of sight is not sent again and again
    constexpr label stepsKept = 10;
    constexpr scalar boxMargin = 0.01;

    std::vector<outline> whole(zones.size());
    std::transform(
        zones.begin(),
        zones.end(),
        whole.begin(),
        std::mem_fn(&zoneBoundary::ownOutline));
    maxOverRanks(whole);

    struct need
    {
        scalar isStale, isShared;
    };
    std::vector<need> needs(zones.size());
    for (std::size_t i = 0; i < zones.size(); ++i)
    {
        zoneBoundary& zone = *zones[i];
        zone.bounds_ = {-whole[i].low, whole[i].high};
        zone.bounds_.inflate(boxMargin);
        zone.wallBounds_ = {-whole[i].wallLow, whole[i].wallHigh};
        zone.thickest_ = whole[i].thickest;
        if (zone.nGathers_)
        {
            zone.motion_ = motionBetween(zone.anchorsThen_, whole[i].anchors);
        }
        needs[i].isStale =
            !zone.nGathers_ || whole[i].hasNewTwins > 0 || !zone.isRigid();
        for (label celli = 0;
             needs[i].isStale > 0 && celli < zone.links_.mesh().nCells();
             ++celli)
        {
            if (zone.zones_[celli] == zone.zone_)
            {
                zone.widest_ =
                    max(zone.widest_, zone.links_.widths(celli).second);
            }
        }
    }

    std::vector<bool> isNew(zones.size());
    for (std::size_t i = 0; i < zones.size(); ++i)
    {
        const label step = zones[i]->links_.mesh().time().timeIndex();
        std::optional<label>& neededAt = zones[i]->neededAt_;
        const bool wasHeld = neededAt.has_value();
        if (reach == VGREAT
            || std::any_of(
                zones.begin(),
                zones.end(),
                [&](const zoneBoundary* own)
                { return own->meets(*zones[i], reach, wallCells); }))
        {
            neededAt = step;
        }
        else if (neededAt && step > *neededAt + stepsKept)
        {
            neededAt.reset();
        }
        isNew[i] = neededAt && !wasHeld;
        needs[i].isShared = neededAt.has_value() != wasHeld;
    }
    maxOverRanks(needs);

    for (std::size_t i = 0; i < zones.size(); ++i)
    {
        if (needs[i].isStale > 0)
        {
            zones[i]->restart();
            zones[i]->share(whole[i], zones[i]->neededAt_.has_value());
        }
        else if (needs[i].isShared > 0)
        {
            zones[i]->share(whole[i], isNew[i]);
        }
    }
}

} // namespace Foam::bfecc
