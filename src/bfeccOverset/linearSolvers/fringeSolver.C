// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a closed domain's pressure equation with a free offset at the fringe.

#include "fringeSolver.H"
#include "exchange.H"
#include "matrixTerm.H"
#include "oversetZones.H"
#include "termControls.H"

namespace Foam::bfecc
{

namespace
{

//- Adds the offset to the acceptors' rows, and takes the pin off the matrix.
//  The matrix itself stays pinned, so that preconditioners see it regular.
class fringeTerm : public matrixTerm
{
    const closedDomain& domain_;
    const scalarField& diagonal_;
    const scalar nAcceptors_;
    mutable scalar mean_ = 0;
    mutable scalar atReference_ = 0;

    void evaluate(const scalarField& psi) const override
    {
        mean_ = acceptorMean(psi);
        atReference_ =
            domain_.referenceCell < 0 ? 0 : psi[domain_.referenceCell];
    }

    void addTo(scalarField& rows, scalar sign) const override
    {
        add(rows, sign * mean_, sign * atReference_);
    }

public:
    fringeTerm(const closedDomain& domain, const scalarField& diagonal)
        : domain_(domain),
          diagonal_(diagonal),
          nAcceptors_(globalSum(domain.acceptors.size()))
    {
    }

    scalar acceptorMean(const scalarField& psi) const
    {
        scalar sum = 0;
        for (const label celli : domain_.acceptors)
        {
            sum += psi[celli];
        }
        return returnReduce(sum, sumOp<scalar>()) / nAcceptors_;
    }

    void add(scalarField& rows, scalar offset, scalar referenceValue) const
    {
        for (const label celli : domain_.acceptors)
        {
            rows[celli] += domain_.shares[celli] * diagonal_[celli] * offset;
        }
        const label cell = domain_.referenceCell;
        if (cell >= 0 && domain_.cellTypes[cell] != holeCell)
        {
            rows[cell] -=
                (1 - domain_.shares[cell]) * domain_.pin * referenceValue;
        }
    }
};

} // namespace

defineTypeNameAndDebug(fringeSolver, 0);

static const lduMatrix::solver::addasymMatrixConstructorToTable<fringeSolver>
    addFringeSolver;

dictionary fringeSolver::wrap(const dictionary& controls)
{
    return around(typeName, controlsForTerms(controls));
}

void fringeSolver::shift(scalarField& psi, scalar inHoles, scalar elsewhere)
{
    forAll(psi, celli)
    {
        psi[celli] +=
            context().cellTypes[celli] == holeCell ? inHoles : elsewhere;
    }
}

solverPerformance fringeSolver::solve(
    scalarField& psi, const scalarField& source, direction cmpt) const
{
    const closedDomain& domain = context();
    const fringeTerm term(domain, matrix_.diag());
    lduInterfaceFieldPtrsList extended(interfaces_);
    extended.set(domain.patch, &term);

    // The reference cell sets the pressure's level and nothing else. While it
    // is a hole, the acceptors hold the level where it is.
    const label cell = domain.referenceCell;
    const bool isHere = cell >= 0 && domain.cellTypes[cell] != holeCell;
    const bool hasReference = returnReduce(isHere, orOp<bool>());
    const auto level = [&]
    {
        return hasReference
                   ? returnReduce(isHere ? psi[cell] : 0, sumOp<scalar>())
                   : term.acceptorMean(psi);
    };
    const scalar before = level();
    const scalar after = hasReference ? domain.referenceValue : before;

    // The holes lose the level too, or it would swamp the residual's scale
    scalarField unpinned(source);
    term.add(unpinned, 0, domain.referenceValue);
    forAll(unpinned, celli)
    {
        if (domain.cellTypes[celli] == holeCell)
        {
            unpinned[celli] -= matrix_.diag()[celli] * before;
        }
    }

    // Start from the last offset, which the pressure itself does not keep
    for (const label celli : domain.acceptors)
    {
        psi[celli] -= domain.shares[celli] * domain.offset;
    }
    shift(psi, -before, domain.offset - term.acceptorMean(psi));

    solverPerformance performance =
        inner(interfaceBouCoeffs_, extended)->solve(psi, unpinned, cmpt);
    domain.offset = term.acceptorMean(psi);
    shift(psi, after, after - level());
    return performance;
}

} // namespace Foam::bfecc
