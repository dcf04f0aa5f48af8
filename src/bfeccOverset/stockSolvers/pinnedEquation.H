// SPDX-License-Identifier: GPL-3.0-or-later
// Recognises the pressure equation of a closed domain.

#pragma once

#include "fvMatrices.H"

#include <optional>

namespace Foam::bfecc
{

//- What the solver's call of setReference did to a matrix
struct referencePin
{
    //- -1 on the other ranks
    label cell = -1;

    //- What was added to the diagonal
    scalar coefficient = 0;

    scalar value = 0;
};

//- The sums of the rows' coefficients on the inner faces, and of this diagonal
scalarField rowSums(const fvScalarMatrix& equation, scalarField diagonal);

//- Collective. Nothing unless the matrix would be singular but for one pin.
std::optional<referencePin> findPin(const fvScalarMatrix& equation);

//- Collective. The faces on which a cell that is solved for sees a hole's value.
//  Such a hole acts as an outlet. shares are the cells' interpolated parts.
label countFacesIntoHoles(
    const fvScalarMatrix& equation,
    const labelUList& cellTypes,
    const scalarList& shares);

} // namespace Foam::bfecc
