// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that holes have just left a first guess from their own mesh.

#pragma once

#include "fringeView.H"
#include "cellLayer.H"
#include "zeroGradientFvPatchField.H"
#include "mixedFvPatchField.H"

namespace Foam::bfecc
{

//- Those with sound donors need none. But a fast body leaves cells behind that
//  its mesh no longer covers, or that are donors themselves.
class uncoveredCells
{
    const cellLinks& links_;

    //- Inwards from the cells that kept their values; none if none is needed
    std::vector<cellLayer> layers_;

    labelList faces_;

public:
    //- Collective
    explicit uncoveredCells(const fringeView& stencil);

    //- All their faces, and those that other ranks share with theirs, in order
    const labelList& faces() const { return faces_; }

    //- Once the cells have their values, pass them on to open boundaries
    template<class Type>
    void updateOutlets(GeometricField<Type, fvPatchField, volMesh>& field) const
    {
        for (fvPatchField<Type>& patch : field.boundaryFieldRef())
        {
            const auto* mixed =
                dynamic_cast<const mixedFvPatchField<Type>*>(&patch);
            if (!mixed && !isA<zeroGradientFvPatchField<Type>>(patch))
            {
                continue;
            }
            const label start = patch.patch().start();
            for (const label* face =
                     std::lower_bound(faces_.begin(), faces_.end(), start);
                 face != faces_.end() && *face < start + patch.size();
                 ++face)
            {
                if (!mixed || mixed->valueFraction()[*face - start] == 0)
                {
                    patch[*face - start] =
                        field[links_.mesh().faceOwner()[*face]];
                }
            }
        }
    }

    //- Collective
    template<class Type>
    void extrapolate(Field<Type>& values) const
    {
        for (const cellLayer& layer : layers_)
        {
            layer.fill(values);
        }
    }
};

} // namespace Foam::bfecc
