// SPDX-License-Identifier: GPL-3.0-or-later
// BFECC's strongest rival, for comparisons: a direct least-squares quadratic.

#include "quadraticFit.H"
#include "baseInterpolation.H"

namespace Foam::bfecc
{

class quadraticFit : public baseInterpolation
{
public:
    TypeNameNoDebug("quadraticFit");

    coverage weights(
        const donorSet& donors, const target& t, weightRow& row) const override
    {
        // As many donors as share a vertex with a hexahedron, or else more
        const auto fewest =
            label(std::lround(std::pow(3, donors.graph.nDims())));
        return wideningFit(donors, t, {2, fewest, 4 * fewest, 2.5}, row);
    }
};

defineTypeName(quadraticFit);

word offerQuadraticFit()
{
    static const baseInterpolation::addwordConstructorToTable<quadraticFit>
        entry;
    return quadraticFit::typeName;
}

} // namespace Foam::bfecc
