// SPDX-License-Identifier: GPL-3.0-or-later
// Tensor-product cubic weights on four centres a direction.

#include "addToRunTimeSelectionTable.H"
#include "baseInterpolation.H"
#include "latticeRow.H"

namespace Foam::bfecc
{

class cubicBase : public baseInterpolation
{
    //- The Lagrange weights of the nodes at -1, 0, 1 and 2
    static std::array<scalar, 4> lagrange(scalar a)
    {
        return {
            -a * (a - 1) * (a - 2) / 6,
            (a + 1) * (a - 1) * (a - 2) / 2,
            -(a + 1) * a * (a - 2) / 2,
            (a + 1) * a * (a - 1) / 6};
    }

    static bool tensorProduct(const dualCell& cell, weightRow& row)
    {
        const donorSet& donors = cell.donors();

        // Two bits an axis: the corners are at 1 and 2
        const label size = 1 << (2 * cell.nDims());
        std::array<label, 64> block;
        block.fill(noNode);
        for (label c = 0; c < cell.nCorners(); ++c)
        {
            label index = 0;
            for (label d = 0; d < cell.nDims(); ++d)
            {
                index += (1 + ((c >> d) & 1)) << (2 * d);
            }
            block[index] = cell.corner(c);
        }
        for (label stride = 1; stride < size; stride *= 4)
        {
            for (label i = 0; i < size; ++i)
            {
                if ((i / stride) % 4 == 1 && block[i] != noNode)
                {
                    const label low = block[i], high = block[i + stride];
                    block[i - stride] = donors.graph.beyond(high, low);
                    block[i + 2 * stride] = donors.graph.beyond(low, high);
                    if (!donors.has(block[i - stride])
                        || !donors.has(block[i + 2 * stride]))
                    {
                        return false;
                    }
                }
            }
        }

        const std::array<std::array<scalar, 4>, 3> factors{
            lagrange(cell.local().x()),
            lagrange(cell.local().y()),
            lagrange(cell.local().z())};
        row.clear();
        for (label i = 0; i < size; ++i)
        {
            scalar weight = 1;
            for (label d = 0; d < cell.nDims(); ++d)
            {
                weight *= factors[d][(i >> (2 * d)) & 3];
            }
            row.add(block[i], weight);
        }
        return true;
    }

public:
    TypeNameNoDebug("cubic");

    coverage weights(
        const donorSet& donors, const target& t, weightRow& row) const override
    {
        dualCell cell(donors);
        return cell.find(t)
                       && followGridLines(tensorProduct, cell, t, 1e-9, row)
                   ? coverage::surrounded
                   : coverage::none;
    }
};

defineTypeName(cubicBase);
addToRunTimeSelectionTable(baseInterpolation, cubicBase, word);

} // namespace Foam::bfecc
