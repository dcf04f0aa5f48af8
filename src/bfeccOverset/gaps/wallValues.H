// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that stand in for a wall the conditions of that wall.

#pragma once

#include "cellLayer.H"
#include "gapCells.H"
#include "mapDistribute.H"
#include "mixedFvPatchField.H"
#include "fixedValueFvPatchField.H"
#include "solverFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

//- A boundary condition, as a mix of a fixed value and no gradient
template<class Type>
struct wallCondition
{
    Type value = Zero;
    scalar fixed = 0;

    Type beside(const Type& inFluid) const
    {
        return fixed * value + (1 - fixed) * inFluid;
    }
};

//- A field's value on a boundary face of the mesh
template<class Type, template<class> class PatchField, class GeoMesh>
const Type& onBoundary(
    const GeometricField<Type, PatchField, GeoMesh>& field, label facei)
{
    const polyBoundaryMesh& patches = field.mesh().boundaryMesh();
    const polyPatch& patch = patches[patches.whichPatch(facei)];
    return field.boundaryField()[patch.index()][patch.whichFace(facei)];
}

class wallValues
{
    template<class Type>
    using field = GeometricField<Type, fvPatchField, volMesh>;

    const fvMesh& mesh_;
    const gapCells* gaps_ = nullptr;

    //- From the boundary faces to the ghosts, the wall faces and the film
    autoPtr<mapDistribute> sourceMap_;
    labelList sourceSlots_;

    autoPtr<mapDistribute> shoreMap_;
    labelList shoreSlots_;

    //- The holes beside a ghost or a dry cell
    cellLayer halo_;

    //- Collective. In the order of the slots.
    template<class Type>
    std::vector<wallCondition<Type>> conditions(const field<Type>& of) const
    {
        List<Type> values(mesh_.nBoundaryFaces(), Zero);
        scalarList fixed(mesh_.nBoundaryFaces(), Zero);
        for (const fvPatchField<Type>& patch : of.boundaryField())
        {
            const auto* mixed =
                dynamic_cast<const mixedFvPatchField<Type>*>(&patch);
            const bool isFixed = isA<fixedValueFvPatchField<Type>>(patch);
            const label offset = patch.patch().patch().offset();
            forAll(patch, i)
            {
                values[offset + i] = patch[i];
                fixed[offset + i] = mixed ? mixed->valueFraction()[i] : isFixed;
            }
        }
        sourceMap_->distribute(values);
        sourceMap_->distribute(fixed);

        std::vector<wallCondition<Type>> result(sourceSlots_.size());
        forAll(sourceSlots_, i)
        {
            if (const label slot = sourceSlots_[i]; slot >= 0)
            {
                result[i] = {values[slot], fixed[slot]};
            }
        }
        return result;
    }

public:
    explicit wallValues(const fvMesh& mesh)
        : mesh_(mesh)
    {
    }

    //- Collective. The cells must last until the next call.
    void reset(
        const cellLinks& links,
        const gapCells& gaps,
        const labelUList& cellTypes);

    //- Collective. One for each wall face, and then for each face of the film.
    //  There must be ghosts on some rank.
    template<class Type>
    std::vector<wallCondition<Type>> atFaces(const field<Type>& of) const
    {
        std::vector<wallCondition<Type>> all = conditions(of);
        all.erase(all.begin(), all.begin() + gaps_->ghosts.size());
        return all;
    }

    //- Collective. For each wall face, what a list by boundary face has at its source;
    //  the blank where it has none.
    template<class T>
    List<T> atSources(List<T> byBoundaryFace, const T& blank) const
    {
        sourceMap_->distribute(byBoundaryFace);
        List<T> result(label(gaps_->faces.size()));
        forAll(result, i)
        {
            const label slot = sourceSlots_[gaps_->ghosts.size() + i];
            result[i] = slot < 0 ? blank : byBoundaryFace[slot];
        }
        return result;
    }

    //- Collective. Call once a field's acceptors are filled, which gives each
    //  ghost the mean of its neighbours. Only the velocity and the pressure
    //  need more.
    template<class Type>
    void fill(const word& name, Field<Type>& values) const
    {
        const bool isFlow =
            name == solverFields::velocity || solverFields::isPressure(name);
        if (const auto* of = sourceMap_ && isFlow
                                 ? mesh_.findObject<field<Type>>(name)
                                 : nullptr)
        {
            const std::vector<wallCondition<Type>> walls = conditions(*of);
            for (std::size_t i = 0; i < gaps_->ghosts.size(); ++i)
            {
                Type& value = values[gaps_->ghosts[i].cell];
                value = walls[i].beside(value);
            }
        }
        fillDry(name, values);
    }

    //- Collective. Forces are read from dry cells too. They get the pressure
    //  of the shore, and the velocity of their wall, which then feels no shear.
    void fillDry(const word& name, scalarField& values) const;
    void fillDry(const word& name, vectorField& values) const;
    template<class Type>
    void fillDry(const word&, Field<Type>&) const
    {
    }
};

} // namespace Foam::bfecc
