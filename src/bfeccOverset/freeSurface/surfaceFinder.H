// SPDX-License-Identifier: GPL-3.0-or-later
// Tells which acceptors are at a free surface, and finds it from their donors.

#pragma once

#include "labelList.H"
#include "localSurface.H"
#include "scalarList.H"

#include <deque>
#include <optional>

namespace Foam::bfecc
{

class fringeView;

inline scalar clipped(scalar fraction)
{
    return min(max(fraction, scalar(0)), scalar(1));
}

//- Fractions are by slot, as rowTable::withRemoteDonors gives them
class surfaceFinder
{
    const fringeView& stencil_;

    //- For this revision of the stencil: boxes, and each slot's index among them
    label revision_ = -1;
    std::deque<cellBox> boxes_;
    labelList boxIndices_;

public:
    explicit surfaceFinder(const fringeView& stencil);

    //- Collective. Call before all else.
    void followStencil();

    const cellBox& boxAt(label slot);

    //- The acceptor's, about its centre
    cellBox ownBox(label row);

    //- Whether the limiter has found a front of the fraction at the row
    bool isAtSurface(label row, const scalarList& fractions) const;

    //- From 0 in mist to 1 where the donors hold a surface
    scalar contrastAt(label row, const scalarList& fractions) const;

    //- Nothing in mist, if it cannot be trusted, or if the row crosses a cyclic
    std::optional<localSurface> surfaceAt(
        label row, const scalarList& fractions, bool isOfGas);
};

} // namespace Foam::bfecc
