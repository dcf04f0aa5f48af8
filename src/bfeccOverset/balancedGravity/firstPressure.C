// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a fresh start the pressure of the fluids at rest.

#include "firstPressure.H"
#include "gaussGrad.H"
#include "linear.H"
#include "solverFields.H"
#include "uniformDimensionedFields.H"
#include "volFields.H"
#include "surfaceLevels.H"

namespace Foam::bfecc
{

void settleFirstPressure(const fvMesh& mesh)
{
    auto* solved =
        mesh.getObjectPtr<volScalarField>(solverFields::buoyantPressure);
    const auto* rho = mesh.findObject<volScalarField>(solverFields::density);
    const auto* gh = mesh.findObject<volScalarField>("gh");
    const auto* g = mesh.time().findObject<uniformDimensionedVectorField>("g");
    auto* p = mesh.getObjectPtr<volScalarField>("p");
    if (!solved || !rho || !gh || !g || !p
        || mesh.foundObject<regIOobject>("thermophysicalProperties")
        || gMax(solved->primitiveField()) > gMin(solved->primitiveField()))
    {
        return;
    }

    const scalarField jumps(
        mesh.V().field()
        * (g->value()
           & fv::gaussGrad<scalar>::gradf(
                 linearInterpolate(*rho), "surfaceSlope")()
                 .primitiveField()));
    const scalar lightest = gMin(rho->primitiveField());
    if (gMax(rho->primitiveField()) == lightest || gSum(jumps) <= 0)
    {
        return;
    }
    const fringeView* const fringe = fringeView::find(mesh);
    const auto* levels = fringe ? fringe->findPart<surfaceLevels>() : nullptr;
    const auto level = levels ? levels->overall() : std::nullopt;
    const scalar atSurface =
        level ? -mag(g->value()) * *level - referencePotential(mesh, g->value())
              : gSum(jumps * gh->primitiveField()) / gSum(jumps);
    for (volScalarField* field : {solved, p})
    {
        field->primitiveFieldRef() -=
            atSurface * (rho->primitiveField() - lightest);
        for (fvPatchScalarField& patch : field->boundaryFieldRef())
        {
            if (field == p || !patch.fixesValue())
            {
                patch
                    == patch
                           - atSurface*(
                               rho->boundaryField()[patch.patch().index()]
                               - lightest);
            }
        }
    }
}

} // namespace Foam::bfecc
