// SPDX-License-Identifier: GPL-3.0-or-later
// The rows that one field has in place of the common ones.

#pragma once

#include "scalarField.H"
#include "scalarList.H"

namespace Foam::bfecc
{

//- Each list is by row, or empty if no row of this rank needs it
struct fieldRows
{
    //- Empty where the common row serves
    List<scalarList> weights;

    //- Added to a scalar's weighted sum
    scalarField offsets;

    const scalarList& weightsOr(label row, const scalarList& common) const
    {
        return weights.empty() || weights[row].empty() ? common : weights[row];
    }
};

} // namespace Foam::bfecc
