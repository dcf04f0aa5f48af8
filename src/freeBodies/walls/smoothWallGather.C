// SPDX-License-Identifier: GPL-3.0-or-later
// How a smoothWall is made from the faces of all ranks.

#include "smoothWall.H"
#include "exchange.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"
#include "wedgePolyPatch.H"

#include <map>

namespace Foam::bfecc
{

namespace
{

//- The cosine of 35 degrees. Facets that meet more sharply keep their edge.
constexpr scalar smoothCosine = 0.82;

struct sentFacet
{
    std::array<point, 3> corners;
    std::array<tensor, 3> mirrors;
    wallFacet facet;
};

//- For the points on symmetry planes and on a wedge's axis
Map<tensor> findMirrors(const polyMesh& mesh)
{
    Map<tensor> mirrors;
    const auto add = [&](label pointi, const vector& normal)
    {
        tensor& mirror = mirrors(pointi, tensor::zero);
        const vector fresh = normal - (mirror & normal);
        if (magSqr(fresh) > 0.01)
        {
            mirror += fresh * fresh / magSqr(fresh);
        }
    };
    const vector radial = wedgeRadial(mesh);
    labelHashSet onWedge;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isA<wedgePolyPatch>(patch))
        {
            for (const label pointi : patch.meshPoints())
            {
                if (!onWedge.insert(pointi))
                {
                    add(pointi, radial);
                }
            }
        }
        else if (
            isA<symmetryPlanePolyPatch>(patch) || isA<symmetryPolyPatch>(patch))
        {
            forAll(patch, i)
            {
                for (const label pointi : patch[i])
                {
                    add(pointi, normalised(vector(patch.faceAreas()[i])));
                }
            }
        }
    }
    return mirrors;
}

//- A fan of triangles, or in 2-D the edge at the back
std::vector<std::array<label, 3>> cornersOf(
    const cellLinks& links, face outline)
{
    const pointField& points = links.mesh().points();
    if (links.nDims() < 3)
    {
        const auto depth = [&](label i)
        { return cmptSum(points[i] - links.flat(points[i])); };
        std::sort(
            outline.begin(),
            outline.end(),
            [&](label a, label b) { return depth(a) < depth(b); });
        return {{outline[0], outline[1], outline[1]}};
    }
    std::vector<std::array<label, 3>> fan;
    for (label i = 2; i < outline.size(); ++i)
    {
        fan.push_back({outline[0], outline[i], outline[i - 1]});
    }
    return fan;
}

std::vector<sentFacet> ownFacets(const cellLinks& links, const labelList& faces)
{
    const polyMesh& mesh = links.mesh();
    const Map<tensor> mirrors = findMirrors(mesh);
    const globalIndex numbering(faces.size());
    std::vector<sentFacet> own;
    forAll(faces, i)
    {
        const label facei = faces[i];
        for (const auto& corners : cornersOf(links, mesh.faces()[facei]))
        {
            sentFacet sent{};
            for (std::size_t k = 0; k < 3; ++k)
            {
                sent.corners[k] = links.flat(mesh.points()[corners[k]]);
                sent.mirrors[k] = mirrors.lookup(corners[k], tensor::zero);
            }
            const auto& [a, b, c] = sent.corners;
            const vector area = links.nDims() < 3
                                    ? -links.flat(mesh.faceAreas()[facei])
                                    : ((b - a) ^ (c - a)) / 2;
            wallFacet& facet = sent.facet;
            facet.area = mag(area);
            facet.width = max(mag(b - a), max(mag(c - a), mag(c - b)));
            if (facet.area <= 1e-8 * mag(mesh.faceAreas()[facei])
                || facet.width == 0)
            {
                continue;
            }
            facet.normal = area / facet.area;
            facet.thickness = links.thicknessAt(facei);
            facet.patch = mesh.boundaryMesh().whichPatch(facei);
            facet.face = numbering.toGlobal(i);
            own.push_back(sent);
        }
    }
    return own;
}

} // namespace

vector wedgeRadial(const polyMesh& mesh)
{
    vector radial = Zero;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const auto* wedge = dynamic_cast<const wedgePolyPatch*>(&patch);
        if (wedge && patch.size())
        {
            radial = cmptMag(wedge->axis() ^ wedge->centreNormal());
        }
    }
    return returnReduce(radial, maxOp<vector>());
}

