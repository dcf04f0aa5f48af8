// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a closed domain's pressure equation with a free offset at the fringe.

#pragma once

#include "wrappingSolver.H"

namespace Foam::bfecc
{

//- What fringeSolver needs beyond the matrix
struct closedDomain
{
    const labelUList& cellTypes;
    const labelUList& acceptors;
    const scalarList& shares;

    //- The overset patch, whose place among the matrix's interfaces we take
    label patch;

    //- The reference cell, or -1 on the other ranks
    label referenceCell;

    //- What pinning added to its diagonal, and the value it is pinned to
    scalar pin;
    scalar referenceValue;

    //- The acceptors' offset: the last one on entry, the new one on return
    scalar& offset;
};

//- A p = b has no solution when the interface gains or loses mass, and pinning
//  one cell turns that cell into a source. Here every acceptor's pressure may
//  instead differ from its donors' by one common offset, and the equation of
//  every calculated cell holds. Tying the offset to the acceptors' mean
//  pressure makes this one matrix with a rank-one term, and so one solve.
class fringeSolver : public wrappingSolver<closedDomain>
{
    static void shift(scalarField& psi, scalar inHoles, scalar elsewhere);

public:
    TypeName("bfeccFringeSolver");

    using wrappingSolver::wrappingSolver;

    //- The controls that select this solver round the user's own
    static dictionary wrap(const dictionary& controls);

    solverPerformance solve(
        scalarField& psi,
        const scalarField& source,
        direction cmpt) const override;
};

} // namespace Foam::bfecc
