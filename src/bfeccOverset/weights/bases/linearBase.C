// SPDX-License-Identifier: GPL-3.0-or-later
// Multilinear weights between hexahedra, and a linear fit elsewhere.

#include "addToRunTimeSelectionTable.H"
#include "baseInterpolation.H"
#include "dualCell.H"

namespace Foam::bfecc
{

class linearBase : public baseInterpolation
{
public:
    TypeNameNoDebug("linear");

    coverage weights(
        const donorSet& donors, const target& t, weightRow& row) const override
    {
        dualCell cell(donors);
        if (!cell.find(t))
        {
            return linearFit(donors, t, row);
        }
        cell.multilinear(row);
        return cell.surrounds() ? coverage::surrounded : coverage::oneSided;
    }
};

defineTypeName(linearBase);
addToRunTimeSelectionTable(baseInterpolation, linearBase, word);

} // namespace Foam::bfecc