void smoothWall::gather()
{
    pointsThen_ = pointField(links_.mesh().points(), meshPoints_);
    move_ = {};
    holders_ = ranksWhere(isWanted_);
    const std::vector<sentFacet> all =
        gatherOn(holders_, ownFacets(links_, faces_));

    scalar grain = GREAT;
    for (const sentFacet& sent : all)
    {
        grain = min(grain, 1e-4 * sent.facet.width);
    }
    std::map<std::array<long long, 3>, label> numbers;
    points_.clear();
    mirrors_.clear();
    pointFacets_.clear();
    facets_.clear();
    for (const sentFacet& sent : all)
    {
        wallFacet facet = sent.facet;
        for (std::size_t k = 0; k < 3; ++k)
        {
            const vector grains = sent.corners[k] / grain + tieBreak;
            const auto [found, isNew] = numbers.try_emplace(
                {std::llround(grains.x()),
                 std::llround(grains.y()),
                 std::llround(grains.z())},
                nPoints());
            if (isNew)
            {
                points_.push_back(sent.corners[k]);
                mirrors_.push_back(tensor::zero);
                pointFacets_.emplace_back();
            }
            const label pointi = facet.corners[k] = found->second;
            if (tr(sent.mirrors[k]) > tr(mirrors_[pointi]))
            {
                mirrors_[pointi] = sent.mirrors[k];
            }
            if (k < 2 || pointi != facet.corners[1])
            {
                pointFacets_[pointi].push_back(label(facets_.size()));
            }
        }
        facets_.push_back(facet);
    }
    findCornerNormals();
    measure();
}

void smoothWall::findCornerNormals()
{
    // These weights give the exact normal of a circle or a sphere
    const auto weight = [&](const wallFacet& facet, label pointi)
    {
        scalar product = 1;
        for (const label other : facet.corners)
        {
            product *=
                other == pointi ? 1 : magSqr(points_[other] - points_[pointi]);
        }
        return facet.corners[1] == facet.corners[2] ? 1 / facet.width
                                                    : facet.area / product;
    };

    std::vector<bool> isSharp(points_.size(), false);
    for (wallFacet& facet : facets_)
    {
        for (std::size_t k = 0; k < 3; ++k)
        {
            const label pointi = facet.corners[k];
            vector sum = Zero;
            for (const label i : pointFacets_[pointi])
            {
                const bool isSmooth =
                    (facets_[i].normal & facet.normal) > smoothCosine;
                sum +=
                    isSmooth * weight(facets_[i], pointi) * facets_[i].normal;
                isSharp[pointi] = isSharp[pointi] || !isSmooth;
            }
            sum /= mag(sum);

            // The mirror image is a neighbour too
            const vector across = mirrors_[pointi] & sum;
            const bool isSmooth = 1 - 2 * magSqr(across) > smoothCosine;
            facet.cornerNormals[k] = isSmooth ? normalised(sum - across) : sum;
            isSharp[pointi] = isSharp[pointi] || !isSmooth;
        }
    }
    sharpPoints_.clear();
    for (label pointi = 0; pointi < nPoints(); ++pointi)
    {
        if (isSharp[pointi])
        {
            sharpPoints_.push_back(pointi);
        }
    }
}

void smoothWall::measure()
{
    const vector middle =
        links_.nDims() < 3 ? vector(0.5, 0.5, 0) : vector::one / 3;
    std::vector<boundBox> boxes;
    whole_ = {};
    for (const wallFacet& facet : facets_)
    {
        boxes.push_back(boundBox::invertedBox);
        for (const label pointi : facet.corners)
        {
            boxes.back().add(points_[pointi]);
        }
        whole_.bounds.add(boxes.back());
        whole_.centre += facet.area * flatPoint(facet, middle);
        whole_.area += facet.area;
        whole_.width = max(whole_.width, facet.width);
        whole_.thickness = max(whole_.thickness, facet.thickness);
    }
    tree_ = facets_.empty() ? boxTree() : boxTree(boxes);

    const vector radial = wedgeRadial(links_.mesh());
    whole_.centre /= whole_.area + VSMALL;
    whole_.centre -= radial * (radial & whole_.centre);
    scalar moment = 0;
    for (const wallFacet& facet : facets_)
    {
        moment +=
            facet.area * magSqr(curvedPoint(facet, middle) - whole_.centre);
    }
    whole_.radius =
        max(std::sqrt(moment / (whole_.area + VSMALL)), whole_.width / 4);
    for (const point& corner : points_)
    {
        whole_.extent = max(whole_.extent, mag(corner - whole_.centre));
    }
    whole_ =
        gatherAll(std::vector(holders_.front() == Pstream::myProcNo(), whole_))
            .front();
}

} // namespace Foam::bfecc
