// SPDX-License-Identifier: GPL-3.0-or-later
// The one owner of changes to the predicted flux, and to the pressure
// equation's source with it.

#include "fluxAmendment.H"

namespace Foam::bfecc
{

namespace
{

template<class Visit>
void forEachFlux(const surfaceScalarField& fluxes, const Visit& visit)
{
    const auto visitAll = [&](const scalarField& values, label start)
    {
        forAll(values, i)
        {
            if (values[i] != 0)
            {
                visit(start + i, values[i]);
            }
        }
    };
    visitAll(fluxes, 0);
    for (const fvsPatchScalarField& patch : fluxes.boundaryField())
    {
        visitAll(patch, patch.patch().start());
    }
}

} // namespace

scalar& fluxAmendment::fluxAt(label facei) const
{
    if (mesh_.isInternalFace(facei))
    {
        return (*flux_)[facei];
    }
    const polyPatch& patch =
        mesh_.boundaryMesh()[mesh_.boundaryMesh().whichPatch(facei)];
    return flux_->boundaryFieldRef()[patch.index()][patch.whichFace(facei)];
}

surfaceScalarField* fluxAmendment::begin(fvScalarMatrix& equation)
{
    if (!std::exchange(isInSolve_, true))
    {
        flux_ = flux();
        sign_ = sign_ == 0 ? sign(gSum(equation.diag())) : sign_;
        isNew_ = flux_ && flux_->eventNo() != event_;
        const bool keepsSource = !isNew_ && profileOf(mesh_).makesSourceOnce;
        added_.resize(keepsSource ? added_.size() : 0);
        for (const auto& [celli, amount] : added_)
        {
            equation.source()[celli] += amount;
        }
        lent_.resize(flux_ && !isNew_ ? lent_.size() : 0);
        for (const auto& [facei, extra] : std::exchange(lent_, {}))
        {
            keepsSource ? void(fluxAt(facei) -= extra)
                        : add(equation, facei, -extra);
        }
    }
    return isNew_ ? flux_ : nullptr;
}

void fluxAmendment::add(fvScalarMatrix& equation, label facei, scalar extra)
{
    fluxAt(facei) += extra;
    addToSource(equation, mesh_.faceOwner()[facei], -sign_ * extra);
    if (mesh_.isInternalFace(facei))
    {
        addToSource(equation, mesh_.faceNeighbour()[facei], sign_ * extra);
    }
}

void fluxAmendment::add(
    fvScalarMatrix& equation, const surfaceScalarField& extra)
{
    forEachFlux(
        extra, [&](label facei, scalar value) { add(equation, facei, value); });
}

void fluxAmendment::lend(label facei, scalar extra)
{
    fluxAt(facei) += extra;
    lent_.emplace_back(facei, extra);
}

void fluxAmendment::lend(const surfaceScalarField& extra)
{
    forEachFlux(extra, [&](label facei, scalar value) { lend(facei, value); });
}

} // namespace Foam::bfecc
