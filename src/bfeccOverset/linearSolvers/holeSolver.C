// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the holes out of a linear solver's measure of the residual.

#include "holeSolver.H"
#include "exchange.H"
#include "fringeSolver.H"

namespace Foam::bfecc
{

defineTypeNameAndDebug(holeSolver, 0);
static const lduMatrix::solver::addasymMatrixConstructorToTable<holeSolver>
    addHoleSolver;

dictionary holeSolver::wrap(const dictionary& inner)
{
    return inner.getOrDefault<word>("type", "segregated") == "segregated"
               ? around(typeName, inner)
               : inner;
}

solverPerformance holeSolver::solve(
    scalarField& psi, const scalarField& source, direction cmpt) const
{
    const labelList& holes = context();
    auto& diagonal = const_cast<scalarField&>(matrix_.diag());
    const scalarField values(psi, holes), diagonals(diagonal, holes);
    UIndirectList<scalar>(psi, holes) = 0;
    UIndirectList<scalar>(diagonal, holes) = 0;
    scalar count = psi.size() - holes.size(), mean = sum(psi),
           size = sumMag(diagonal);
    sumOverRanks(count, mean, size);
    mean /= count;

    scalarField neutral(source);
    forAll(holes, i)
    {
        const label celli = holes[i];
        psi[celli] = mean;
        diagonal[celli] =
            sign(diagonals[i]) * min(mag(diagonals[i]), size / count);
        neutral[celli] = diagonal[celli] * mean;
    }
    solverPerformance performance =
        inner(interfaceBouCoeffs_, interfaces_)->solve(psi, neutral, cmpt);

    // They follow a closed domain's change of level
    forAll(holes, i)
    {
        psi[holes[i]] =
            values[i] + (fringeSolver::current() ? psi[holes[i]] - mean : 0);
    }
    diagonal.rmap(diagonals, holes);
    return performance;
}

} // namespace Foam::bfecc
