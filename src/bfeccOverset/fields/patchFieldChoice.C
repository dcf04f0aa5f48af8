// SPDX-License-Identifier: GPL-3.0-or-later
// Has OpenFOAM select fringePatchField for the type 'overset'.

#include "patchFieldChoice.H"
#include "fringePatchField.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

label nChoices = 0;

template<class Type, class... Arguments>
tmp<fvPatchField<Type>> make(Arguments... arguments)
{
    return tmp<fvPatchField<Type>>(new fringePatchField<Type>(arguments...));
}

//- Puts ours in and keeps stock's, or the other way round
template<class Type>
void swapConstructors()
{
    using base = fvPatchField<Type>;
    using cells = const DimensionedField<Type, volMesh>&;
    static auto plain = &make<Type, const fvPatch&, cells>;
    static auto read = &make<Type, const fvPatch&, cells, const dictionary&>;

    const word& type = oversetFvPatch::typeName;
    std::swap(plain, (*base::patchConstructorTablePtr_)[type]);
    std::swap(read, (*base::dictionaryConstructorTablePtr_)[type]);
}

void swapAllConstructors()
{
    swapConstructors<scalar>();
    swapConstructors<vector>();
    swapConstructors<sphericalTensor>();
    swapConstructors<symmTensor>();
    swapConstructors<tensor>();
}

} // namespace

patchFieldChoice::patchFieldChoice()
{
    if (!nChoices++)
    {
        swapAllConstructors();
    }
}

patchFieldChoice::~patchFieldChoice()
{
    if (!--nChoices)
    {
        swapAllConstructors();
    }
}

} // namespace Foam::bfecc
