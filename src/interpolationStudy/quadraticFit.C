// SPDX-License-Identifier: GPL-3.0-or-later
// BFECC's strongest rival, for comparisons: a direct least-squares quadratic.

#include "quadraticFit.H"
#include "baseInterpolation.H"
#include "momentClosure.H"
#include "nearDonors.H"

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
        coverage found = coverage::none;
        for (label count = fewest; count <= 4 * fewest; count *= 2)
        {
            weightRow fit;
            widen(fit, donors, t, count);
            if (closeMoments(fit, donors.graph, t.position, 2))
            {
                row = fit;
                if (row.amplification() < 2.5)
                {
                    return coverage::surrounded;
                }
                found = coverage::oneSided;
            }
        }
        return found;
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
