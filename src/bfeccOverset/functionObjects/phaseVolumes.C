// SPDX-License-Identifier: GPL-3.0-or-later
// Each phase's volume and outflow, with every place counted once.

#include "phaseVolumes.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

phaseVolumes::phaseVolumes(const fvMesh& mesh)
    : links_(mesh),
      zones_(mesh),
      weights_(links_, zones_),
      ofFaces_(mesh.boundaryMesh().size())
{
}

void phaseVolumes::follow(const labelUList& cellTypes)
{
    weights_.update(cellTypes);
    ofCells_ = weights_.ofCells(cellTypes);

    const polyBoundaryMesh& patches = links_.mesh().boundaryMesh();
    const boolList isPhysical = patchesThatCanCut(patches);
    forAll(patches, patchi)
    {
        if (isPhysical[patchi])
        {
            ofFaces_[patchi] = weights_.ofFaces(
                patches[patchi], cellTypes, weights_.boundaries());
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
