// SPDX-License-Identifier: GPL-3.0-or-later
// The points and faces of a background's cells on one rank.

#include "treeFaces.H"
#include "processorPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

bool touches(const rootCells& roots, int bits, int side)
{
    return side / 2 >= roots.nDims() || (bits >> side / 2 & 1) == side % 2;
}

} // namespace

treeFaces::treeFaces(
    const polyMesh& mesh,
    const rootCells& roots,
    const labelUList& rankOfRoot,
    const cellTree& before,
    const cellTree& after,
    const cellChange& cells,
    DynamicList<point>& points,
    DynamicList<label>& pointOrigins)
    : mesh_(mesh),
      roots_(roots),
      rankOfRoot_(rankOfRoot),
      before_(before),
      after_(after),
      cells_(cells),
      points(points),
      pointOrigins(pointOrigins)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isType<processorPolyPatch>(patch))
        {
            patchToRank_.set(
                refCast<const processorPolyPatch>(patch).neighbProcNo(),
                patch.index());
        }
    }
    findCorners();
    faces.reserve(mesh.nFaces());
    forAll(cells.origins, celli)
    {
        for (int side = 0; side < 6 && cells.nodes[celli].root >= 0; ++side)
        {
            addSide(celli, side);
        }
    }
}

void treeFaces::findCorners()
{
    std::unordered_set<uint64_t> own;
    for (label i = 0; i < roots_.size() && Pstream::parRun(); ++i)
    {
        if (rankOfRoot_[i] == Pstream::myProcNo())
        {
            own.insert(roots_.marks(i).begin(), roots_.marks(i).end());
        }
    }
    corners_.reserve(2 * cells_.newCellOf.size());
    const auto addCorners = [&](const treeNode& node)
    {
        for (int bits = 0; bits < 8; ++bits)
        {
            corners_.try_emplace(
                roots_.keyOf(node.root, roots_.corner(node, bits)), -1);
        }
    };
    for (label i = 0; i < roots_.size(); ++i)
    {
        const auto& marks = roots_.marks(i);
        if (!Pstream::parRun()
            || std::any_of(
                marks.begin(),
                marks.end(),
                [&](uint64_t mark) { return own.count(mark); }))
        {
            after_.forCellsIn({int32_t(i)}, addCorners);
        }
    }
}

