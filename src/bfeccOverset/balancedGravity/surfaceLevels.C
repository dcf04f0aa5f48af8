// SPDX-License-Identifier: GPL-3.0-or-later
// The height of the free surface, at the faces and cells near it.

#include "surfaceLevels.H"
#include "cellProfile.H"
#include "exchange.H"
#include "surfaceFinder.H"
#include "volFields.H"
#include "dummyTransform.H"
#include "densitySlope.H"

namespace Foam::bfecc
{

namespace
{

//- A fraction that is nearer to 0 or 1 weighs under a millionth of what air does
constexpr scalar trace = 1e-9;

//- A level reaches as far as a gradient of points does, and a coarse acceptor's donors
constexpr label nRings = 3;

//- What is left of its weight after a ring: so little that waves are not smoothed
constexpr scalar ringDecay = 0.01;

//- The mean sine of the way from liquid to gas, where a surface begins to overhang, and where it wholly does
constexpr scalar overhangBegins = -0.1, overhangEnds = -0.4;

//- A cell's liquid against its level: two straight pieces that meet at what it holds.
struct fillCurve
{
    scalar bottom, level, top, liquid, volume;

    fillCurve(const vector& heights, scalar part, scalar size)
        : bottom(heights.x()),
          level(heights.y()),
          top(heights.z()),
          liquid(part),
          volume(size)
    {
    }

