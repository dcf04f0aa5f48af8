// SPDX-License-Identifier: GPL-3.0-or-later
// The file of a cell field, in any format, collated included.

#include "storedField.H"

#include "inputError.H"

#include "dictionary.H"
#include "primitiveFields.H"

namespace
{

using namespace Foam;
using convergence::fieldComponent;

template<class Type>
void appendValues(
    const std::string& name,
    const dictionary& entries,
    const char* key,
    label size,
    std::vector<fieldComponent>& components)
{
    const Field<Type> field(key, entries, size);
    components.resize(pTraits<Type>::nComponents);
    for (direction i = 0; i < pTraits<Type>::nComponents; ++i)
    {
        components[i].name = name + pTraits<Type>::componentNames[i];
        for (const Type& value : field)
        {
            components[i].values.push_back(component(value, i));
        }
    }
}

const std::map<std::string, decltype(&appendValues<scalar>)> fieldReaders{
    {"volScalarField", appendValues<scalar>},
    {"volVectorField", appendValues<vector>},
    {"volSphericalTensorField", appendValues<sphericalTensor>},
    {"volSymmTensorField", appendValues<symmTensor>},
    {"volTensorField", appendValues<tensor>}};

} // namespace

convergence::storedField::storedField(
    const std::string& name,
    const std::string& time,
    const objectRegistry& mesh)
    : regIOobject(IOobject(
        word(name),
        fileName(time),
        mesh,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false))
{
}

bool convergence::storedField::isCellField(const std::string& className)
{
    return fieldReaders.count(className) > 0;
}

void convergence::storedField::append(
    const dictionary& entries,
    const char* key,
    label size,
    std::vector<fieldComponent>& components) const
{
    if (!isCellField(headerClassName()))
    {
        throw inputError(
            objectPath().c_str(),
            " is a ",
            headerClassName().c_str(),
            ", not a cell field.");
    }
    fieldReaders.at(headerClassName())(name(), entries, key, size, components);
}
