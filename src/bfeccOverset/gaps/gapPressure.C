// SPDX-License-Identifier: GPL-3.0-or-later
// Suits a pressure equation to narrow and closed gaps.

#include "gapPressure.H"
#include "faceFields.H"
#include "filmFluxes.H"
#include "fringeFields.H"
#include "pressureEquation.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

surfaceScalarField* gapPressure::predictedFlux() const
{
    return stencil_.mesh().getObjectPtr<surfaceScalarField>(
        solverFields::predictedFlux);
}

std::vector<scalar> gapPressure::wallFluxes(
    const fvScalarMatrix& equation) const
{
    const fvMesh& mesh = stencil_.mesh();
    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    const auto& velocity =
        mesh.lookupObject<volVectorField>(solverFields::velocity);
    const auto walls = stencil_.part<wallValues>().atFaces(velocity);
    std::vector<scalar> fluxes = filmFluxes(
        stencil_, velocity, {walls.begin() + faces.size(), walls.end()});
    const bool isRelative = predictsRelativeFlux(equation);
    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        // Along a slip wall the fluid must not pass through the steps
        fluxes[i] += walls[i].beside(Zero) & mesh.faceAreas()[faces[i].face];
        if (isRelative)
        {
            fluxes[i] -= meshFlux(mesh, faces[i].face);
        }
    }
    if (equation.dimensions() == dimMass / dimTime)
    {
        const auto densities = stencil_.part<wallValues>().atFaces(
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
    const fvMesh& mesh = stencil_.mesh();
    const std::vector<wallFace>& faces = stencil_.gaps().faces;
    const auto walls = stencil_.part<wallValues>().atFaces(equation.psi());
    surfaceScalarField* const predicted = predictedFlux();

    auto& correction = equation.faceFluxCorrectionPtr();

    // Non-orthogonal correctors come with the flux as the last one left it
    const bool isFresh = predicted && predicted->eventNo() != predictedEvent_;
    const std::vector<scalar> fluxes =
        isFresh ? wallFluxes(equation) : std::vector<scalar>();

    for (std::size_t i = 0; i < faces.size(); ++i)
    {
        const wallFace& face = faces[i];
        if (walls[i].fixed > 0)
        {
            if (face.cell >= 0 && face.aperture == 0)
            {
                outlets_.add(equation, face, walls[i], 1);
            }
            continue;
        }

        std::vector<label> cells(face.cell >= 0, face.cell);
        if (face.aperture > 0 && mesh.isInternalFace(face.face))
        {
            cells.push_back(mesh.faceNeighbour()[face.face]);
        }
        const faceLink<scalar> link(equation, face.face);
        link.scale(face.aperture, cells);

        // What leaves the face's flux enters the source
        const auto closeTo = [&](scalar& flux, scalar wanted)
        {
            const scalar lost = (1 - face.aperture) * (flux - wanted);
            flux -= lost;
            return lost;
        };
        const scalar added =
            (correction ? closeTo(link.in(*correction), 0) : 0)
            + (isFresh ? diagonalSign * closeTo(link.in(*predicted), fluxes[i])
                       : 0);
        for (const label celli : cells)
        {
            equation.source()[celli] += link.isOwner(celli) ? added : -added;
        }
    }
}

std::optional<referencePin> gapPressure::beforeSolve(fvScalarMatrix& equation)
{
    const bool isNeeded = stencil_.gaps().nGhosts || stencil_.cancelsDefect();
    return beforeSolve(equation, isNeeded ? findPin(equation) : std::nullopt);
}

std::optional<referencePin> gapPressure::beforeSolve(
    fvScalarMatrix& equation, const std::optional<referencePin>& pin)
{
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
    predictedEvent_ = predictedFlux() ? predictedFlux()->eventNo() : -1;
    auto& pressure = const_cast<volScalarField&>(equation.psi());
    scalarField& values = pressure.primitiveFieldRef();
    const scalarField solved(values);
    pockets_.afterSolve(values);
    stencil_.part<wallValues>().fill(pressure.name(), values);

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
