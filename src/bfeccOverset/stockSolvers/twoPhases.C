// SPDX-License-Identifier: GPL-3.0-or-later
// Where the solvers for two phases keep their fractions, density and gravity.

#include "twoPhases.H"
#include "solverFields.H"
#include "uniformDimensionedFields.H"
#include "volFields.H"
#include "solverProfile.H"

namespace Foam::bfecc
{

const vector* findGravity(const fvMesh& mesh)
{
    const auto* g = mesh.time().findObject<uniformDimensionedVectorField>("g");
    g = g ? g : mesh.findObject<uniformDimensionedVectorField>("g");
    return g ? &g->value() : nullptr;
}

scalar referencePotential(const fvMesh& mesh, const vector& gravity)
{
    using number = uniformDimensionedScalarField;
    const word name = "oversetReferencePotential";
    if (const auto* known = mesh.findObject<number>(name))
    {
        return known->value();
    }
    if (const auto* gh =
            mesh.findObject<volScalarField>(solverFields::potential))
    {
        const scalar value =
            gh->empty() ? 0 : (gravity & mesh.cellCentres()[0]) - (*gh)[0];
        return regIOobject::store(
                   new number(
                       IOobject(name, mesh.time().constant(), mesh),
                       dimensionedScalar(name, gh->dimensions(), value)))
            .value();
    }
    const auto* height = mesh.findObject<number>("hRef");
    return height ? (gravity & vector(normalised(cmptMag(gravity))))
                        * height->value()
                  : 0;
}

std::optional<twoPhases> findTwoPhases(const fvMesh& mesh)
{
    if (!profileOf(mesh).hasTwoPhases)
    {
        return {};
    }
    wordList names;
    for (const char* file : {"transportProperties", "thermophysicalProperties"})
    {
        if (const auto* properties = mesh.findObject<IOdictionary>(file))
        {
            properties->readIfPresent("phases", names);
        }
    }
    if (names.size() != 2)
    {
        return {};
    }
    for (word& name : names)
    {
        name = IOobject::groupName("alpha", name);
    }

    const auto* fraction = mesh.findObject<volScalarField>(names[0]);
    const auto* density =
        mesh.findObject<volScalarField>(solverFields::density);
    const vector* const g = findGravity(mesh);
    if (!fraction || !density || !g)
    {
        return {};
    }

    return twoPhases{
        names, *fraction, *density, *g, referencePotential(mesh, *g)};
}

} // namespace Foam::bfecc