void treeFaces::addEdge(
    label rooti,
    const latticePoint& from,
    const latticePoint& to,
    label celli,
    DynamicList<label>& outline,
    uint64_t& least,
    label& first)
{
    const uint64_t key = roots_.keyOf(rooti, from);
    if (key == roots_.keyOf(rooti, to))
    {
        return;
    }
    const latticePoint middle{
        (from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2};
    if (middle != from && middle != to
        && corners_.count(roots_.keyOf(rooti, middle)))
    {
        addEdge(rooti, from, middle, celli, outline, least, first);
        addEdge(rooti, middle, to, celli, outline, least, first);
        return;
    }
    label& pointi = corners_.at(key);
    if (pointi < 0)
    {
        pointi = points.size();
        points.append(roots_.position(
            rooti, vector(from[0], from[1], from[2]) / latticeSteps));
        pointOrigins.append(
            mesh_.faces()[mesh_.cells()[cells_.origins[celli]][0]][0]);
    }
    first = key < least ? outline.size() : first;
    least = std::min(least, key);
    outline.append(pointi);
}

std::pair<label, scalar> treeFaces::oldFaceAt(
    treeNode node, int side, label patchi) const
{
    const point centre = roots_.centreOf(node, side);
    while (!before_.has(node))
    {
        node = node.parent();
    }
    const label celli = cells_.oldCellOf.at(node.code());
    label nearest = -1;
    scalar least = VGREAT;
    for (const label facei : mesh_.cells()[celli])
    {
        const scalar distance = magSqr(mesh_.faceCentres()[facei] - centre);
        if (distance < least
            && (patchi < 0 ? mesh_.isInternalFace(facei)
                           : mesh_.boundaryMesh().whichPatch(facei) == patchi))
        {
            least = distance;
            nearest = facei;
        }
    }
    return {
        nearest, nearest < 0 || mesh_.faceOwner()[nearest] == celli ? 1 : -1};
}

void treeFaces::findOrigin(treeFace& made, const treeNode& node, int side) const
{
    const auto other = roots_.across(node, side);
    std::vector<std::pair<label, scalar>> parts;
    if (before_.isSplit(node) || (other && before_.isSplit(*other)))
    {
        for (int bits = 0; bits < roots_.nChildren(); ++bits)
        {
            if (touches(roots_, bits, side))
            {
                parts.push_back(oldFaceAt(node.child(bits), side, made.patch));
            }
        }
    }
    else if (before_.has(node) || (other && before_.has(*other)))
    {
        const auto [same, sense] = oldFaceAt(node, side, made.patch);
        made.master = same;
        made.isFlipped = sense < 0;
        return;
    }
    else if (side / 2 >= roots_.nDims() || node.at[side / 2] % 2 == side % 2)
    {
        parts.push_back(oldFaceAt(node.parent(), side, made.patch));
    }

    // Within an old cell a face nearby will do
    made.master = parts.empty() ? max(oldFaceAt(node, side, -1).first, 0)
                                : parts[0].first;
    made.isFlipped = !parts.empty() && parts[0].second < 0;
    made.origin = {-1, parts};
}

void treeFaces::addFace(
    const treeNode& node, int side, label celli, label other, label patchi)
{
    DynamicList<label> outline(8);
    uint64_t least = UINT64_MAX, key = 0;
    label first = 0;
    for (int i = 0; i < 4; ++i)
    {
        const latticePoint from = roots_.corner(node, sideCorners[side][i]);
        addEdge(
            node.root,
            from,
            roots_.corner(node, sideCorners[side][(i + 1) % 4]),
            celli,
            outline,
            least,
            first);
        key += roots_.keyOf(node.root, from);
    }

    // Two ranks must begin a face at the same point
    std::rotate(outline.begin(), outline.begin() + first, outline.end());
    treeFace made{face(outline), celli, other, patchi, key, 0, false, {}};
    findOrigin(made, node, side);
    if (other >= 0 && other < celli)
    {
        made.corners.flip();
        std::swap(made.owner, made.neighbour);
        made.isFlipped = !made.isFlipped;
        for (std::size_t i = 0; made.origin && i < made.origin->parts.size();
             ++i)
        {
            made.origin->parts[i].second *= -1;
        }
    }
    faces.push_back(std::move(made));
}

void treeFaces::addSide(label celli, int side)
{
    const treeNode& node = cells_.nodes[celli];
    const auto other = roots_.across(node, side);
    if (!other)
    {
        if (const label patchi = roots_.patchAt(node.root, side);
            patchi != rootCells::noSide)
        {
            addFace(node, side, celli, -1, patchi);
        }
        return;
    }
    if (const label rank = rankOfRoot_[other->root];
        rank != Pstream::myProcNo())
    {
        const bool isFiner = after_.isSplit(*other);
        for (int bits = 0; bits < (isFiner ? roots_.nChildren() : 1); ++bits)
        {
            if (!isFiner || touches(roots_, bits, side))
            {
                addFace(
                    isFiner ? node.child(bits) : node,
                    side,
                    celli,
                    -1,
                    patchToRank_[rank]);
            }
        }
        return;
    }

    // The finer of two cells makes their face, or else the first
    if (const auto same = cells_.newCellOf.find(other->code());
        same != cells_.newCellOf.end())
    {
        if (celli < same->second)
        {
            addFace(node, side, celli, same->second, -1);
        }
    }
    else if (!after_.isSplit(*other))
    {
        addFace(
            node, side, celli, cells_.newCellOf.at(other->parent().code()), -1);
    }
}

} // namespace Foam::bfecc
