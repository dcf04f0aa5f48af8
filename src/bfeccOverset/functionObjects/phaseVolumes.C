// SPDX-License-Identifier: GPL-3.0-or-later
// Each phase's volume and outflow, with every place counted once.

#include "phaseVolumes.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

phaseVolumes::phaseVolumes(const fvMesh& mesh)
    : geometry_(geometryOf(mesh)),
      weights_(geometry_->links, geometry_->zones, geometry_->boundaries),
      ofFaces_(mesh.boundaryMesh().size())
{
}

void phaseVolumes::follow(const labelUList& cellTypes)
{
    const polyMesh& mesh = geometry_->links.mesh();
    const fringeView* const fringe = fringeView::find(mesh);
    auto* const shared = fringe ? fringe->findPart<weightField>() : nullptr;
    shared ? shared->follow() : weights_.update(cellTypes);
    ofCells_ = shared ? scalarField(shared->field().primitiveField())
                      : weights_.ofCells(cellTypes);

    const boolList isPhysical = patchesThatCanCut(mesh.boundaryMesh());
    forAll(isPhysical, patchi)
    {
        if (isPhysical[patchi])
        {
            ofFaces_[patchi] =
                shared ? scalarField(shared->field().boundaryField()[patchi])
                       : weights_.ofFaces(
                           mesh.boundaryMesh()[patchi],
                           cellTypes,
                           weights_.boundaries());
        }
    }
}

scalar phaseVolumes::volume(const volScalarField& fraction) const
{
    return gSum(
        ofCells_ * fraction.primitiveField() * fraction.mesh().V().field());
}

scalar phaseVolumes::outflow(
    const volScalarField& fraction, const surfaceScalarField& flux) const
{
    scalar sum = 0;
    forAll(ofFaces_, patchi)
    {
        forAll(ofFaces_[patchi], i)
        {
            sum += ofFaces_[patchi][i] * fraction.boundaryField()[patchi][i]
                   * flux.boundaryField()[patchi][i];
        }
    }
    return returnReduce(sum, sumOp<scalar>());
}

} // namespace Foam::bfecc
