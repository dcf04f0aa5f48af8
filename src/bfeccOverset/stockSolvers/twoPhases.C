// SPDX-License-Identifier: GPL-3.0-or-later
// Where the solvers for two phases keep their fractions, density and gravity.

#include "twoPhases.H"
#include "solverFields.H"
#include "uniformDimensionedFields.H"
#include "volFields.H"
#include "solverProfile.H"

namespace Foam::bfecc
{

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
    const auto* g = mesh.time().findObject<uniformDimensionedVectorField>("g");
    g = g ? g : mesh.findObject<uniformDimensionedVectorField>("g");
    if (!fraction || !density || !g)
    {
        return {};
    }

    const auto* height = mesh.findObject<uniformDimensionedScalarField>("hRef");
    const vector& gravity = g->value();
    return twoPhases{
        names,
        *fraction,
        *density,
        gravity,
        height
            ? (gravity & vector(normalised(cmptMag(gravity)))) * height->value()
            : 0};
}

} // namespace Foam::bfecc
