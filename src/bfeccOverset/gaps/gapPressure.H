// SPDX-License-Identifier: GPL-3.0-or-later
// Suits a pressure equation to narrow and closed gaps.

#pragma once

#include "fluxAmendment.H"
#include "sealedPockets.H"
#include "wallFaceTerms.H"

namespace Foam::bfecc
{

//- A ghost's face carries the wall's flux, whatever the pressure. Only beyond
//  an outlet is it open, to the pressure there.
class gapPressure
{
    const fringeView& stencil_;
    sealedPockets pockets_;
    wallFaceTerms<scalar> outlets_;

    fluxAmendment& amendment_;
    std::vector<scalar> apertures_;

    //- For a solver that takes its flux from another matrix: each wall face's
    //  coefficient that we took out
    std::vector<scalar> removed_;

    //- Put into the predicted flux what that other matrix lacks
    void lendFlux(const scalarField& pressure);

    //- Collective. Each wall face's flux, as the solver counts it.
    std::vector<scalar> wallFluxes(const fvScalarMatrix& equation) const;

    //- Collective
    void closeFaces(fvScalarMatrix& equation);

public:
    explicit gapPressure(const fringeView& stencil)
        : stencil_(stencil),
          pockets_(stencil),
          amendment_(stencil.part<fluxAmendment>())
    {
    }

    //- Collective. Call as a step begins. A face with a flat profile does not carry
    //  its cells' velocity, and ddtCorr would add the difference again and
    //  again.
    void forgetApertures() const;

    //- Collective. Returns the pin that the equation still has.
    std::optional<referencePin> beforeSolve(fvScalarMatrix& equation);
    std::optional<referencePin> beforeSolve(
        fvScalarMatrix& equation, const std::optional<referencePin>& pin);

    //- Collective
    void afterSolve(fvScalarMatrix& equation);
};

} // namespace Foam::bfecc
