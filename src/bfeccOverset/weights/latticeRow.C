// SPDX-License-Identifier: GPL-3.0-or-later
// Rows that are laid out along grid lines, and so follow a curved mesh.

#include "latticeRow.H"

namespace Foam::bfecc
{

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
    point aim = t.position;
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
        if (!cell.moveTo(aim, t.lean))
        {
            return false;
        }
    }
    return false;
}

} // namespace Foam::bfecc
