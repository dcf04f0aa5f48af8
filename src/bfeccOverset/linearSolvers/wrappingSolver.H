// SPDX-License-Identifier: GPL-3.0-or-later
// A linear solver that adds a term to the matrix, and runs another solver.

#pragma once

#include "lduMatrix.H"

namespace Foam::bfecc
{

//- Context is what the solver needs beyond the matrix
template<class Context>
class wrappingSolver : public lduMatrix::solver
{
    static inline const Context* context_ = nullptr;

protected:
    static const Context& context() { return *context_; }

    //- The controls that select the named solver round an inner one
    static dictionary around(const word& name, const dictionary& inner)
    {
        dictionary wrapped(inner);
        wrapped.set("solver", name);
        wrapped.set("inner", inner);
        return wrapped;
    }

    autoPtr<lduMatrix::solver> inner(
        const FieldField<Field, scalar>& coefficients,
        const lduInterfaceFieldPtrsList& interfaces) const
    {
        return lduMatrix::solver::New(
            fieldName_,
            matrix_,
            coefficients,
            interfaceIntCoeffs_,
            interfaces,
            controlDict_.subDict("inner"));
    }

public:
    //- Null unless a scope is open
    static const Context* current() { return context_; }

    //- OpenFOAM's solver table can pass on nothing but a dictionary, so the
    //  context is set for as long as one of these lives.
    class scope
    {
    public:
        explicit scope(const Context& context) { context_ = &context; }
        scope(const scope&) = delete;
        ~scope() { context_ = nullptr; }
    };

    wrappingSolver(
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
        if (!context_)
        {
            FatalIOErrorInFunction(controls)
                << controls.get<word>("solver")
                << " is not for fvSolution: bfeccOversetFvMesh applies it "
                << "by itself. Choose PBiCGStab." << exit(FatalIOError);
        }
    }
};

} // namespace Foam::bfecc
