// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a field its values at the acceptors, as fieldPolicy has decided.

#pragma once

#include "fieldPolicy.H"
#include "pressureGradient.H"
#include "commonMobility.H"

namespace Foam::bfecc
{

class fringeView;

class fieldFiller
{
    const fringeView& stencil_;
    fieldPolicy& policy_;
    mutable pressureGradient gradient_;

    //- Of the last A(U): each cell's own 1/A; and for each row, the weights that
    //  kept 1/A positive and the value that they gave
    mutable scalarField inverse_;
    mutable List<scalarList> inverseWeights_;
    mutable scalarField inverseAtAcceptors_;
    mutable label inverseRevision_ = -1;

    //- And the factors by which 1/A was raised in the overlap, if any
    mutable commonMobility mobility_{stencil_};
    mutable scalarField factors_;

    bool velocityWaits_ = false;

    bool hasInverse() const;

    // All of these are collective
    List<scalarList> positiveWeights(const scalarField& values) const;
    void fillPositive(scalarField& values) const;
    void fillDiagonal(scalarField& diagonal) const;
    void fillOffDiagonal(vectorField& offDiagonal) const;
    void fillNeighbourSum(scalarField& sums) const;

    //- False if the treatment asks for nothing special in this type of field
    bool fillSpecially(treatment kind, scalarField& values) const;
    bool fillSpecially(treatment kind, vectorField& values) const;
    template<class Type>
    bool fillSpecially(treatment, Field<Type>&) const
    {
        return false;
    }

    //- On the field's own rows, where it has any
    template<class Type>
    void fillPlainly(const word& name, Field<Type>& values) const;

public:
    explicit fieldFiller(const fringeView& stencil);

    const fieldPolicy& policy() const { return policy_; }
    fieldPolicy& policy() { return policy_; }

    //- OpenFOAM evaluates U as soon as the mesh has moved, when the cells just
    //  uncovered still hold a hole's values. Have it wait, or no longer.
    void holdVelocity(bool waits) { velocityWaits_ = waits; }

    //- Collective, for the five types of cell field. False if it leaves the
    //  field alone.
    template<class Type>
    bool fill(const word& name, Field<Type>& values) const;

    //- Collective. The same for any treatment but untouched, and for any time
    //  level of the field, if it is named.
    template<class Type>
    void fill(
        treatment kind,
        Field<Type>& values,
        const word& name = word::null) const;
};

} // namespace Foam::bfecc