    //- Beyond what it holds
    scalar gainAt(scalar height) const
    {
        return volume
               * (height > level
                      ? (1 - liquid)
                            * min(
                                (height - level) / max(top - level, VSMALL),
                                scalar(1))
                      : -liquid
                            * min(
                                (level - height) / max(level - bottom, VSMALL),
                                scalar(1)));
    }
};

//- Where two cells' liquid would come to rest together
scalar commonLevel(const fillCurve& a, const fillCurve& b)
{
    const auto [from, to] = std::minmax(a.level, b.level);
    std::array<scalar, 5> knots{a.bottom, a.top, b.bottom, b.top, to};
    std::sort(knots.begin(), knots.end());
    scalar low = from, lack = -a.gainAt(low) - b.gainAt(low);
    for (const scalar knot : knots)
    {
        if (lack > 0 && knot > low && knot <= to)
        {
            const scalar gain = a.gainAt(knot) + b.gainAt(knot);
            if (gain >= 0)
            {
                return low + (knot - low) * lack / (lack + gain);
            }
            low = knot;
            lack = -gain;
        }
    }
    return low;
}

//- Collective. As beyondBoundary, for numbers that are no vector's components.
template<class T>
List<T> unturnedBeyond(const polyMesh& mesh, const UList<T>& values)
{
    List<T> swapped(
        values,
        SubList<label>(
            mesh.faceOwner(), mesh.nBoundaryFaces(), mesh.nInternalFaces()));
    syncTools::syncBoundaryFaceList(mesh, swapped, eqOp<T>(), dummyTransform());
    return swapped;
}

bool joinsCells(const cellLinks& links, label facei)
{
    return links.kind(facei) != faceKind::boundary
           && links.kind(facei) != faceKind::unresolved;
}

} // namespace

scalarField surfaceLevels::findLiquid(
    const fringeView& fringe, const twoPhases& phases)
{
    scalarField liquid(phases.fraction.size(), -1);
    densitySlope slope;
    forAll(liquid, celli)
    {
        if (fringe.cellTypes()[celli] != holeCell)
        {
            slope.add(phases.fraction[celli], phases.density[celli]);
        }
    }
    slope.sumWith();
    densityJump_ = slope.variance() > trace * slope.n ? slope.value() : 0;
    forAll(liquid, celli)
    {
        if (fringe.cellTypes()[celli] != holeCell)
        {
            const scalar fraction = clipped(phases.fraction[celli]);
            liquid[celli] = densityJump_ < 0 ? 1 - fraction : fraction;
        }
    }
    return liquid;
}

const vector2D& surfaceLevels::spanOf(const polyMesh& mesh, label celli) const
{
    const pointField& points = mesh.points();
    const int64_t event = static_cast<const pointIOField&>(points).eventNo();
    if (std::exchange(spansAt_, event) != event)
    {
        spans_ = List<vector2D>(mesh.nCells(), Zero);
    }
    vector2D& span = spans_[celli];
    if (span.y() == 0)
    {
        const faceList& faces = mesh.faces();
        const point& centre = mesh.cellCentres()[celli];
        for (const label facei : mesh.cells()[celli])
        {
            for (const label pointi : faces[facei])
            {
                const scalar height = up_ & (points[pointi] - centre);
                span = {min(span.x(), height), max(span.y(), height)};
            }
        }
    }
    return span;
}

void surfaceLevels::measure(const fringeView& fringe, const twoPhases& phases)
{
    const fvMesh& mesh = fringe.mesh();
    const cellLinks& links = fringe.links();
    const vector up = -normalised(phases.gravity);
    spansAt_ = std::exchange(up_, up) == up ? spansAt_ : -1;

    // Holes have -1
    const scalarField liquid = findLiquid(fringe, phases);
    const scalarList liquidBeyond = beyondBoundary(mesh, liquid);
    const label nInternal = mesh.nInternalFaces();
    const labelList &owners = mesh.faceOwner(),
                    &neighbours = mesh.faceNeighbour();
    pointField centresBeyond;
    syncTools::swapBoundaryCellPositions(
        mesh, mesh.cellCentres(), centresBeyond);

    // By cell: how far the liquid falls off upwards, and in any direction
    vector2DField falls(mesh.nCells(), Zero);
    std::vector<label> crossed;
    forAll(owners, facei)
    {
        const bool isInternal = facei < nInternal;
        const label own = owners[facei];
        const scalar other = isInternal ? liquid[neighbours[facei]]
                                        : liquidBeyond[facei - nInternal];
        const scalar fall = liquid[own] - other;
        if (mag(fall) > trace && min(liquid[own], other) >= 0)
        {
            const vector way =
                (isInternal ? mesh.cellCentres()[neighbours[facei]]
                            : centresBeyond[facei - nInternal])
                - mesh.cellCentres()[own];
            const vector2D part(fall * (way & up_), mag(fall * way));
            falls[own] += part;
            if (isInternal)
            {
                falls[neighbours[facei]] += part;
            }
            crossed.push_back(facei);
        }
    }
    const auto uprightness = [](const vector2D& fall)
    {
        return clipped(
            (fall.x() / (fall.y() + VSMALL) - overhangEnds)
            / (overhangBegins - overhangEnds));
    };

    // Bottom, level and top
    vectorField heights(mesh.nCells(), Zero);
    cellProfile profile;
    mixed_.clear();
    ownLevels_ = up_ & mesh.cellCentres();
    forAll(liquid, celli)
    {
        const scalar part = liquid[celli];
        const bool isMixed = part > trace && part < 1 - trace;
        if (isMixed || falls[celli].y() > 0)
        {
            if (isMixed)
            {
                profile.take(mesh, celli, up_);
            }
            const vector2D& span = spanOf(mesh, celli);
            const scalar middle = up_ & mesh.cellCentres()[celli];
            const scalar level = middle
                                 + (isMixed      ? profile.levelOf(part)
                                    : part < 0.5 ? span.x()
                                                 : span.y());
            heights[celli] = {middle + span.x(), level, middle + span.y()};
            if (isMixed)
            {
                mixed_.push_back(
                    {celli, part, level, uprightness(falls[celli])});
                ownLevels_[celli] += mixed_.back().upright * (level - middle);
            }
        }
    }
    const List<vector> heightsBeyond = unturnedBeyond(mesh, heights);
    const List<vector2D> fallsBeyond = unturnedBeyond(mesh, falls);
    const scalarList volumesBeyond = beyondBoundary(mesh, mesh.cellVolumes());

    faces_ = List<mean>(mesh.nFaces());
    cells_ = vector2DField(mesh.nCells(), Zero);
    for (const label facei : crossed)
    {
        const bool isInternal = facei < nInternal;
        const label own = owners[facei];
        const auto across = [&](const auto& values, const auto& beyond) {
            return isInternal ? values[neighbours[facei]]
                              : beyond[facei - nInternal];
        };
        const scalar other = across(liquid, liquidBeyond);
        const scalar shift = links.kind(facei) == faceKind::translated
                                 ? up_ & links.translation(facei)
                                 : 0;
        const scalar settled = commonLevel(
            {heights[own], liquid[own], mesh.cellVolumes()[own]},
            {across(heights, heightsBeyond) + shift * vector::one,
             other,
             across(mesh.cellVolumes(), volumesBeyond)});
        const scalar plain = up_ & mesh.faceCentres()[facei];
        const scalar level =
            plain
            + uprightness(falls[own] + across(falls, fallsBeyond))
                  * (settled - plain);
        const scalar weight = sqr(liquid[own] - other);
        faces_[facei] = {weight * level, weight};
        cells_[own] += vector2D(weight * level, weight);
        if (isInternal)
        {
            cells_[neighbours[facei]] += vector2D(weight * level, weight);
        }
    }
    for (label ring = 0; ring < nRings; ++ring)
    {
        spread(links);
    }
    for (const mixedCell& mixed : mixed_)
    {
        mean level{ownLevels_[mixed.cell], 1};
        level.add(
            atCell(mixed.cell),
            2 * traceShare / sqr(min(mixed.liquid, 1 - mixed.liquid)));
        ownLevels_[mixed.cell] = level.value();
    }
}

void surfaceLevels::spread(const cellLinks& links)
{
    const polyMesh& mesh = links.mesh();
    const List<mean> beyond = beyondFaces(mesh);
    const vector2DField shares(ringDecay * cells_);
    forAll(mesh.faceNeighbour(), facei)
    {
        cells_[mesh.faceOwner()[facei]] += shares[mesh.faceNeighbour()[facei]];
        cells_[mesh.faceNeighbour()[facei]] += shares[mesh.faceOwner()[facei]];
    }
    forAll(beyond, i)
    {
        if (const label facei = mesh.nInternalFaces() + i;
            joinsCells(links, facei))
        {
            cells_[mesh.faceOwner()[facei]] +=
                ringDecay * vector2D(beyond[i].sum, beyond[i].weight);
        }
    }
}

List<surfaceLevels::mean> surfaceLevels::beyondFaces(const polyMesh& mesh) const
{
    // From each face's own height, which a cyclic may change
    List<vector2D> values(mesh.nBoundaryFaces());
    const auto heightOf = [&](label i)
    { return up_ & mesh.faceCentres()[mesh.nInternalFaces() + i]; };
    forAll(values, i)
    {
        values[i] = cells_[mesh.faceOwner()[mesh.nInternalFaces() + i]];
        values[i].x() -= values[i].y() * heightOf(i);
    }
    syncTools::syncBoundaryFaceList(
        mesh, values, eqOp<vector2D>(), dummyTransform());
    List<mean> means(values.size());
    forAll(values, i)
    {
        means[i] = {values[i].x() + values[i].y() * heightOf(i), values[i].y()};
    }
    return means;
}

std::optional<scalar> surfaceLevels::overall() const
{
    const vector2D all = sum(cells_);
    mean total{all.x(), all.y()};
    sumOverRanks(total.sum, total.weight);
    return total.weight > 0 ? std::optional(total.value()) : std::nullopt;
}

} // namespace Foam::bfecc
