// SPDX-License-Identifier: GPL-3.0-or-later
// One kind of a zone's boundary, whole where it is held, for geometric search.

#include "boundarySurface.H"
#include "exchange.H"
#include "triSurface.H"
#include "triSurfaceSearch.H"
#include "wallPolyPatch.H"

namespace Foam::bfecc
{

boundarySurface::boundarySurface(const rigidMotion& motion)
    : motion_(motion)
{
}

boundarySurface::~boundarySurface() = default;

std::vector<boundarySurface::facet> boundarySurface::facetsOf(
    const cellLinks& links, const std::vector<label>& faces)
{
    const polyMesh& mesh = links.mesh();
    std::vector<facet> own;
    for (const label facei : faces)
    {
        const face& outline = mesh.faces()[facei];
        const label celli = mesh.faceOwner()[facei];
        const point& centre = mesh.faceCentres()[facei];
        const scalar thickness = links.thicknessAt(facei);
        scalar width = links.nDims() == 1 ? thickness : 0;
        for (const label pointi : outline)
        {
            width =
                max(width, 2 * mag(links.flat(mesh.points()[pointi] - centre)));
        }

        const polyBoundaryMesh& patches = mesh.boundaryMesh();
        const label number = facei - mesh.nInternalFaces();
        const bool isWall =
            isA<wallPolyPatch>(patches[patches.patchID()[number]]);

        // In 2-D each face is set astride the plane, whatever its zone's depth
        const auto vertex = [&](label i)
        {
            const point& p = mesh.points()[outline[i]];
            const vector depth = (p - centre) - links.flat(p - centre);
            return links.flat(p)
                   + depth * (width / 2 / (mag(depth) + ROOTVSMALL));
        };
        for (label i = 2; i < outline.size(); ++i)
        {
            const facet triangle{
                vertex(0),
                vertex(i - 1),
                vertex(i),
                links.numbering().toGlobal(celli),
                width,
                thickness,
                links.boundaryNumbering().toGlobal(number),
                isWall};
            if (mag((triangle.b - triangle.a) ^ (triangle.c - triangle.a))
                > 1e-10 * sqr(width))
            {
                own.push_back(triangle);
            }
        }
    }

    return own;
}

void boundarySurface::gather(
    const cellLinks& links, const std::vector<label>& faces)
{
    hold(gatherAll(facetsOf(links, faces)));
}

void boundarySurface::sendTo(
    const std::vector<label>& ranks,
    const cellLinks& links,
    const std::vector<label>& faces)
{
    std::vector<facet> own = facetsOf(links, faces);
    for (facet& f : own)
    {
        for (point* corner : {&f.a, &f.b, &f.c})
        {
            *corner = motion_.backwards(*corner);
        }
    }
    own = gatherOn(ranks, std::move(own));
    if (std::count(ranks.begin(), ranks.end(), Pstream::myProcNo()))
    {
        hold(std::move(own));
    }
}

void boundarySurface::hold(std::vector<facet> facets)
{
    facets_ = std::move(facets);
    isElsewhere_ = false;
    search_.clear();
    triangles_.clear();
    boxes_ = {};
    boxTree_ = {};
    lastNearest_ = 0;

    boundBox bounds(boundBox::invertedBox);
    std::vector<planarSides::triangle> triangles;
    triangles.reserve(facets_.size());
    for (const facet& f : facets_)
    {
        triangles.push_back({f.a, f.b, f.c, f.thickness});
        bounds.add(f.a);
        bounds.add(f.b);
        bounds.add(f.c);
    }
    planes_ = planarSides(triangles);
    if (!facets_.empty())
    {
        centre_ = bounds.centre();
        size_ = bounds.mag();
    }
}

const triSurfaceSearch& boundarySurface::search() const
{
    if (!search_)
    {
        const auto count = label(facets_.size());
        List<labelledTri> corners(count);
        pointField points(3 * count);
        forAll(corners, i)
        {
            corners[i] = labelledTri(3 * i, 3 * i + 1, 3 * i + 2, 0);
            points[3 * i] = (facets_[i].a - centre_) / size_;
            points[3 * i + 1] = (facets_[i].b - centre_) / size_;
            points[3 * i + 2] = (facets_[i].c - centre_) / size_;
            boxes_.emplace_back(SubList<point>(points, 3, 3 * i), false);
        }
        boxTree_ = boxTree(boxes_);
        boxTree_.fitTriangles(points);
        triangles_.reset(new triSurface(corners, points));
        search_.reset(new triSurfaceSearch(*triangles_));
    }
    return *search_;
}

point boundarySurface::toTree(const point& now) const
{
    return (motion_.backwards(now) - centre_) / size_;
}

surfaceHit boundarySurface::hitAt(label facet, const point& inTree) const
{
    const auto& f = facets_[facet];
    const vector area = (f.b - f.a) ^ (f.c - f.a);
    return {
        motion_.forwards(centre_ + size_ * inTree),
        motion_.rotation & (area / mag(area)),
        f.cell,
        f.width,
        f.thickness,
        f.face,
        f.isWall};
}

std::optional<surfaceHit> boundarySurface::nearest(
    const point& position,
    scalar reach,
    const std::vector<vector>& shunned) const
{
    // In the tree's frame the surface lies within a half of the origin
    const point sample = toTree(position);
    if (facets_.empty() || (mag(sample) - 0.5) * size_ > reach)
    {
        return {};
    }
    (void)search();
    const auto nearestOn = [&](label i)
    { return (*triangles_)[i].tri(triangles_->points()).nearestPoint(sample); };

    const auto isShunned = [&](label i)
    {
        return std::any_of(
            shunned.begin(),
            shunned.end(),
            [&](const vector& normal)
            { return (hitAt(i, Zero).normal & normal) > 0.9; });
    };

    // Faces tie at a shared edge, where their order must not decide
    constexpr scalar tie = 1e-9;
    const vector lean = tieBreak & motion_.rotation;
    const auto handicap = [&](label i)
    {
        const point centre = (*triangles_)[i].centre(triangles_->points());
        return tie * (1 + (lean & (centre - sample)) / (4 + 2 * mag(sample)));
    };

    // Most of a leaf's triangles are ruled out by their boxes
    const auto searchLeaf = [&](const labelUList& leaf,
                                const point&,
                                scalar& bestSqr,
                                label& best,
                                point& bestPoint)
    {
        for (const label i : leaf)
        {
            const point inBox =
                max(min(sample, boxes_[i].max()), boxes_[i].min());
            if (magSqr(inBox - sample) > bestSqr || isShunned(i))
            {
                continue;
            }
            const pointHit on = nearestOn(i);
            const scalar scoreSqr = sqr(on.distance() + handicap(i));
            if (scoreSqr < bestSqr)
            {
                bestSqr = scoreSqr;
                best = i;
                bestPoint = on.rawPoint();
            }
        }
    };

    // The last answer only bounds the search, so it cannot settle a tie
    const scalar bound =
        shunned.empty()
            ? nearestOn(lastNearest_).distance() * (1 + 1e-9) + 3 * tie
            : VGREAT;
    const pointIndexHit hit = boxTree_.findNearest(
        sample, sqr(min(bound, reach / size_)), searchLeaf);
    if (!hit.hit())
    {
        return {};
    }
    lastNearest_ = hit.index();
    return hitAt(hit.index(), hit.hitPoint());
}

scalar boundarySurface::depthOf(const point& position, scalar reach) const
{
    if (const auto depth = planes_.depthOf(motion_.backwards(position)))
    {
        return min(max(*depth, scalar(0)), reach);
    }
    const surfaceHit hit = nearest(position, GREAT).value();
    const vector outwards = position - hit.position;
    return (outwards & hit.normal) > 0 ? 0 : min(mag(outwards), reach);
}

std::pair<boundBox, scalar> boundarySurface::extent() const
{
    boundBox box(boundBox::invertedBox);
    scalar thickest = 0;
    for (const facet& f : facets_)
    {
        for (const point& corner : {f.a, f.b, f.c})
        {
            box.add(motion_.forwards(corner));
        }
        thickest = max(thickest, f.thickness);
    }
    return {box, thickest};
}

scalar boundarySurface::thickestNear(
    const boundBox& box, scalar cells, scalar least) const
{
    scalar thickest = 0;
    for (const facet& f : facets_)
    {
        const point a = motion_.forwards(f.a), b = motion_.forwards(f.b),
                    c = motion_.forwards(f.c);
        const scalar thickness = max(f.thickness, least);
        if (distanceBetween(box, {min(min(a, b), c), max(max(a, b), c)})
            < cells * thickness)
        {
            thickest = max(thickest, thickness);
        }
    }
    return thickest;
}

std::optional<surfaceHit> boundarySurface::crossing(
    const point& from, const point& to) const
{
    return crossing(from, to, Zero);
}

std::optional<surfaceHit> boundarySurface::facing(
    const point& position, const vector& normal, scalar reach) const
{
    return crossing(
        position - reach * normal, position + reach * normal, normal);
}

std::optional<surfaceHit> boundarySurface::crossing(
    const point& from, const point& to, const vector& normal) const
{
    if (facets_.empty())
    {
        return {};
    }

    // The lines are a cell long, and often run along the tree's own planes
    const point start = toTree(from), end = toTree(to);
    const vector margin = vector::uniform(1e-9);
    const treeBoundBox around(
        min(start, end) - margin, max(start, end) + margin);

    std::optional<surfaceHit> first;
    scalar firstFraction = 1;
    for (const label i : search().tree().findBox(around))
    {
        const pointHit hit =
            (*triangles_)[i]
                .tri(triangles_->points())
                .intersection(start, end - start, intersection::HALF_RAY, 1e-7);
        if (!hit.hit() || hit.distance() > firstFraction)
        {
            continue;
        }
        const surfaceHit found = hitAt(i, hit.hitPoint());
        if ((found.normal & normal) >= 0.7 * magSqr(normal))
        {
            firstFraction = hit.distance();
            first = found;
        }
    }
    return first;
}

} // namespace Foam::bfecc
