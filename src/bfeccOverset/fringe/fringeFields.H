// SPDX-License-Identifier: GPL-3.0-or-later
// Visits the cell fields that the zones share.

#pragma once

#include "fringeView.H"
#include "processorFvPatch.H"
#include "solverFields.H"

namespace Foam::bfecc
{

template<class Type>
using cellField = GeometricField<Type, fvPatchField, volMesh>;

//- Call visit(field, treatment) for the cell fields that have a fringe
template<class Type, class Visit>
void forEachOfType(const fringeView& stencil, const Visit& visit)
{
    const fvMesh& mesh = stencil.mesh();
    for (const word& name : mesh.sortedNames<cellField<Type>>())
    {
        const treatment kind = stencil.policy().of(name);
        if (!solverFields::isOldLevel(name) && kind != treatment::untouched)
        {
            visit(mesh.lookupObjectRef<cellField<Type>>(name), kind);
        }
    }
}

template<class Visit>
void forEachField(const fringeView& stencil, const Visit& visit)
{
    forEachOfType<scalar>(stencil, visit);
    forEachOfType<vector>(stencil, visit);
    forEachOfType<sphericalTensor>(stencil, visit);
    forEachOfType<symmTensor>(stencil, visit);
    forEachOfType<tensor>(stencil, visit);
}

//- Collective. Other ranks must see new values, as neighbours on this one do.
template<class Type>
void tellOtherRanks(cellField<Type>& field)
{
    const auto forProcessors = [&](const auto& act)
    {
        for (fvPatchField<Type>& patch : field.boundaryFieldRef())
        {
            if (isA<processorFvPatch>(patch.patch()))
            {
                act(patch);
            }
        }
    };
    constexpr auto atOnce = Pstream::commsTypes::nonBlocking;
    const label nBefore = Pstream::nRequests();
    forProcessors([](auto& patch) { patch.initEvaluate(atOnce); });
    if (Pstream::parRun())
    {
        Pstream::waitRequests(nBefore);
    }
    forProcessors([](auto& patch) { patch.evaluate(atOnce); });
}

} // namespace Foam::bfecc
