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

//- Another preconditioner, on the matrix alone. GAMG cannot coarsen our terms,
//  and distributedDILU would look for their cells on the other side.
class barePreconditioner : public lduMatrix::preconditioner
{
    PBiCGStab bare_;
    autoPtr<lduMatrix::preconditioner> inner_;

public:
    TypeNameNoDebug("bfeccBare");

    barePreconditioner(
        const lduMatrix::solver& outer, const dictionary& controls)
        : lduMatrix::preconditioner(outer),
          bare_(
              outer.fieldName(),
              outer.matrix(),
              outer.interfaceBouCoeffs(),
              outer.interfaceIntCoeffs(),
              withoutTerms(outer.interfaces()),
              controls),
          inner_(
              lduMatrix::preconditioner::New(bare_, controls.subDict("inner")))
    {
    }

    void precondition(
        solveScalarField& result,
        const solveScalarField& residual,
        const direction cmpt) const override
    {
        inner_->precondition(result, residual, cmpt);
    }
};

defineTypeName(barePreconditioner);

// The log shows the name that selects it
const char* const bareMultigridName = "bfeccGAMG";

using addPreconditioner =
    lduMatrix::preconditioner::addasymMatrixConstructorToTable<
        barePreconditioner>;
const addPreconditioner addBarePreconditioner;
const addPreconditioner addBareMultigrid(bareMultigridName);

bool ignoresInterfaces(const word& preconditioner)
{
    // Ours are here too, as a closed domain's controls pass this way twice
    return wordList{
        barePreconditioner::typeName,
        bareMultigridName,
        "DILU",
        "DIC",
        "FDIC",
        "diagonal",
        "none"}
        .found(preconditioner);
}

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

    dictionary inner;
    if (user.get<word>("solver") == "GAMG")
    {
        dictionary multigrid(user);
        multigrid.set("preconditioner", word("GAMG"));
        multigrid.add("nVcycles", 1);
        inner.add("preconditioner", multigrid);
    }
    else if (
        user.found("preconditioner")
        && !ignoresInterfaces(lduMatrix::preconditioner::getName(user)))
    {
        inner.add(user.lookupEntry("preconditioner", keyType::LITERAL));
    }
    if (!inner.empty())
    {
        const bool isMultigrid =
            lduMatrix::preconditioner::getName(inner) == "GAMG";
        dictionary wrapper;
        wrapper.add(
            "preconditioner",
            isMultigrid ? word(bareMultigridName)
                        : barePreconditioner::typeName);
        wrapper.add("inner", inner);
        controls.set("preconditioner", wrapper);
    }
    return controls;
}

} // namespace Foam::bfecc
