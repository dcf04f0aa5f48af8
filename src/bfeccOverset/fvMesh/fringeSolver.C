// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a closed domain's pressure equation with a free offset at the fringe.

#include "fringeSolver.H"
#include "PBiCGStab.H"
#include "exchange.H"
#include "foamCompat.H"
#include "lduPrimitiveProcessorInterface.H"
#include "oversetZones.H"

namespace Foam::bfecc
{

namespace
{

//- Adds the offset to the acceptors' rows, and takes the pin off the matrix.
//  The matrix itself stays pinned, so that preconditioners see it regular.
class fringeTerm : public lduInterfaceField
{
    const closedDomain& domain_;
    const scalarField& diagonal_;
    const scalar nAcceptors_;
    mutable scalar mean_ = 0;
    mutable bool pending_ = false;

public:
    fringeTerm(
        const lduInterface& faceless,
        const closedDomain& domain,
        const scalarField& diagonal)
        : lduInterfaceField(faceless),
          domain_(domain),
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

    void initInterfaceMatrixUpdate(
        solveScalarField&,
        const bool,
        BFECC_INTERFACE_ADDRESSING const solveScalarField& psi,
        const scalarField&,
        const direction,
        const Pstream::commsTypes) const override
    {
        mean_ = acceptorMean(psi);
        pending_ = true;
    }

    void updateInterfaceMatrix(
        solveScalarField& result,
        const bool adds,
        BFECC_INTERFACE_ADDRESSING const solveScalarField& psi,
        const scalarField&,
        const direction,
        const Pstream::commsTypes) const override
    {
        if (std::exchange(pending_, false))
        {
            const scalar sign = adds ? 1 : -1;
            const label cell = domain_.referenceCell;
            add(result, sign * mean_, cell < 0 ? 0 : sign * psi[cell]);
        }
    }
};

//- GAMG on the pinned matrix alone: it cannot coarsen the fringe term
class pinnedMultigrid : public lduMatrix::preconditioner
{
    PBiCGStab pinned_;
    autoPtr<lduMatrix::preconditioner> multigrid_;

public:
    TypeNameNoDebug("bfeccGAMG");

    //- The matrix's own interfaces, during a solve
    static inline const lduInterfaceFieldPtrsList* interfaces = nullptr;

    pinnedMultigrid(const lduMatrix::solver& outer, const dictionary& controls)
        : lduMatrix::preconditioner(outer),
          pinned_(
              outer.fieldName(),
              outer.matrix(),
              outer.interfaceBouCoeffs(),
              outer.interfaceIntCoeffs(),
              *interfaces,
              controls),
          multigrid_(lduMatrix::preconditioner::New(
              pinned_, controls.subDict("inner")))
    {
    }

    void precondition(
        solveScalarField& result,
        const solveScalarField& residual,
        const direction cmpt) const override
    {
        multigrid_->precondition(result, residual, cmpt);
    }
};

defineTypeName(pinnedMultigrid);

const lduMatrix::preconditioner::addasymMatrixConstructorToTable<
    pinnedMultigrid>
    addPinnedMultigrid;

dictionary innerControls(const dictionary& user)
{
    dictionary controls(user);
    controls.set("solver", fringeSolver::innerSolver(user));

    dictionary multigrid;
    if (user.get<word>("solver") == "GAMG")
    {
        multigrid = user;
        multigrid.set("preconditioner", word("GAMG"));
        multigrid.add("nVcycles", 1);
    }
    else if (
        user.isDict("preconditioner")
        && lduMatrix::preconditioner::getName(user) == "GAMG")
    {
        multigrid = user.subDict("preconditioner");
    }
    if (!multigrid.empty())
    {
        dictionary inner, wrapper;
        inner.add("preconditioner", multigrid);
        wrapper.add("preconditioner", pinnedMultigrid::typeName);
        wrapper.add("inner", inner);
        controls.set("preconditioner", wrapper);
    }
    return controls;
}

} // namespace

defineTypeNameAndDebug(fringeSolver, 0);

static const lduMatrix::solver::addasymMatrixConstructorToTable<fringeSolver>
    addFringeSolver;

fringeSolver::fringeSolver(
    const word& fieldName,
    const lduMatrix& matrix,
    const FieldField<Field, scalar>& interfaceBouCoeffs,
    const FieldField<Field, scalar>& interfaceIntCoeffs,
    const lduInterfaceFieldPtrsList& interfaces,
    const dictionary& controls)
    : lduMatrix::solver(
        fieldName,
        matrix,
        interfaceBouCoeffs,
        interfaceIntCoeffs,
        interfaces,
        controls)
{
    if (!domain_)
    {
        FatalIOErrorInFunction(controls)
            << typeName
            << " is not for fvSolution: bfeccOversetFvMesh applies it "
            << "by itself. Choose PBiCGStab." << exit(FatalIOError);
    }
}

word fringeSolver::innerSolver(const dictionary& controls)
{
    // GAMG cannot coarsen the fringe term, and PBiCG would need its transpose
    const word chosen = controls.get<word>("solver");
    return chosen == "GAMG" || chosen == "PBiCG" ? word("PBiCGStab") : chosen;
}

dictionary fringeSolver::wrap(const dictionary& controls)
{
    dictionary wrapped(controls);
    wrapped.set("solver", typeName);
    wrapped.set("inner", innerControls(controls));
    return wrapped;
}

void fringeSolver::shift(scalarField& psi, scalar amount)
{
    forAll(psi, celli)
    {
        psi[celli] += domain_->cellTypes[celli] == holeCell ? 0 : amount;
    }
}

solverPerformance fringeSolver::solve(
    scalarField& psi, const scalarField& source, direction cmpt) const
{
    const closedDomain& domain = *domain_;
    const lduPrimitiveProcessorInterface faceless(
        labelList(), 0, 0, tensorField(), 0);
    const fringeTerm term(faceless, domain, matrix_.diag());
    lduInterfaceFieldPtrsList extended(interfaces_);
    extended.set(domain.patch, &term);

    scalarField unpinned(source);
    term.add(unpinned, 0, domain.referenceValue);

    // Start from the last offset, which the pressure itself does not keep
    for (const label celli : domain.acceptors)
    {
        psi[celli] -= domain.shares[celli] * domain.offset;
    }
    shift(psi, domain.offset - term.acceptorMean(psi));

    pinnedMultigrid::interfaces = &interfaces_;
    solverPerformance performance = lduMatrix::solver::New(
                                        fieldName_,
                                        matrix_,
                                        interfaceBouCoeffs_,
                                        interfaceIntCoeffs_,
                                        extended,
                                        controlDict_.subDict("inner"))
                                        ->solve(psi, unpinned, cmpt);
    domain.offset = term.acceptorMean(psi);

    // The reference cell now sets the pressure's level and nothing else
    const label cell = domain.referenceCell;
    const bool hasLevel = cell >= 0 && domain.cellTypes[cell] != holeCell;
    shift(
        psi,
        returnReduce(
            hasLevel ? domain.referenceValue - psi[cell] : 0, sumOp<scalar>()));
    return performance;
}

} // namespace Foam::bfecc
