// SPDX-License-Identifier: GPL-3.0-or-later
// A wall as a smooth surface, whole on the ranks that need it.

#include "smoothWall.H"
#include "exchange.H"
#include "triPointRef.H"
#include "wallValues.H"

namespace Foam::bfecc
{

smoothWall::smoothWall(
    const cellLinks& links, const labelUList& faces, bool isWanted)
    : links_(links),
      faces_(faces),
      isWanted_(isWanted)
{
    labelHashSet points;
    for (const label facei : faces_)
    {
        points.insert(links.mesh().faces()[facei]);
    }
    meshPoints_ = points.sortedToc();
    gather();
}

void smoothWall::update()
{
    const pointField now(links_.mesh().points(), meshPoints_);
    const auto fits = [&]
    {
        scalar worst = 0;
        forAll(now, i)
        {
            worst = max(worst, magSqr(move_(pointsThen_[i]) - now[i]));
        }
        return returnReduce(worst <= sqr(1e-10 * whole_.radius), andOp<bool>());
    };
    if (!fits())
    {
        move_ = fittedMove(pointsThen_, now);
        if (!fits())
        {
            gather();
        }
    }
}

void smoothWall::noteFlow(
    const volVectorField& U, const volScalarField& viscosity)
{
    const polyBoundaryMesh& patches = links_.mesh().boundaryMesh();
    std::vector<faceFlow> own;
    for (const label facei : faces_)
    {
        // On a slip wall the velocity is the fluid's
        const bool isOwn =
            U.boundaryField()[patches.whichPatch(facei)].fixesValue();
        own.push_back(
            {scalar(isOwn) * onBoundary(U, facei),
             onBoundary(viscosity, facei)});
    }
    flow_ = gatherOn(holders_, own);
}

point smoothWall::flatPoint(const wallFacet& facet, const vector& place) const
{
    return place[0] * points_[facet.corners[0]]
           + place[1] * points_[facet.corners[1]]
           + place[2] * points_[facet.corners[2]];
}

point smoothWall::curvedPoint(const wallFacet& facet, const vector& place) const
{
    // Half way to the corners' tangent planes lies a circle, to fourth order
    const point flat = flatPoint(facet, place);
    point curved = flat;
    for (direction i = 0; i < 3; ++i)
    {
        const vector& normal = facet.cornerNormals[i];
        curved += place[i] / 2 * normal
                  * ((points_[facet.corners[i]] - flat) & normal);
    }
    return curved;
}

vector smoothWall::nearestPlace(
    const wallFacet& facet, const point& sample) const
{
    const point& a = points_[facet.corners[0]];
    const point& b = points_[facet.corners[1]];
    const point& c = points_[facet.corners[2]];
    if (facet.corners[1] == facet.corners[2])
    {
        const scalar along =
            std::clamp(((sample - a) & (b - a)) / magSqr(b - a), 0.0, 1.0);
        return {1 - along, along, 0};
    }
    const point on = triPointRef(a, b, c).nearestPoint(sample).rawPoint();
    vector area = (b - a) ^ (c - a);
    area /= magSqr(area);
    const scalar second = ((on - a) ^ (c - a)) & area;
    const scalar third = ((b - a) ^ (on - a)) & area;
    return {1 - second - third, second, third};
}

std::optional<wallPoint> smoothWall::nearest(
    const point& position, scalar reach, const vector& normal) const
{
    const point sample = links_.flat(move_.back(position));
    const vector faced = normal & move_.rotation;
    const auto searchLeaf = [&](const labelUList& leaf,
                                const point&,
                                scalar& bestSqr,
                                label& best,
                                point& bestPlace)
    {
        for (const label i : leaf)
        {
            const wallFacet& facet = facets_[i];
            const vector place = nearestPlace(facet, sample);
            const vector away = sample - flatPoint(facet, place);

            // At an edge, only the facet that is squarer on knows the side
            const scalar score =
                mag(away) + 1e-4 * (mag(away) - mag(away & facet.normal))
                + 1e-8 * whole_.radius * (1 + (faced & facet.normal));
            if (sqr(score) < bestSqr)
            {
                bestSqr = sqr(score);
                best = i;
                bestPlace = place;
            }
        }
    };
    const pointIndexHit hit = tree_.findNearest(sample, sqr(reach), searchLeaf);
    if (!hit.hit())
    {
        return {};
    }

    const wallFacet& facet = facets_[hit.index()];
    const vector& place = hit.rawPoint();
    const point foot = curvedPoint(facet, place);
    vector outwards = Zero;
    for (direction i = 0; i < 3; ++i)
    {
        outwards += place[i] * facet.cornerNormals[i];
    }
    outwards /= mag(outwards);

    // Off a sharp edge, or past the wall's end
    const vector away = sample - foot;
    const scalar height = away & outwards;
    if (mag(away) > 1e-6 * facet.width && cmptMin(place) < 1e-9
        && (facet.corners[1] != facet.corners[2] || cmptMax(place) == 1)
        && height < 0.94 * mag(away) && height > -0.5 * mag(away))
    {
        outwards = away / mag(away);
    }
    return wallPoint{
        move_(foot), move_.rotation & outwards, away & outwards, &facet};
}

} // namespace Foam::bfecc
