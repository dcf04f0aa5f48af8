// SPDX-License-Identifier: GPL-3.0-or-later
// A linear term that is added to each product with a matrix.

#pragma once

#include "foamCompat.H"
#include "lduInterfaceField.H"

#include <utility>

namespace Foam::bfecc
{

//- It joins no cells, and no solver can take it for a link between ranks
class facelessInterface : public lduInterface
{
    static tmp<labelField> nothing() { return tmp<labelField>::New(); }

public:
    const labelUList& faceCells() const override { return labelUList::null(); }

    tmp<labelField> interfaceInternalField(const labelUList&) const override
    {
        return nothing();
    }

    //- Later releases have this too
    tmp<labelField> interfaceInternalField(
        const labelUList&, const labelUList&) const
    {
        return nothing();
    }

    tmp<labelField> internalFieldTransfer(
        const Pstream::commsTypes, const labelUList&) const override
    {
        return nothing();
    }
};

//- OpenFOAM's solvers take it for an interface, and so need no change
class matrixTerm : public lduInterfaceField
{
    //- A solver that polls its interfaces may ask for one update twice
    mutable bool pending_ = false;

    static const lduInterface& faceless()
    {
        static const facelessInterface none;
        return none;
    }

    //- Collective. Work the term out for these values.
    virtual void evaluate(const scalarField& psi) const = 0;

    //- Add the term as last evaluated, times a sign
    virtual void addTo(scalarField& rows, scalar sign) const = 0;

public:
    matrixTerm()
        : lduInterfaceField(faceless())
    {
    }

    void initInterfaceMatrixUpdate(
        solveScalarField&,
        const bool,
        BFECC_INTERFACE_ADDRESSING const solveScalarField& psi,
        const scalarField&,
        const direction,
        const Pstream::commsTypes) const final
    {
        evaluate(psi);
        pending_ = true;
    }

    void updateInterfaceMatrix(
        solveScalarField& result,
        const bool adds,
        BFECC_INTERFACE_ADDRESSING const solveScalarField&,
        const scalarField&,
        const direction,
        const Pstream::commsTypes) const final
    {
        if (std::exchange(pending_, false))
        {
            addTo(result, adds ? 1 : -1);
        }
    }
};

} // namespace Foam::bfecc
