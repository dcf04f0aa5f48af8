// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's meanVelocityForce, with each place counted once.

#include "meanFlowForce.H"
#include "fvOptions.H"
#include "meanVelocityForce.H"
#include "weightField.H"
#include "tableSwap.H"

namespace Foam::bfecc
{

namespace
{

//- Collective. The volume of each of these cells that counts.
scalarField volumesOf(const fringeView& fringe, const labelUList& cells)
{
    auto& weight = fringe.part<weightField>();
    weight.follow();
    return scalarField(
        scalarField(weight.field(), cells)
        * scalarField(fringe.mesh().V(), cells));
}

class meanFlowForce : public fv::meanVelocityForce
{
    scalar magUbarAve(const volVectorField& U) const override
    {
        const fringeView* const fringe = fringeView::find(mesh_);
        if (!fringe || !fringe->findPart<weightField>())
        {
            return meanVelocityForce::magUbarAve(U);
        }
        const scalarField volumes = volumesOf(*fringe, cells_);
        return (flowDir_ & gSum(volumes * vectorField(U, cells_)))
               / max(gSum(volumes), VSMALL);
    }

public:
    using meanVelocityForce::meanVelocityForce;

    static autoPtr<option> make(
        const word& name,
        const word& type,
        const dictionary& dict,
        const fvMesh& mesh)
    {
        return autoPtr<option>(new meanFlowForce(name, type, dict, mesh));
    }
};

using meanFlowSwap = tableSwap<
    &fv::option::dictionaryConstructorTablePtr_,
    &meanFlowForce::make>;

} // namespace

meanFlowChoice::meanFlowChoice()
    : swap_(std::make_shared<meanFlowSwap>(fv::meanVelocityForce::typeName))
{
}

void warnOfOptionVolumes(const fringeView& fringe)
{
    const auto* all =
        fringe.mesh().findObject<fv::options>(fv::options::typeName);
    for (label i = 0; all && i < all->PtrList<fv::option>::size(); ++i)
    {
        const fv::option& option = all->PtrList<fv::option>::operator[](i);
        const auto* set = dynamic_cast<const fv::cellSetOption*>(&option);
        static const wordHashSet bySum{
            "patchMeanVelocityForce",
            "actuationDiskSource",
            "radialActuationDiskSource",
            "effectivenessHeatExchangerSource"};
        if (!set
            || (!bySum.found(option.type())
                && option.coeffs().getOrDefault<word>("volumeMode", "")
                       != "absolute"))
        {
            continue;
        }
        const scalar part =
            gSum(volumesOf(fringe, set->cells())) / max(set->V(), VSMALL);
        if (part < 0.99)
        {
            Info << "bfeccOverset: warning: the fvOption '" << option.name()
                 << "' sums over its cells, but holes and other zones leave "
                    "only "
                 << label(100 * part)
                 << " % of their volume. Select cells that one zone has alone, "
                    "or give 'volumeMode specific'"
                 << endl;
        }
    }
}

} // namespace Foam::bfecc
