// SPDX-License-Identifier: GPL-3.0-or-later
// How the roots adjoin, and where their parts lie.

#include "rootCells.H"
#include "refinementSettings.H"
#include <unordered_map>

namespace Foam::bfecc
{

namespace
{

uint64_t markOf(const point& place)
{
    // SplitMix64's mixing, which spreads every bit over all
    uint64_t mark = 0;
    for (direction d = 0; d < 3; ++d)
    {
        const scalar value = place[d] + 0.0;
        uint64_t bits = 0;
        std::memcpy(&bits, &value, sizeof bits);
        mark += bits + 0x9e3779b97f4a7c15;
        mark = (mark ^ mark >> 30) * 0xbf58476d1ce4e5b9;
        mark = (mark ^ mark >> 27) * 0x94d049bb133111eb;
        mark ^= mark >> 31;
    }
    return mark;
}

} // namespace

void rootCells::connect()
{
    marks_.resize(size());
    links_.resize(size());
    std::vector<boundBox> boxes(size(), boundBox::invertedBox);
    std::unordered_map<uint64_t, std::pair<label, int>> unpaired;
    for (label i = 0; i < size(); ++i)
    {
        for (int c = 0; c < 8; ++c)
        {
            marks_[i][c] = markOf(roots_[i].corners[c]);
            boxes[i].add(cmptMultiply(resolved_, roots_[i].corners[c]));
        }
        for (int side = 0; side < 6; ++side)
        {
            if (patchAt(i, side) != innerSide)
            {
                continue;
            }
            uint64_t key = 0;
            for (const int c : sideCorners[side])
            {
                key += marks_[i][c];
            }
            if (const auto [found, isNew] = unpaired.try_emplace(key, i, side);
                !isNew)
            {
                const auto [other, otherSide] = found->second;
                links_[i][side] = linkTo(i, side, other, otherSide);
                links_[other][otherSide] = linkTo(other, otherSide, i, side);
                unpaired.erase(found);
            }
        }
    }
    if (!unpaired.empty())
    {
        FatalErrorInFunction
            << "adaptiveRefinement finds that the ranks' points do not "
               "coincide, near "
            << roots_[unpaired.begin()->second.first].corners[0]
            << ".\nRun decomposePar again." << exit(FatalError);
    }
    search_ = boxTree(boxes);
}

rootCells::link rootCells::linkTo(
    label rooti, int side, label other, int otherSide) const
{
    const auto twinOf = [&](int c)
    {
        return int(
            std::find(
                marks_[other].begin(), marks_[other].end(), marks_[rooti][c])
            - marks_[other].begin());
    };
    link found{int32_t(other), uint8_t(otherSide)};
    const int first = side % 2 << side / 2;
    for (int d = 0; d < nDims_; ++d)
    {
        if (d != side / 2)
        {
            const int step = twinOf(first) ^ twinOf(first | 1 << d);
            found.direction[d] = uint8_t(step / 2);
            found.isReversed[d] = twinOf(first) & step;
        }
    }
    return found;
}

scalar rootCells::width(label rooti) const
{
    scalar least = GREAT, most = 0;
    for (int d = 0; d < nDims_; ++d)
    {
        const treeNode whole{int32_t(rooti)};
        const scalar edge =
            mag(centreOf(whole, 2 * d + 1) - centreOf(whole, 2 * d));
        least = min(least, edge);
        most = max(most, edge);
    }
    return sqrt(least * most);
}

std::optional<treeNode> rootCells::across(treeNode node, int side) const
{
    const int d = side / 2, last = (1 << node.level) - 1;
    if (d < nDims_ && node.at[d] != side % 2 * last)
    {
        node.at[d] = uint8_t(node.at[d] + 2 * (side % 2) - 1);
        return node;
    }
    const link& next = links_[node.root][side];
    if (next.root < 0)
    {
        return {};
    }
    treeNode other{next.root, node.level};
    other.at[next.side / 2] = uint8_t(next.side % 2 * last);
    for (int along = 0; along < nDims_; ++along)
    {
        if (along != d)
        {
            other.at[next.direction[along]] = uint8_t(
                next.isReversed[along] ? last - node.at[along]
                                       : node.at[along]);
        }
    }
    return other;
}

latticePoint rootCells::corner(const treeNode& node, int bits) const
{
    latticePoint at;
    for (int d = 0; d < 3; ++d)
    {
        at[d] = (node.at[d] + (bits >> d & 1))
                * (d < nDims_ ? latticeSteps >> node.level : latticeSteps);
    }
    return at;
}

uint64_t rootCells::keyOf(label rooti, const latticePoint& at) const
{
    const std::array<uint64_t, 8>& m = marks_[rooti];
    const auto between = [&](uint64_t low, uint64_t high, int d)
    { return low * uint64_t(latticeSteps - at[d]) + high * uint64_t(at[d]); };
    return between(
        between(between(m[0], m[1], 0), between(m[2], m[3], 0), 1),
        between(between(m[4], m[5], 0), between(m[6], m[7], 0), 1),
        2);
}

point rootCells::position(label rooti, const vector& local) const
{
    // So written, a coordinate that the corners share comes out exactly
    const std::array<point, 8>& c = roots_[rooti].corners;
    const auto between = [&](const point& low, const point& high, int d)
    { return local[d] == 1 ? high : point(low + local[d] * (high - low)); };
    return between(
        between(between(c[0], c[1], 0), between(c[2], c[3], 0), 1),
        between(between(c[4], c[5], 0), between(c[6], c[7], 0), 1),
        2);
}

point rootCells::centreOf(const treeNode& node, int side) const
{
    const latticePoint a = corner(node, sideCorners[side][0]),
                       b = corner(node, sideCorners[side][2]);
    return position(
        node.root,
        vector(a[0] + b[0], a[1] + b[1], a[2] + b[2]) / (2 * latticeSteps));
}

vector rootCells::localOf(label rooti, const point& place) const
{
    // Newton's method, which a box needs one step of
    constexpr int mostSteps = 8;
    vector local = vector::uniform(0.5);
    for (int step = 0; step < mostSteps; ++step)
    {
        const point here = position(rooti, local);
        const vector miss = cmptMultiply(resolved_, place - here);
        if (step > 0
            && magSqr(miss) < 1e-20
                                  * magSqr(
                                      roots_[rooti].corners[3]
                                      - roots_[rooti].corners[0]))
        {
            break;
        }
        std::array<vector, 3> edges;
        for (int d = 0; d < 3; ++d)
        {
            vector moved = local;
            moved[d] += 1;
            edges[d] =
                d < nDims_
                    ? cmptMultiply(resolved_, position(rooti, moved) - here)
                    : vector(vector::one - resolved_);
        }
        const scalar volume = edges[0] & (edges[1] ^ edges[2]);
        for (int d = 0; d < nDims_ && mag(volume) > VSMALL; ++d)
        {
            local[d] = std::clamp<scalar>(
                local[d]
                    + (miss & (edges[(d + 1) % 3] ^ edges[(d + 2) % 3]))
                          / volume,
                -1,
                2);
        }
    }
    return local;
}

std::optional<treeNode> rootCells::locate(const point& place, label& hint) const
{
    vector local = vector::zero;
    const auto outsideBy = [&](label rooti)
    {
        local = localOf(rooti, place);
        return max(cmptMax(local) - 1, -cmptMin(local));
    };
    if (hint < 0 || outsideBy(hint) > 0)
    {
        label holder = -1;
        search_.findNearest(
            cmptMultiply(resolved_, place),
            0,
            [&](const labelUList& held, auto&&...)
            {
                for (label i = 0; holder < 0 && i < held.size(); ++i)
                {
                    holder = outsideBy(held[i]) <= 0 ? held[i] : -1;
                }
            });
        if (holder < 0)
        {
            return {};
        }
        hint = holder;
    }
    treeNode node{int32_t(hint), refinementSettings::mostLevels};
    for (int d = 0; d < nDims_; ++d)
    {
        node.at[d] =
            uint8_t(min(local[d] * latticeSteps, scalar(latticeSteps - 1)));
    }
    return node;
}

} // namespace Foam::bfecc
