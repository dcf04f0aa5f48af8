// SPDX-License-Identifier: GPL-3.0-or-later
// Rows that are laid out along grid lines, and so follow a curved mesh.

#include "latticeRow.H"

#include <algorithm>

namespace Foam::bfecc
{

namespace
{

//- Whether the grid lines along one axis have much the same second difference
//  at every corner, which random displacements would not give them
bool bendsEvenly(const dualCell& cell, direction d)
{
    // The closure's error across the cells grows as the square of the bend. At
    // this one it is about 3 % of that of linear interpolation.
    constexpr scalar leastBend = 0.25;

    donorGraph& graph = cell.donors().graph;
    std::array<vector, 8> bends;
    vector mean = Zero;
    label count = 0;
    for (label c = 0; c < cell.nCorners(); ++c)
    {
        if (const label outside = cell.outer(c, d); outside != noNode)
        {
            const point at = graph.centre(cell.corner(c));
            const point inside = graph.centre(cell.corner(c ^ (1 << d)));
            bends[count] =
                cell.inCells((graph.centre(outside) - at) + (inside - at));
            bends[count][d] = 0;
            mean += bends[count++];
        }
    }
    mean /= max(count, label(1));
    return mag(mean) > leastBend
           && std::all_of(
               bends.begin(),
               bends.begin() + count,
               [&](const vector& b) { return mag(b - mean) < mag(mean) / 2; });
}

} // namespace

bool bendsAcrossThinCells(const dualCell& cell)
{
    constexpr scalar leastAspectRatio = 4;
    vector widthSqr = vector::uniform(VGREAT);
    for (direction d = 0; d < cell.nDims(); ++d)
    {
        widthSqr[d] = cell.widthSqr(d);
    }
    for (direction d = 0; d < cell.nDims(); ++d)
    {
        if (widthSqr[d] > sqr(leastAspectRatio) * cmptMin(widthSqr)
            && bendsEvenly(cell, d))
        {
            return true;
        }
    }
    return false;
}

bool compactBfecc(const dualCell& cell, weightRow& row)
{
    // Going there and back along one axis adds a(1 - a) times the second
    // difference. Compensation takes half of that off each corner.
    cell.multilinear(row);
    for (direction d = 0; d < cell.nDims(); ++d)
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
