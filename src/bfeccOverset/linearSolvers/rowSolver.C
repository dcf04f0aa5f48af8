// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a matrix whose acceptors' donors are kept beside it, not in it.

#include "rowSolver.H"
#include "matrixTerm.H"

namespace Foam::bfecc
{

namespace
{

//- Takes the donors' weighted sum off each acceptor's row
class donorTerm : public matrixTerm
{
    const scaledRows& fringe_;
    mutable scalarField sums_;

    void evaluate(const scalarField& psi) const override
    {
        sums_ = fringe_.rows.sums(
            psi,
            [this](label row) -> const scalarList&
            { return fringe_.weightsOf(row); });
    }

    void addTo(scalarField& rows, scalar sign) const override
    {
        forAll(sums_, row)
        {
            rows[fringe_.acceptors[row]] -=
                sign * fringe_.scales[row] * sums_[row];
        }
    }

public:
    explicit donorTerm(const scaledRows& fringe)
        : fringe_(fringe)
    {
    }
};

} // namespace

defineTypeNameAndDebug(rowSolver, 0);

static const lduMatrix::solver::addasymMatrixConstructorToTable<rowSolver>
    addRowSolver;

bool rowSolver::serves(const dictionary& user)
{
    const word chosen = user.get<word>("solver");
    return user.getOrDefault<word>("type", "segregated") == "segregated"
           && wordList{"PBiCGStab", "PBiCG", "GAMG", "smoothSolver"}.found(
               chosen);
}

dictionary rowSolver::wrap(const dictionary& inner)
{
    return around(typeName, inner);
}

solverPerformance rowSolver::solve(
    scalarField& psi, const scalarField& source, direction cmpt) const
{
    const scaledRows& fringe = context();

    // Our caller has added the boundaries' part, and takes both off again
    auto& diagonal = const_cast<scalarField&>(matrix_.diag());
    forAll(fringe.acceptors, row)
    {
        diagonal[fringe.acceptors[row]] += fringe.scales[row];
    }

    const label patch = interfaces_.size();
    const donorTerm term(fringe);
    lduInterfaceFieldPtrsList interfaces(interfaces_);
    interfaces.resize(patch + 1);
    interfaces.set(patch, &term);
    FieldField<Field, scalar> coefficients(interfaceBouCoeffs_);
    coefficients.resize(patch + 1);
    coefficients.set(patch, new scalarField(fringe.scales));

    if (fringe.own.offsets.empty())
    {
        return inner(coefficients, interfaces)->solve(psi, source, cmpt);
    }
    scalarField withOffsets(source);
    forAll(fringe.own.offsets, row)
    {
        withOffsets[fringe.acceptors[row]] +=
            fringe.scales[row] * fringe.own.offsets[row];
    }
    return inner(coefficients, interfaces)->solve(psi, withOffsets, cmpt);
}

} // namespace Foam::bfecc
