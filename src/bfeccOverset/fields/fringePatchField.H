// SPDX-License-Identifier: GPL-3.0-or-later
// The overset condition, with each field interpolated as fieldPolicy decides.

#pragma once

#include "fringeView.H"
#include "foamCompat.H"
#include "oversetFvPatchField.H"
#include "releaseHabits.H"
#include "solverFields.H"
#include "fieldFiller.H"
#include "stage.H"
#include "solverProfile.H"

namespace Foam::bfecc
{

//- The condition is the one place where every release tells which field it
//  interpolates. It keeps the type name 'overset', so fields are written as
//  they were read, and it acts as stock's on a mesh with a stock stencil.
template<class Type>
class fringePatchField : public oversetFvPatchField<Type>
{
    using stock = oversetFvPatchField<Type>;
    using cellValues = DimensionedField<Type, volMesh>;

    bool isEvaluating_ = false;

public:
    fringePatchField(const fvPatch& patch, const cellValues& cells)
        : stock(patch, cells)
    {
    }

    fringePatchField(
        const fvPatch& patch, const cellValues& cells, const dictionary& dict)
        : stock(patch, cells, dict)
    {
    }

    fringePatchField(
        const fvPatchField<Type>& other,
        const fvPatch& patch,
        const cellValues& cells,
        const fvPatchFieldMapper& mapper)
        : stock(dynamic_cast<const stock&>(other), patch, cells, mapper)
    {
    }

    fringePatchField(const stock& other, const cellValues& cells)
        : stock(other, cells)
    {
    }

    tmp<fvPatchField<Type>> clone() const override
    {
        return fringePatchField::clone(this->internalField());
    }

    tmp<fvPatchField<Type>> clone(const cellValues& cells) const override
    {
        return tmp<fvPatchField<Type>>(new fringePatchField(*this, cells));
    }

    //- From v2212 the condition is coupled and its patch is not, so the patch's points get the value 0. isoAdvector finds and moves the surface by those.
    bool coupled() const override
    {
        static const bool readsPoints =
            profileOf(this->internalField().mesh()).name == "interIsoFoam";
        const word& name = this->internalField().name();
        return stock::coupled()
               && !(
                   readsPoints
                   && (name == solverFields::velocity
                       || solverFields::isPhaseFraction(name)));
    }

    using stock::snGrad;

    tmp<Field<Type>> snGrad() const override
    {
        return tmp<Field<Type>>::New(this->size(), Zero);
    }

    void initEvaluate(const Pstream::commsTypes commsType) override
    {
        const fvMesh& mesh = this->internalField().mesh();
        const fringeView* const stencil = fringeView::find(mesh);
        const bool isSolving = &mesh.lduAddr() != &mesh.fvMesh::lduAddr();
        if (!stencil || isSolving || !this->oversetPatch_.master())
        {
            stock::initEvaluate(commsType);
            return;
        }

        auto& values = const_cast<Field<Type>&>(this->primitiveField());
        const Type* const holeValue = BFECC_HOLE_VALUE;
        if (stencil->part<fieldFiller>().fill(
                this->internalField().name(), values)
            && holeValue)
        {
            forAll(values, celli)
            {
                if (stencil->cellTypes()[celli] == holeCell)
                {
                    values[celli] = *holeValue;
                }
            }
        }
    }

    void updateCoeffs() override
    {
        stock::updateCoeffs();
        if (std::is_same_v<Type, vector> && !isEvaluating_)
        {
            if (stageList* const stages =
                    stageList::find(this->internalField().mesh()))
            {
                stages->run(
                    &stage::beforeEquation, this->internalField().name());
            }
        }
    }

    void evaluate(const Pstream::commsTypes commsType) override
    {
        isEvaluating_ = true;
        stock::evaluate(commsType);
        isEvaluating_ = false;
        stageList* const stages = stageList::find(this->internalField().mesh());
        if constexpr (std::is_same_v<Type, vector>)
        {
            if (stages)
            {
                stages->run(&stage::afterEvaluation, *this);
            }
        }
        else if constexpr (std::is_same_v<Type, scalar>)
        {
            if (stages)
            {
                stages->run(&stage::afterScalarEvaluation, *this);
            }
        }
    }

    using stock::operator+=;
    void operator+=(const Type& shift) override
    {
        stock::operator+=(shift);
        if constexpr (std::is_same_v<Type, scalar>)
        {
            auto* const field =
                dynamic_cast<const volScalarField*>(&this->internalField());
            stageList* const stages =
                stageList::find(this->internalField().mesh());
            if (field && stages && this->oversetPatch_.master())
            {
                stages->run(
                    &stage::afterShift,
                    const_cast<volScalarField&>(*field),
                    shift);
            }
        }
    }
};

} // namespace Foam::bfecc
