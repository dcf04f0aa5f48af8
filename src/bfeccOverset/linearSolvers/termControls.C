// SPDX-License-Identifier: GPL-3.0-or-later
// Fits the user's linear solver to a matrix that has terms of ours.

#include "termControls.H"
#include "PBiCGStab.H"
#include "matrixTerm.H"

namespace Foam::bfecc
{

namespace
{

lduInterfaceFieldPtrsList withoutTerms(const lduInterfaceFieldPtrsList& all)
{
    lduInterfaceFieldPtrsList kept(all.size());
    forAll(all, i)
    {
        if (all.set(i) && !dynamic_cast<const matrixTerm*>(&all[i]))
        {
            kept.set(i, &all[i]);
        }
    }
    return kept;
}

//- GAMG on the matrix alone: it cannot coarsen our terms
class bareMultigrid : public lduMatrix::preconditioner
{
    PBiCGStab bare_;
    autoPtr<lduMatrix::preconditioner> multigrid_;

public:
    TypeNameNoDebug("bfeccGAMG");

    bareMultigrid(const lduMatrix::solver& outer, const dictionary& controls)
        : lduMatrix::preconditioner(outer),
          bare_(
              outer.fieldName(),
              outer.matrix(),
              outer.interfaceBouCoeffs(),
              outer.interfaceIntCoeffs(),
              withoutTerms(outer.interfaces()),
              controls),
          multigrid_(
              lduMatrix::preconditioner::New(bare_, controls.subDict("inner")))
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

defineTypeName(bareMultigrid);

const lduMatrix::preconditioner::addasymMatrixConstructorToTable<bareMultigrid>
    addBareMultigrid;

} // namespace

word solverForTerms(const dictionary& user)
{
    // GAMG cannot coarsen a term, and PBiCG would need its transpose
    const word chosen = user.get<word>("solver");
    return chosen == "GAMG" || chosen == "PBiCG" ? word("PBiCGStab") : chosen;
}

dictionary controlsForTerms(const dictionary& user)
{
    dictionary controls(user);
    controls.set("solver", solverForTerms(user));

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
        wrapper.add("preconditioner", bareMultigrid::typeName);
        wrapper.add("inner", inner);
        controls.set("preconditioner", wrapper);
    }
    return controls;
}

} // namespace Foam::bfecc
