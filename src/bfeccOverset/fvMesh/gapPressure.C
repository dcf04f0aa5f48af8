// SPDX-License-Identifier: GPL-3.0-or-later
// Suits a pressure equation to narrow and closed gaps.

#include "gapPressure.H"
#include "faceFields.H"
#include "fringeFields.H"
#include "pressureEquation.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

std::vector<scalar> gapPressure::wallFluxes(
    const fvScalarMatrix& equation) const
{
    const fvMesh& mesh = stencil_.mesh();
    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    const auto velocities = stencil_.walls().atFaces(
        mesh.lookupObject<volVectorField>(solverFields::velocity));
    std::vector<scalar> fluxes(faces.size());
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        // Along a slip wall the fluid must not pass through the steps
        fluxes[i] =
            velocities[i].beside(Zero) & mesh.faceAreas()[faces[i].face];
        if (predictsRelativeFlux(equation))
        {
            fluxes[i] -= meshFlux(mesh, faces[i].face);
        }
    }
    if (equation.dimensions() == dimMass / dimTime)
    {
        const auto densities = stencil_.walls().atFaces(
            mesh.lookupObject<volScalarField>(solverFields::density));
        for (std::size_t i = 0; i < faces.size(); ++i)
        {
            fluxes[i] *= densities[i].value;
        }
    }
    return fluxes;
}

void gapPressure::closeFaces(fvScalarMatrix& equation, scalar diagonalSign)
{
    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    const auto walls = stencil_.walls().atFaces(equation.psi());
    auto* predicted = stencil_.mesh().getObjectPtr<surfaceScalarField>(
        solverFields::predictedFlux);
    const std::vector<scalar> fluxes =
        predicted ? wallFluxes(equation) : std::vector<scalar>();
    auto& correction = equation.faceFluxCorrectionPtr();

    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        const label celli = faces[i].cell;
        if (walls[i].fixed > 0)
        {
            if (celli >= 0)
            {
                outlets_.add(equation, faces[i], walls[i], 1);
            }
            continue;
        }

        const faceLink<scalar> link(equation, faces[i].face);
        link.remove(celli);
        scalar added = correction ? std::exchange(link.in(*correction), 0) : 0;
        if (predicted)
        {
            added +=
                diagonalSign
                * (std::exchange(link.in(*predicted), fluxes[i]) - fluxes[i]);
        }
        if (celli >= 0)
        {
            equation.source()[celli] += link.isOwner(celli) ? added : -added;
        }
    }
}

std::optional<referencePin> gapPressure::beforeSolve(fvScalarMatrix& equation)
{
    const std::optional<referencePin> pin = findPin(equation);
    outlets_ = {};
    if (!stencil_.gaps().nGhosts)
    {
        pockets_.clear();
        return pin;
    }
    const scalarField sizes(equation.D());
    closeFaces(equation, sign(gSum(sizes)));
    return pockets_.beforeSolve(equation, sizes, pin);
}

void gapPressure::afterSolve(fvScalarMatrix& equation)
{
    if (!stencil_.gaps().nGhosts && !stencil_.gaps().nDry)
    {
        return;
    }
    outlets_.restore();
    auto& pressure = const_cast<volScalarField&>(equation.psi());
    scalarField& values = pressure.primitiveFieldRef();
    const scalarField solved(values);
    pockets_.afterSolve(values);
    stencil_.walls().fill(pressure.name(), values);

    // Evaluating all patches would fill the acceptors again, and spoil the flux
    for (fvPatchScalarField& patch : pressure.boundaryFieldRef())
    {
        const labelUList& cells = patch.patch().faceCells();
        for (label i = 0;
             !patch.fixesValue() && !patch.patch().patch().coupled()
             && i < patch.size();
             ++i)
        {
            patch[i] += values[cells[i]] - solved[cells[i]];
        }
    }
    tellOtherRanks(pressure);
}

} // namespace Foam::bfecc
