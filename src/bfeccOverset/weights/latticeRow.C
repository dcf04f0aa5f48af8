// SPDX-License-Identifier: GPL-3.0-or-later
// Rows that are laid out along grid lines, and so follow a curved mesh.

#include "latticeRow.H"

namespace Foam::bfecc
{

namespace
{

//- The second differences of the centres along one axis, in cell widths
struct lineBends
{
    vector mean = Zero;

    //- The furthest that one corner's is from the mean
    scalar scatter = 0;

    lineBends(const dualCell& cell, direction d)
    {
        donorGraph& graph = cell.donors().graph;
        std::array<vector, 8> bends;
        label count = 0;
        for (label c = 0; c < cell.nCorners(); ++c)
        {
            if (const label outside = cell.outer(c, d); outside != noNode)
            {
                const point at = graph.centre(cell.corner(c));
                const point inside = graph.centre(cell.corner(c ^ (1 << d)));
                bends[count] =
                    cell.inCells((graph.centre(outside) - at) + (inside - at));
                mean += bends[count++];
            }
        }
        mean /= max(count, label(1));
        for (label i = 0; i < count; ++i)
        {
            scatter = max(scatter, mag(bends[i] - mean));
        }
    }
};

} // namespace

bool bendsAcrossThinCells(const dualCell& cell)
{
    constexpr scalar leastAspectRatio = 4, leastBend = 1e-3;

    label thinnest = 0;
    for (label d = 1; d < cell.nDims(); ++d)
    {
        thinnest = cell.widthSqr(d) < cell.widthSqr(thinnest) ? d : thinnest;
    }
    scalar bend = 0;
    for (label d = 0; d < cell.nDims(); ++d)
    {
        if (cell.widthSqr(d) > sqr(leastAspectRatio) * cell.widthSqr(thinnest))
        {
            vector across = lineBends(cell, d).mean;
            across[d] = 0;
            bend = max(bend, mag(across));
        }
    }
    if (bend < leastBend)
    {
        return false;
    }

    // The closure mends the scatter, and does harm in step with the bend.
    // Random displacements can mimic a small bend, but not one of two cells.
    const scalar mostScatter = bend > 2 ? bend : bend / 4;
    for (label d = 0; d < cell.nDims(); ++d)
    {
        if (lineBends(cell, d).scatter > mostScatter)
        {
            return false;
        }
    }
    return true;
}

bool compactBfecc(const dualCell& cell, weightRow& row)
{
    // Going there and back along one axis adds a(1 - a) times the second
    // difference. Compensation takes half of that off each corner.
    cell.multilinear(row);
    for (label d = 0; d < cell.nDims(); ++d)
    {
        const label bit = 1 << d;
        const scalar a = cell.local()[d];
        for (label low = 0; low < cell.nCorners(); ++low)
        {
            if (low & bit)
            {
                continue;
            }
            const label high = low | bit;
            const label below = cell.outer(low, d);
            const label above = cell.outer(high, d);
            if (below == noNode && above == noNode)
            {
                return false;
            }

            const scalar compensation = -a * (1 - a) / 2 * cell.weight(low, d);
            const auto compensate =
                [&](label outside, label corner, label inside, scalar share)
            {
                if (outside != noNode)
                {
                    row.add(outside, share * compensation);
                    row[corner].weight -= 2 * share * compensation;
                    row[inside].weight += share * compensation;
                }
            };
            const scalar highShare = below == noNode   ? 1
                                     : above == noNode ? 0
                                                       : a;
            compensate(below, low, high, 1 - highShare);
            compensate(above, high, low, highShare);
        }
    }
    return true;
}

bool followGridLines(
    latticeRule rule,
    dualCell& cell,
    const target& t,
    scalar tolerance,
    weightRow& row)
{
    constexpr label maxCorrections = 30;
    vector aim = Zero;
    for (label i = 0; i < maxCorrections && rule(cell, row); ++i)
    {
        vector miss = Zero;
        for (const term& donor : row)
        {
            miss += donor.weight
                    * (t.position - cell.donors().graph.centre(donor.node));
        }
        if (magSqr(cell.inCells(miss)) < sqr(tolerance))
        {
            return true;
        }
        aim += miss;
        if (!cell.moveTo(t, aim))
        {
            return false;
        }
    }
    return false;
}

} // namespace Foam::bfecc
