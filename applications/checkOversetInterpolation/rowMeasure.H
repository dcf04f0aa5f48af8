// SPDX-License-Identifier: GPL-3.0-or-later
// What one row of weights, from any method, makes of known fields.

#ifndef bfecc_rowMeasure_H
#define bfecc_rowMeasure_H

#include "vector.H"
#include "symmTensor.H"

#include <vector>

namespace Foam::bfecc
{

struct placedWeight
{
    //- From the acceptor to the donor
    vector offset;
    scalar weight;
};

struct rowMeasure
{
    //- Of the polynomials reproduced, up to 2
    label degree = 0;

    scalar weightSum = 0;

    //- The errors for x/L and (x/L)^2 about the acceptor, where L is the
    //  wavelength, summed in squares over the directions
    scalar linearError = 0;
    scalar quadraticError = 0;

    //- The amplitude of the error for a plane wave of amplitude 1, as the RMS
    //  over the axes and diagonals
    scalar waveError = 0;

    //- cellSpread is the mean of d d over the offsets d of the acceptor's faces.
    //  resolved is 1 in the directions that the mesh resolves, and else 0.
    rowMeasure(
        const std::vector<placedWeight>& row,
        const symmTensor& cellSpread,
        const vector& resolved,
        scalar wavelength);
};

} // namespace Foam::bfecc

#endif
