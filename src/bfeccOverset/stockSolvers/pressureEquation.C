// SPDX-License-Identifier: GPL-3.0-or-later
// How the stock solvers make their pressure equation, and use its solution.

#include "pressureEquation.H"
#include "fvcDiv.H"
#include "solverFields.H"
#include "surfaceFields.H"
#include "solverProfile.H"

#include <optional>

namespace Foam::bfecc
{

namespace
{

//- Collective. What the source has at the cell beyond the divergence of a flux,
//  if it has nothing more in any other cell.
std::optional<scalar> excessOver(
    const surfaceScalarField& flux,
    const fvScalarMatrix& equation,
    label cell,
    scalar diagonalSign)
{
    scalarField made(-diagonalSign * fvc::div(flux)().primitiveField());
    scalar size = max(mag(flux)).value();
    if (const auto& correction =
            const_cast<fvScalarMatrix&>(equation).faceFluxCorrectionPtr())
    {
        made -= fvc::div(*correction)().primitiveField();
        size += max(mag(*correction)).value();
    }
    scalarField excess(equation.source() - made * flux.mesh().V().field());

    const scalar atCell = cell < 0 ? 0 : std::exchange(excess[cell], 0);
    if (gMax(mag(excess)()) > 1e-10 * size)
    {
        return {};
    }
    return returnReduce(atCell, sumOp<scalar>());
}

//- Of the values that a solver might pin to, the one nearest to an estimate
scalar likeliestValue(const volScalarField& field, label cell, scalar estimate)
{
    scalar best = returnReduce(cell < 0 ? 0 : field[cell], sumOp<scalar>());
    for (const entry& block : field.mesh().solutionDict())
    {
        scalar value = 0;
        if (block.isDict()
            && block.dict().readIfPresent(
                field.name() + "RefValue", value, keyType::LITERAL)
            && mag(value - estimate) < mag(best - estimate))
        {
            best = value;
        }
    }
    return best;
}

} // namespace

scalar pinnedValue(const fvScalarMatrix& equation, label cell, scalar pin)
{
    const volScalarField& field = equation.psi();
    reduce(pin, sumOp<scalar>());
    for (const char* name : {solverFields::predictedFlux, solverFields::flux})
    {
        const auto* flux = field.mesh().findObject<surfaceScalarField>(name);
        if (flux && flux->dimensions() == equation.dimensions())
        {
            if (const auto excess =
                    excessOver(*flux, equation, cell, sign(pin)))
            {
                return *excess / pin;
            }
        }
    }

    const scalar source =
        returnReduce(cell < 0 ? 0 : equation.source()[cell], sumOp<scalar>());
    const scalar value = likeliestValue(field, cell, source / pin);
    static wordHashSet reported;
    if (reported.insert(field.name()))
    {
        Info << "bfeccOverset: the equation for " << field.name()
             << " has sources besides the flux, which hide its reference "
             << "value. The likeliest of fvSolution's and the cell's own is "
             << "taken, at first " << value << endl;
    }
    return value;
}

bool predictsRelativeFlux(const fvScalarMatrix& equation)
{
    const fvMesh& mesh = equation.psi().mesh();
    return mesh.moving() && profileOf(mesh).predictsRelativeFlux();
}

void moveOffsetIntoFlux(fvScalarMatrix& equation, scalar /* diagonalSign */)
{
    fluxAmendment own(equation.psi().mesh());
    own.begin(equation);
    moveOffsetIntoFlux(equation, own);
}

void moveOffsetIntoFlux(fvScalarMatrix& equation, fluxAmendment& flux)
{
    auto& pressure = const_cast<volScalarField&>(equation.psi());
    if (!pressure.mesh().fluxRequired(pressure.name()))
    {
        return;
    }
    surfaceScalarField lost("fringeFluxCorrection", equation.flux());
    pressure.correctBoundaryConditions();
    lost -= equation.flux();

    // Later releases' solvers rebuild the velocity from the equation's own flux
    if (solverFields::isPressure(pressure.name()) && flux.flux()
        && flux.flux()->dimensions() == lost.dimensions())
    {
        flux.lend(flux.diagonalSign() * lost);
        return;
    }

    // A raw pointer in some releases, and a smart one in others
    auto& correction = equation.faceFluxCorrectionPtr();
    if (correction)
    {
        *correction += lost;
    }
    else
    {
        correction =
            std::decay_t<decltype(correction)>(new surfaceScalarField(lost));
    }
}

} // namespace Foam::bfecc
