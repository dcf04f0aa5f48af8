// SPDX-License-Identifier: GPL-3.0-or-later
// The case's background mesh: its directions, planes of symmetry and cell
// sizes.

#include "background.H"

#include "oversetPolyPatch.H"
#include "regionSplit.H"

namespace meshMaker
{

namespace
{

const fs::path& withMesh(const fs::path& root)
{
    if (!storedMesh::isIn(root))
    {
        throw inputError(
            root.string(),
            " has no mesh in constant/polyMesh. Make the background first, "
            "with "
            "blockMesh for instance.");
    }
    return root;
}

} // namespace

storedMesh::storedMesh(const fs::path& folder)
    : time(
        Foam::fileName(folder.parent_path().string()),
        Foam::fileName(folder.filename().string()),
        Foam::word("system"),
        Foam::word("constant"),
        false,
        false),
      mesh(Foam::IOobject(
          Foam::polyMesh::defaultRegion,
          time.constant(),
          time,
          Foam::IOobject::MUST_READ))
{
}

bool storedMesh::isIn(const fs::path& folder)
{
    return fs::exists(folder / "constant/polyMesh/owner")
           || fs::exists(folder / "constant/polyMesh/owner.gz");
}

background::background(const fs::path& root)
    : stored(withMesh(root))
{
    for (int d = 0; d < 3; ++d)
    {
        if (stored.mesh.geometricD()[d] > 0)
        {
            solved.push_back(d);
        }
        else
        {
            flat = d;
        }
    }
    if (solved.size() < 2)
    {
        throw inputError(
            "constant/polyMesh: the background must be 3-D, or have its empty "
            "or wedge patches across one of x, y and z.");
    }
    surveyCells();
    surveyPatches();
}

void background::surveyCells()
{
    const Foam::polyMesh& mesh = stored.mesh;
    const Foam::regionSplit parts(mesh);
    Foam::bitSet isJoined(parts.nRegions());
    for (const Foam::polyPatch& patch : mesh.boundaryMesh())
    {
        if (Foam::isA<Foam::oversetPolyPatch>(patch))
        {
            for (const label celli : patch.faceCells())
            {
                isJoined.set(parts[celli]);
            }
        }
    }

    std::vector<boundBox> boxes(mesh.nCells(), boundBox::invertedBox);
    forAll(mesh.faces(), facei)
    {
        const boundBox box(mesh.points(), mesh.faces()[facei], false);
        boxes[mesh.faceOwner()[facei]].add(box);
        if (mesh.isInternalFace(facei))
        {
            boxes[mesh.faceNeighbour()[facei]].add(box);
        }
    }
    isOwn.resize(mesh.nCells());
    bounds = boundBox::invertedBox;
    forAll(parts, celli)
    {
        // Where every part has an overset patch, the first is the background
        if (isJoined.all() ? parts[celli] != parts[0]
                           : isJoined.test(parts[celli]))
        {
            continue;
        }

        // A slanted cell or a tetrahedron fills only part of its box
        const vector span = boxes[celli].span();
        const double share = mesh.cellVolumes()[celli] / cmptProduct(span);
        const bool hasDepth = flat < 0 || mesh.solutionD()[flat] < 0;
        isOwn.set(celli);
        bounds.add(boxes[celli]);
        cellBoxes_.push_back(boxes[celli]);
        cellSizes_.push_back(
            span * (hasDepth ? std::pow(share, 1.0 / solved.size()) : 1));
    }
}

void background::surveyPatches()
{
    for (const Foam::polyPatch& patch : stored.mesh.boundaryMesh())
    {
        const patchName named{patch.name(), patch.type()};
        const Foam::vectorField& normals = patch.faceNormals();
        forAll(patch, i)
        {
            if (!isOwn.test(patch.faceCells()[i]))
            {
                continue;
            }
            if (patchNames.empty() || patchNames.back() != named.name)
            {
                patchNames.push_back(named.name);
            }
            const vector& normal = normals[i];
            const point centre = patch.faceCentres()[i];
            int d = solved[0];
            for (const int other : solved)
            {
                d = std::abs(normal[other]) > std::abs(normal[d]) ? other : d;
            }
            const int sense = normal[d] < 0 ? 1 : -1;
            const double end = (sense > 0 ? bounds.min() : bounds.max())[d];
            const auto isSame = [&](const mirrorPlane& plane)
            { return plane.direction == d && plane.sense == sense; };

            if (convergence::isWordOf(named.type, "empty wedge") && flat >= 0
                && std::abs(normal[flat]) > 0.5)
            {
                sides[normal[flat] > 0] = named;
            }
            if (named.type == "wedge" && !isWedge())
            {
                // The farthest points have the most digits
                const double far = (sense > 0 ? bounds.max() : bounds.min())[d];
                const double half = bounds.span()[flat] / 2;
                double axis =
                    far - sense * half * std::abs(normal[flat] / normal[d]);
                axis =
                    std::abs(axis - end) < 1e-3 * bounds.span()[d] ? end : axis;
                wedgeSlope_ = half / std::abs(far - axis);
                mirrors.insert(mirrors.begin(), {d, axis, sense, {}});
            }
            if (convergence::beginsWith(named.type, "symmetry")
                && std::abs(normal[d]) > 1 - 1e-9
                && std::abs(centre[d] - end) < 1e-6 * bounds.span()[d]
                && std::none_of(mirrors.begin(), mirrors.end(), isSame))
            {
                mirrors.push_back({d, end, sense, named});
            }
        }
    }
}

point background::onSide(point p, int side) const
{
    if (isWedge())
    {
        const mirrorPlane& axis = mirrors[0];
        p[flat] = bounds.centre()[flat]
                  + (2 * side - 1) * wedgeSlope_
                        * std::abs(p[axis.direction] - axis.position);
    }
    else if (flat >= 0)
    {
        p[flat] = (side ? bounds.max() : bounds.min())[flat];
    }
    return p;
}

bool background::overlaps(const boundBox& a, const boundBox& b) const
{
    return std::all_of(
        solved.begin(),
        solved.end(),
        [&](int d)
        { return a.min()[d] < b.max()[d] && b.min()[d] < a.max()[d]; });
}

double background::largest(const vector& sizes) const
{
    double most = 0;
    for (const int d : solved)
    {
        most = std::max(most, sizes[d]);
    }
    return most;
}

double background::mean(const vector& sizes) const
{
    double product = 1;
    for (const int d : solved)
    {
        product *= sizes[d];
    }
    return std::pow(product, 1.0 / solved.size());
}

std::optional<vector> background::cellsRound(const boundBox& box) const
{
    // Each cell, and its area on the outside
    using weighted = std::pair<vector, double>;
    std::vector<weighted> outer, inner;
    for (std::size_t i = 0; i < cellBoxes_.size(); ++i)
    {
        const boundBox& cell = cellBoxes_[i];
        if (!overlaps(cell, box))
        {
            continue;
        }
        const vector shared =
            min(cell.max(), box.max()) - max(cell.min(), box.min());
        const double volume = std::pow(mean(shared), solved.size());
        double area = 0;
        for (const int d : solved)
        {
            if (cell.min()[d] < box.min()[d] || cell.max()[d] > box.max()[d])
            {
                area += volume / shared[d];
            }
        }
        area > 0 ? outer.emplace_back(cellSizes_[i], area)
                 : inner.emplace_back(cellSizes_[i], volume);
    }
    std::vector<weighted>& cells = outer.empty() ? inner : outer;
    if (cells.empty())
    {
        return std::nullopt;
    }

    vector sizes = vector::one;
    for (const int d : solved)
    {
        std::sort(
            cells.begin(),
            cells.end(),
            [d](const weighted& a, const weighted& b)
            { return a.first[d] < b.first[d]; });
        double left = 0;
        for (const weighted& cell : cells)
        {
            left += 0.9 * cell.second;
        }
        for (auto cell = cells.begin(); left > 0; left -= cell++->second)
        {
            sizes[d] = cell->first[d];
        }
    }
    return sizes;
}

double background::finestIn(const boundBox& box) const
{
    double finest = Foam::GREAT;
    for (std::size_t i = 0; i < cellBoxes_.size(); ++i)
    {
        const point middle = cellBoxes_[i].centre();
        if (overlaps(boundBox(middle, middle), box))
        {
            finest = std::min(finest, largest(cellSizes_[i]));
        }
    }
    return finest;
}

vector background::cellAt(const point& p) const
{
    const auto distance = [&](const boundBox& box)
    { return magSqr(box.nearest(p) - p); };
    const auto nearest = std::min_element(
        cellBoxes_.begin(),
        cellBoxes_.end(),
        [&](const boundBox& a, const boundBox& b)
        { return distance(a) < distance(b); });
    return cellSizes_[nearest - cellBoxes_.begin()];
}

vector background::vectorOf(
    const meshRequest::numbers& given, const char* option) const
{
    if (!given.empty() && given.size() != 3 && given.size() != solved.size())
    {
        throw inputError(option, " needs a vector, as in '(1 0 0)'.");
    }
    vector result(Foam::Zero);
    for (std::size_t i = 0; i < solved.size() && !given.empty(); ++i)
    {
        result[solved[i]] = given[given.size() == 3 ? solved[i] : i];
    }
    return result;
}

} // namespace meshMaker
