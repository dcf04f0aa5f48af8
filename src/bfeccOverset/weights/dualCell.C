// SPDX-License-Identifier: GPL-3.0-or-later
// The hexahedron of cell centres that surrounds a point.

#include "dualCell.H"

#include <algorithm>

namespace Foam::bfecc
{

namespace
{

constexpr label maxSteps = 200;
constexpr label maxNewtonSteps = 20;

//- Invert the matrix with these columns; the unused ones are unit vectors
bool invertColumns(std::array<vector, 3> columns, label nDims, tensor& inverse)
{
    for (auto d = direction(nDims); d < 3; ++d)
    {
        columns[d] = Zero;
        columns[d][d] = 1;
    }
    const auto& [a, b, c] = columns;
    const scalar volume = a & (b ^ c);
    if (sqr(volume) <= 1e-20 * magSqr(a) * magSqr(b) * magSqr(c))
    {
        return false;
    }
    inverse = tensor(b ^ c, c ^ a, a ^ b) * (1 / volume);
    return true;
}

//- Lean each local coordinate the way that tieBreak points along its axis
vector leaning(const tensor& toLocal, scalar lean)
{
    const vector way = toLocal & tieBreak;
    return lean * tieTolerance
           * vector(sign(way.x()), sign(way.y()), sign(way.z()));
}

} // namespace

dualCell::dualCell(const donorSet& donors)
    : donors_(donors),
      nDims_(donors.graph.nDims())
{
}

label dualCell::fourthCorner(label first, label a, label b) const
{
    donorGraph& graph = donors_.graph;
    for (label i = 0; i < 2 * nDims_; ++i)
    {
        const label candidate = graph.neighbour(a, i);
        if (candidate == first || candidate == noNode)
        {
            continue;
        }
        for (label j = 0; j < 2 * nDims_; ++j)
        {
            if (graph.neighbour(b, j) == candidate)
            {
                return candidate;
            }
        }
    }
    return noNode;
}

bool dualCell::startAt(const target& t)
{
    donorGraph& graph = donors_.graph;
    if (!donors_.has(t.seed) || !graph.isHex(t.seed))
    {
        return false;
    }

    const point centre = graph.centre(t.seed);
    const auto sideCentre = [&](label side)
    {
        const label n = graph.neighbour(t.seed, side);
        return graph.role(n) == cellRole::absent ? centre : graph.centre(n);
    };

    std::array<vector, 3> axes{};
    for (label d = 0; d < nDims_; ++d)
    {
        axes[d] = sideCentre(2 * d + 1) - sideCentre(2 * d);
    }
    if (!invertColumns(axes, nDims_, toLocal_))
    {
        return false;
    }
    const vector way = inCells(t.position - centre) + leaning(toLocal_, t.lean);

    corners_[0] = t.seed;
    for (label c = 1, d = 0; c < nCorners(); ++c)
    {
        const label low = c & -c;
        if (c == low)
        {
            const label side = 2 * d + (way[d] > 0);
            const label facing = graph.neighbour(t.seed, side);
            corners_[c] = donors_.has(facing)
                              ? facing
                              : graph.neighbour(t.seed, side ^ 1);
            ++d;
        }
        else
        {
            const label high = 1 << (d - 1);
            corners_[c] = fourthCorner(
                corners_[c ^ low ^ high],
                corners_[c ^ low],
                corners_[c ^ high]);
        }
        if (!donors_.has(corners_[c]) || !graph.isHex(corners_[c]))
        {
            return false;
        }
    }
    return true;
}

bool dualCell::invertMap(const point& position, const vector& offset)
{
    // k[c] multiplies the product of the coordinates whose bits c has
    std::array<vector, 8> k;
    k.fill(Zero);
    for (label c = 0; c < nCorners(); ++c)
    {
        k[c] = donors_.graph.centre(corners_[c]) - position;
    }
    for (label bit = 1; bit < nCorners(); bit <<= 1)
    {
        for (label c = 0; c < nCorners(); ++c)
        {
            if (c & bit)
            {
                k[c] -= k[c ^ bit];
            }
        }
    }
    k[0] -= offset;

    local_ = vector::uniform(0.5);
    for (label i = 0; i < maxNewtonSteps; ++i)
    {
        const scalar u = local_.x(), v = local_.y(), w = local_.z();
        const vector du = k[1] + v * k[3] + w * (k[5] + v * k[7]);
        const vector dv = k[2] + u * k[3] + w * (k[6] + u * k[7]);
        const vector dw = k[4] + u * k[5] + v * (k[6] + u * k[7]);
        if (!invertColumns({du, dv, dw}, nDims_, toLocal_))
        {
            return false;
        }
        const vector change =
            inCells(k[0] + u * du + v * k[2] + w * (k[4] + v * k[6]));
        local_ -= change;

        // Far outside the map may fold, and the direction is enough to walk on
        const bool farOutside =
            cmptMax(cmptMag(local_ - vector::uniform(0.5))) > 3;
        if (magSqr(change) < 1e-18 || farOutside)
        {
            return true;
        }
    }
    return false;
}

dualCell::step dualCell::stepAlong(direction d, bool upwards)
{
    const label bit = 1 << d;
    std::array<label, 8> next{};
    step outcome = step::taken;
    for (label c = 0; c < nCorners(); ++c)
    {
        if (bool(c & bit) == upwards)
        {
            next[c ^ bit] = corners_[c];
            next[c] = outer(c, d);
            if (next[c] == noNode)
            {
                return step::blocked;
            }
            if (!donors_.graph.isHex(next[c]))
            {
                outcome = step::irregular;
            }
        }
    }
    if (outcome == step::taken)
    {
        corners_ = next;
    }
    return outcome;
}

bool dualCell::find(const target& t)
{
    return startAt(t) && moveTo(t, Zero);
}

bool dualCell::moveTo(const target& t, const vector& offset)
{
    for (label i = 0; i < maxSteps && invertMap(t.position, offset); ++i)
    {
        const vector offCentre =
            local_ + leaning(toLocal_, t.lean) - vector::uniform(0.5);
        vector excess = cmptMag(offCentre) - vector::uniform(0.5);
        const scalar farthest = cmptMax(excess);

        step outcome = step::blocked;
        while (outcome == step::blocked && cmptMax(excess) > 0)
        {
            const auto d = direction(
                std::max_element(excess.v_, excess.v_ + 3) - excess.v_);
            outcome = stepAlong(d, offCentre[d] > 0);
            excess[d] = 0;
        }
        if (outcome != step::taken)
        {
            surrounds_ = farthest < 3 * tieTolerance;
            return outcome == step::blocked && farthest < 2;
        }
    }
    return false;
}

label dualCell::outer(label c, direction d) const
{
    const label n = donors_.graph.beyond(corners_[c ^ (1 << d)], corners_[c]);
    return donors_.has(n) ? n : noNode;
}

scalar dualCell::weight(label c, label withoutAxis) const
{
    scalar product = 1;
    for (label d = 0; d < nDims_; ++d)
    {
        if (d != withoutAxis)
        {
            product *= (c >> d) & 1 ? local_[d] : 1 - local_[d];
        }
    }
    return product;
}

void dualCell::multilinear(weightRow& row) const
{
    row.clear();
    for (label c = 0; c < nCorners(); ++c)
    {
        row.add(corners_[c], weight(c));
    }
}

} // namespace Foam::bfecc
