// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where a body's wall is about to touch another.

#include "touchSearch.H"

namespace Foam::bfecc
{

namespace
{

//- Walls that stand square to each other, as at a body's ends, do not touch
bool areOpposed(const vector& normal, const vector& otherNormal)
{
    return (normal & otherNormal) < -0.05;
}

vector cornerPlace(label k)
{
    return vector(k % 3 == 0, k % 3 == 1, k % 3 == 2);
}

//- The centres of the equal parts of a facet, with n along each edge
std::vector<vector> partsOf(bool isLine, label n)
{
    std::vector<vector> places;
    const auto add = [&](scalar s, scalar t)
    { places.emplace_back(1 - (s + t) / n, s / n, t / n); };
    for (label i = 0; i < n; ++i)
    {
        if (isLine)
        {
            add(i + 0.5, 0);
        }
        for (label j = 0; !isLine && i + j < n; ++j)
        {
            add(i + 1.0 / 3, j + 1.0 / 3);
            if (i + j < n - 1)
            {
                add(i + 2.0 / 3, j + 2.0 / 3);
            }
        }
    }
    return places;
}

} // namespace

scalar touchSearch::nearFacet::at(const vector& where) const
{
    const vector next(where[1], where[2], where[0]);
    return (where & atCorners)
           + 4 * (vector(cmptMultiply(where, next)) & bulges);
}

void touchSearch::nearFacet::findLeast()
{
    least = VGREAT;
    const auto consider = [&](const vector& where)
    {
        if (cmptMin(where) >= 0 && at(where) < least)
        {
            least = at(where);
            place = where;
        }
    };
    const vector& g = atCorners;
    const vector& e = bulges;
    for (label k = 0; k < 3; ++k)
    {
        consider(cornerPlace(k));
        if (e[k] < -ROOTVSMALL)
        {
            const scalar t = 0.5 + (g[(k + 1) % 3] - g[k]) / (8 * e[k]);
            consider((1 - t) * cornerPlace(k) + t * cornerPlace(k + 1));
        }
    }
    const scalar ss = -8 * e[0], tt = -8 * e[2], st = 4 * (e[1] - e[0] - e[2]);
    const scalar determinant = ss * tt - st * st;
    if (ss > 0 && determinant > 1e-8 * ss * tt + VSMALL)
    {
        const scalar gs = g[1] - g[0] + 4 * e[0], gt = g[2] - g[0] + 4 * e[2];
        const scalar s = (st * gt - tt * gs) / determinant;
        const scalar t = (st * gs - ss * gt) / determinant;
        consider({1 - s - t, s, t});
    }
}

touchSearch::touchSearch(
    const wallScene& scene,
    label one,
    const rigidMove& move,
    label other,
    const rigidMove& otherMove,
    scalar reach)
    : scene_(scene),
      one_(one),
      other_(other),
      wall_(scene.wall(one)),
      move_(move),
      otherMove_(otherMove),
      reach_(reach),
      near_(wall_.facets().size())
{
    findNearFacets();
}

std::optional<wallPoint> touchSearch::probe(
    const point& unmoved, const wallFacet& facet, scalar reach) const
{
    // The other body turns about its own centre, not about that of an image
    const point position = move_(unmoved);
    const vector shift =
        scene_.periodsIn(scene_.wall(other_).boxCentre() - position);
    std::optional<wallPoint> found = scene_.wall(other_).nearest(
        otherMove_.back(position + shift),
        reach,
        (move_.rotation & wall_.normalOf(facet)) & otherMove_.rotation);
    if (!found
        || scene_.ignores(one_, facet.patch, other_, found->facet->patch))
    {
        return {};
    }
    found->position = otherMove_(found->position) - shift;
    found->normal = otherMove_.rotation & found->normal;
    return found;
}

void touchSearch::findNearFacets()
{
    const std::vector<wallFacet>& facets = wall_.facets();
    const scalar far = reach_ + 2 * wall_.width();
    std::vector<std::optional<wallPoint>> corners;
    corners.reserve(wall_.nPoints());
    for (label pointi = 0; pointi < wall_.nPoints(); ++pointi)
    {
        corners.push_back(probe(
            wall_.corner(pointi), facets[wall_.facetsAt(pointi)[0]], far));
    }

    for (std::size_t i = 0; i < facets.size(); ++i)
    {
        const wallFacet& facet = facets[i];
        const vector normal = move_.rotation & wall_.normalOf(facet);
        const auto gapOf = [&](const std::optional<wallPoint>& found) {
            return found && areOpposed(normal, found->normal) ? found->gap
                                                              : far;
        };

        nearFacet near{};
        for (label k = 0; k < 3; ++k)
        {
            near.atCorners[k] = gapOf(corners[facet.corners[k]]);
        }
        if (cmptMin(near.atCorners) > reach_ + facet.width / 2)
        {
            continue;
        }

        // Where a part faces away, the rest is judged by its corners alone
        bool isWhole = cmptMax(near.atCorners) < far;
        for (label k = 0; isWhole && k < 3; ++k)
        {
            const vector middle = (cornerPlace(k) + cornerPlace(k + 1)) / 2;
            const scalar gap =
                gapOf(probe(wall_.at(facet, middle), facet, far));
            near.bulges[k] = gap - (middle & near.atCorners);
            isWhole = gap < far;
        }
        near.bulges *= scalar(isWhole);
        near.findLeast();
        if (near.least < reach_)
        {
            near_[i] = near;
        }
    }
}

std::vector<label> touchSearch::basinFrom(
    label seed, std::vector<bool>& isTaken) const
{
    std::vector<label> basin{seed};
    isTaken[seed] = true;
    for (std::size_t next = 0; next < basin.size(); ++next)
    {
        const wallFacet& facet = wall_.facets()[basin[next]];
        const scalar level = near_[basin[next]]->least - 1e-4 * facet.width;
        for (const label pointi : facet.corners)
        {
            for (const label i : wall_.facetsAt(pointi))
            {
                if (near_[i] && !isTaken[i] && near_[i]->least > level)
                {
                    isTaken[i] = true;
                    basin.push_back(i);
                }
            }
        }
    }
    return basin;
}

filmResistance touchSearch::filmOver(
    const std::vector<label>& basin,
    const touch& at,
    scalar viscosity,
    scalar roughness) const
{
    const bool isLine = scene_.links().nDims() < 3;
    const vector& radial = scene_.radial();
    const scalar least = near_[basin[0]]->least;
    filmResistance::outflow ways{at.normal, Zero, Zero, isLine};
    std::vector<filmResistance::piece> pieces;
    for (const label i : basin)
    {
        const wallFacet& facet = wall_.facets()[i];
        const nearFacet& near = *near_[i];
        for (const label pointi : facet.corners)
        {
            if (tr(wall_.mirrorAt(pointi)) > tr(ways.mirror))
            {
                ways.mirror = wall_.mirrorAt(pointi);
                ways.onMirror = wall_.corner(pointi);
            }
        }

        const scalar steepness = (cmptMax(near.atCorners) - near.least)
                                 / (mag(near.least - least) + roughness);
        const std::vector<vector> places =
            partsOf(isLine, 2 + label(min(3 * steepness, scalar(14))));
        const scalar area = facet.area / scalar(places.size())
                            * mag(wall_.normalOf(facet) & at.normal);
        const scalar middle = radial & wall_.at(facet, {0.5, 0.5, 0});
        for (const vector& place : places)
        {
            // On a wedge the area grows with the radius
            const point position = wall_.at(facet, place);
            pieces.push_back(
                {position,
                 middle == 0 ? area : area * (radial & position) / middle,
                 max(near.at(place) - least, scalar(0))});
        }
    }
    if (mag(ways.mirror & radial) > 0.5)
    {
        ways.nWays = 2;
    }
    return {pieces, ways, viscosity, roughness, resolvedCells * at.thickness};
}

std::optional<touch> touchSearch::nearestCorner() const
{
    const smoothWall& other = scene_.wall(other_);
    std::optional<touch> nearest;
    scalar best = reach_;
    for (const label pointi : other.sharpPoints())
    {
        point corner = otherMove_(other.corner(pointi));
        corner += scene_.periodsIn(wall_.boxCentre() - corner);
        for (const label i : other.facetsAt(pointi))
        {
            const wallFacet& facet = other.facets()[i];
            const vector normal =
                (otherMove_.rotation & other.normalOf(facet)) & move_.rotation;
            const auto found =
                wall_.nearest(move_.back(corner), reach_, normal);
            if (!found)
            {
                break;
            }
            const scalar score =
                found->gap + 1e-7 * (tieBreak & (corner - wall_.centre()));
            if (score < best && areOpposed(normal, found->normal)
                && !scene_.ignores(
                    one_, found->facet->patch, other_, facet.patch))
            {
                best = score;
                nearest = touch{
                    one_,
                    other_,
                    corner,
                    -(move_.rotation & found->normal),
                    found->gap,
                    other.flowOn(facet).velocity,
                    min(facet.thickness, found->facet->thickness)};
            }
        }
    }
    return nearest;
}

std::vector<touch> touchSearch::touches(scalar roughness) const
{
    // On a flat face all gaps tie, and the order of the facets must not decide
    std::vector<std::pair<scalar, label>> seeds;
    for (label i = 0; i < label(near_.size()); ++i)
    {
        if (near_[i])
        {
            const point middle = wall_.at(wall_.facets()[i], vector::one / 3);
            seeds.emplace_back(
                near_[i]->least + 1e-7 * (tieBreak & (middle - wall_.centre())),
                i);
        }
    }
    std::sort(seeds.begin(), seeds.end());

    std::vector<touch> all;
    std::vector<bool> isTaken(near_.size(), false);
    for (const auto& [score, seed] : seeds)
    {
        if (isTaken[seed])
        {
            continue;
        }
        const std::vector<label> basin = basinFrom(seed, isTaken);
        const wallFacet& facet = wall_.facets()[seed];
        const point unmoved = wall_.at(facet, near_[seed]->place);
        const auto found = probe(unmoved, facet, reach_ + 2 * wall_.width());
        if (!found)
        {
            continue;
        }
        touch& here = all.emplace_back(touch{
            one_,
            other_,
            move_(unmoved),
            found->normal,
            found->gap,
            scene_.wall(other_).flowOn(*found->facet).velocity,
            min(facet.thickness, found->facet->thickness)});
        const scalar viscosity = wall_.flowOn(facet).viscosity;
        if (roughness > 0 && viscosity > 0)
        {
            here.film = filmOver(basin, here, viscosity, roughness);
        }
    }
    if (const std::optional<touch> corner = nearestCorner())
    {
        all.push_back(*corner);
    }
    return all;
}

} // namespace Foam::bfecc
