// SPDX-License-Identifier: GPL-3.0-or-later
// A linear least-squares fit over the centres that surround the target.

#include "addToRunTimeSelectionTable.H"
#include "baseInterpolation.H"
#include "dualCell.H"
#include "momentClosure.H"

namespace Foam::bfecc
{

class leastSquaresBase : public baseInterpolation
{
public:
    TypeNameNoDebug("leastSquares");

    coverage weights(
        const donorSet& donors, const target& t, weightRow& row) const override
    {
        dualCell cell(donors);
        if (cell.find(t))
        {
            row.clear();
            for (label c = 0; c < cell.nCorners(); ++c)
            {
                row.add(cell.corner(c), 0);
            }
            if (closeMoments(
                    row, donors.graph, t.position, 1, closureWeighting::equal))
            {
                return cell.surrounds() ? coverage::surrounded
                                        : coverage::oneSided;
            }
        }
        return linearFit(donors, t, row);
    }
};

defineTypeName(leastSquaresBase);
addToRunTimeSelectionTable(baseInterpolation, leastSquaresBase, word);

} // namespace Foam::bfecc
