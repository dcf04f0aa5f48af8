// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the holes out of a linear solver's measure of the residual.

#pragma once

#include "wrappingSolver.H"

namespace Foam::bfecc
{

//- Solvers scale the residual by sums over all cells, which a hole's stale value
//  or vast diagonal can swamp. So within the solve, the holes that no row reads
//  have the other cells' mean value, and at most their mean diagonal.
class holeSolver : public wrappingSolver<labelList>
{
public:
    TypeName("bfeccHoleSolver");

    using wrappingSolver::wrappingSolver;

    //- The controls that select this solver, unless the components are coupled
    static dictionary wrap(const dictionary& inner);

    solverPerformance solve(
        scalarField& psi,
        const scalarField& source,
        direction cmpt) const override;
};

} // namespace Foam::bfecc
