// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM select fringePatchField for the type 'overset'.

#include "patchFieldChoice.H"
#include "fringePatchField.H"
#include "tableSwap.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

template<class Type>
struct conditionSwaps
{
    using base = fvPatchField<Type>;
    using cells = const DimensionedField<Type, volMesh>&;

    template<class... Arguments>
    static tmp<base> make(Arguments... arguments)
    {
        return tmp<base>(new fringePatchField<Type>(arguments...));
    }

    const word& type = oversetFvPatch::typeName;
    tableSwap<&base::patchConstructorTablePtr_, &make<const fvPatch&, cells>>
        plain{type};
    tableSwap<
        &base::dictionaryConstructorTablePtr_,
        &make<const fvPatch&, cells, const dictionary&>>
        read{type};
    tableSwap<
        &base::patchMapperConstructorTablePtr_,
        &make<const base&, const fvPatch&, cells, const fvPatchFieldMapper&>>
        mapped{type};
};

template<class... Types>
using swapsFor = std::tuple<conditionSwaps<Types>...>;

} // namespace

patchFieldChoice::patchFieldChoice()
    : swaps_(std::make_shared<
             swapsFor<scalar, vector, sphericalTensor, symmTensor, tensor>>())
{
}

} // namespace Foam::bfecc
