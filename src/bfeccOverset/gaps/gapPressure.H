// SPDX-License-Identifier: GPL-3.0-or-later
// Suits a pressure equation to narrow and closed gaps.

#pragma once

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

    //- When the predicted flux was last changed, as of the last solve's end
    label predictedEvent_ = -1;

    surfaceScalarField* predictedFlux() const;

    //- Collective. Each wall face's flux, as the solver counts it.
    std::vector<scalar> wallFluxes(const fvScalarMatrix& equation) const;

    //- Collective
    void closeFaces(fvScalarMatrix& equation, scalar diagonalSign);

public:
    explicit gapPressure(const fringeView& stencil)
        : stencil_(stencil),
          pockets_(stencil)
    {
    }

    //- Collective. Returns the pin that the equation still has.
    std::optional<referencePin> beforeSolve(fvScalarMatrix& equation);
    std::optional<referencePin> beforeSolve(
        fvScalarMatrix& equation, const std::optional<referencePin>& pin);

    //- Collective
    void afterSolve(fvScalarMatrix& equation);
};

} // namespace Foam::bfecc
