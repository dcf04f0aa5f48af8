// SPDX-License-Identifier: GPL-3.0-or-later
// Mass-flux based interpolation (MFBI) at the faces of the fringe.

#include "massFluxInterface.H"
#include "fringePatchField.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "fringeBuilder.H"

namespace Foam::bfecc
{

namespace
{

//- It keeps the type name 'overset', so the field is written as it was read
class correctedOversetPatch : public fringePatchField<vector>
{
public:
    const massFluxInterface& interface_;

    correctedOversetPatch(
        const oversetFvPatchField<vector>& stock,
        const massFluxInterface& interface)
        : fringePatchField<vector>(stock, stock.internalField()),
          interface_(interface)
    {
    }

    void initEvaluate(const Pstream::commsTypes commsType) override
    {
        fringePatchField<vector>::initEvaluate(commsType);
        interface_.correctVelocity(const_cast<vectorField&>(primitiveField()));
    }
};

} // namespace

massFluxInterface::massFluxInterface(const fvMesh& mesh)
    : mesh_(mesh)
{
}

void massFluxInterface::update(fringeView& stencil)
{
    const labelUList& types = stencil.cellTypes();
    const cellLinks& links = stencil.links();
    const auto typeAcross = links.acrossFaces(types);

    flux_ = &stencil.part<fluxAmendment>();
    faces_.clear();
    requests_.clear();
    for (label row = 0; row < stencil.rows().size(); ++row)
    {
        const auto& [position, celli, donor] = stencil.acceptors()[row];
        for (const label facei : mesh_.cells()[celli])
        {
            if (stencil.rows().degrees()[row] >= 0
                && links.kind(facei) == faceKind::inner
                && typeAcross(celli, facei) == calculatedCell)
            {
                faces_.push_back(facei);
                const vector shift = position - mesh_.cellCentres()[celli];
                requests_.push_back(
                    {mesh_.faceCentres()[facei] + shift, celli, donor});
            }
        }
    }
    rows_ = std::make_unique<rowTable>(
        stencil.part<fringeBuilder>().rowsAt(requests_));
}

void massFluxInterface::attachToVelocity() const
{
    auto* velocity = mesh_.getObjectPtr<volVectorField>(solverFields::velocity);
    if (!velocity)
    {
        FatalErrorInFunction << "'method mfbi' needs a velocity field U, and "
                                "this solver has none. "
                             << "Choose bfecc, macCormack or linear."
                             << exit(FatalError);
    }
    forAll(velocity->boundaryField(), patchi)
    {
        const auto* patch = dynamic_cast<const oversetFvPatchField<vector>*>(
            &velocity->boundaryField()[patchi]);
        if (patch)
        {
            // OpenFOAM interpolates at the first overset patch only
            const auto* ours =
                dynamic_cast<const correctedOversetPatch*>(patch);
            if (!ours || &ours->interface_ != this)
            {
                velocity->boundaryFieldRef().set(
                    patchi, new correctedOversetPatch(*patch, *this));
            }
            return;
        }
    }
}

scalar massFluxInterface::acceptorWeight(std::size_t i) const
{
    const label facei = faces_[i];
    if (mesh_.isInternalFace(facei))
    {
        const scalar ownerWeight = mesh_.weights()[facei];
        return mesh_.faceOwner()[facei] == requests_[i].cell ? ownerWeight
                                                             : 1 - ownerWeight;
    }
    const polyPatch& patch =
        mesh_.boundaryMesh()[mesh_.boundaryMesh().whichPatch(facei)];
    return mesh_.weights()
        .boundaryField()[patch.index()][patch.whichFace(facei)];
}

vectorField massFluxInterface::shortfall(const vectorField& velocity) const
{
    // Collective, so it cannot be left to the first rank that needs it
    (void)mesh_.weights();

    const List<vector> donors = rows_->withRemoteDonors(velocity);
    const List<vector> swapped = beyondBoundary(mesh_, velocity);

    vectorField lack(rows_->size());
    forAll(lack, i)
    {
        const label facei = faces_[i], celli = requests_[i].cell;
        const vector& inner = mesh_.isInternalFace(facei)
                                  ? velocity
                                      [mesh_.faceOwner()[facei]
                                       + mesh_.faceNeighbour()[facei] - celli]
                                  : swapped[facei - mesh_.nInternalFaces()];
        const scalar weight = acceptorWeight(i);
        lack[i] = rows_->apply(i, donors) - weight * velocity[celli]
                  - (1 - weight) * inner;
    }
    return lack;
}

void massFluxInterface::correctVelocity(vectorField& velocity) const
{
    const vectorField lack = shortfall(velocity);

    // An acceptor with several such faces meets them in the least-squares sense
    for (label i = 0; i < lack.size();)
    {
        const label celli = requests_[i].cell;
        symmTensor normals = Zero;
        vector wanted = Zero;
        for (; i < lack.size() && requests_[i].cell == celli; ++i)
        {
            const vector& area = mesh_.faceAreas()[faces_[i]];
            const vector normal = area / mag(area);
            normals += sqr(normal);
            wanted += normal * (normal & lack[i]) / acceptorWeight(i);
        }

        // Damped, so that nearly parallel faces cannot drive a large change
        const symmTensor damped = inv(normals + 0.01 * symmTensor::I);
        vector change = Zero;
        for (label pass = 0; pass < 4; ++pass)
        {
            change += damped & (wanted - (normals & change));
        }
        velocity[celli] += change;
    }
}

void massFluxInterface::correctPrediction(fvScalarMatrix& equation)
{
    const surfaceScalarField* const flux = flux_->begin(equation);
    const auto* predicted =
        mesh_.findObject<volVectorField>(solverFields::predictedVelocity);
    if (!flux || !predicted || flux->dimensions() != equation.dimensions()
        || flux->dimensions() != dimVolume / dimTime)
    {
        return;
    }

    const vectorField lack = shortfall(predicted->primitiveField());

    scalarField leaving(mesh_.nBoundaryFaces(), Zero);
    forAll(lack, i)
    {
        const label facei = faces_[i];
        const scalar extra = lack[i] & mesh_.faceAreas()[facei];
        if (mesh_.isInternalFace(facei))
        {
            flux_->add(equation, facei, extra);
        }
        else
        {
            leaving[facei - mesh_.nInternalFaces()] = extra;
        }
    }

    scalarField arriving(leaving);
    syncTools::swapBoundaryFaceList(mesh_, arriving);
    forAll(leaving, i)
    {
        // The swap leaves an uncoupled face its own value
        if (leaving[i] != arriving[i])
        {
            flux_->add(
                equation, mesh_.nInternalFaces() + i, leaving[i] - arriving[i]);
        }
    }
}

} // namespace Foam::bfecc
