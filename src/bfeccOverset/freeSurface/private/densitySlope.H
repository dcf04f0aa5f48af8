// SPDX-License-Identifier: GPL-3.0-or-later
// How the density follows the phase fraction, by least squares, as a phase may
// be compressible.

#pragma once

#include "exchange.H"

namespace Foam::bfecc
{

struct densitySlope
{
    scalar n = 0, a = 0, aa = 0, rho = 0, aRho = 0;

    void add(scalar fraction, scalar density)
    {
        ++n;
        a += fraction;
        aa += sqr(fraction);
        rho += density;
        aRho += fraction * density;
    }

    //- Collective. Further numbers share the reduction.
    template<class... More>
    void sumWith(More&... more)
    {
        sumOverRanks(more..., n, a, aa, rho, aRho);
    }

    //- The fractions' variance, times n squared
    scalar variance() const { return n * aa - a * a; }

    scalar value() const { return (n * aRho - a * rho) / variance(); }
};

} // namespace Foam::bfecc
