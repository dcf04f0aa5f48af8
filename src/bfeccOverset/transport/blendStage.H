// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps a blended cell's lack of continuity out of the scalars that it carries.

#pragma once

#include "fvcDdt.H"
#include "fvcSurfaceIntegrate.H"
#include "solverProfile.H"
#include "stage.H"

namespace Foam::bfecc
{

//- The pressure equation holds there only in part, so the fluxes do not balance.
//  That would act as a source in proportion to the scalar's own level.
class blendStage : public stage
{
    //- A steady solver may move its mesh before the first step, and then has no old volumes
    label movedAt_ = -1;

    //- Whether the field's scheme takes the divergence out itself
    bool isBounded(const word& term) const
    {
        const dictionary& schemes = mesh_.schemesDict().subDict("divSchemes");
        const entry* const scheme =
            schemes.findEntry(schemes.found(term) ? term : word("default"));
        return scheme && scheme->stream().toString().rfind("bounded", 0) == 0;
    }

    //- The solver for two compressible phases does so for its temperature
    bool isBoundedBySolver(const word& field) const
    {
        return field == "T" && profileOf(mesh_).hasTwoPhases
               && mesh_.foundObject<IOdictionary>("thermophysicalProperties");
    }

    //- Null if none suits the equation
    const surfaceScalarField* carrierOf(const fvScalarMatrix& equation) const
    {
        for (const char* name : {solverFields::flux, solverFields::massFlux})
        {
            const auto* flux = mesh_.findObject<surfaceScalarField>(name);
            if (flux
                && flux->dimensions() * equation.psi().dimensions()
                       == equation.dimensions())
            {
                return flux;
            }
        }
        return nullptr;
    }

public:
    using stage::stage;

    void afterMotion(const meshUpdate& update) override
    {
        movedAt_ = update.beginsStep && mesh_.moving()
                       ? mesh_.time().timeIndex()
                       : movedAt_;
    }

    void beforeSolve(scalarSolve& solve) override
    {
        fvScalarMatrix& equation = solve.equation;
        const surfaceScalarField* const flux = carrierOf(equation);
        if (!fringe_.blend().nBlended || !solve.spansZones() || !flux
            || !equation.asymmetric() || solve.isPressure()
            || solverFields::isPhaseFraction(solve.name)
            || isBoundedBySolver(solve.name)
            || isBounded("div(" + flux->name() + ',' + solve.name + ')'))
        {
            return;
        }

        scalarField surplus(mesh_.nCells(), Zero);
        const bool isOfMass = flux->dimensions() == dimMass / dimTime;
        fvc::surfaceIntegrate(surplus, *flux);
        if (isOfMass)
        {
            surplus += fvc::ddt(mesh_.lookupObject<volScalarField>(
                solverFields::density))()
                           .primitiveField();
        }
        else if (movedAt_ == mesh_.time().timeIndex())
        {
            surplus += (1 - mesh_.V0().field() / mesh_.V().field())
                       / mesh_.time().deltaTValue();
        }

        for (const label celli : fringe_.interpolationCells())
        {
            // A wall function may have fixed the cell's value
            scalar& diagonal = equation.diag()[celli];
            if (fringe_.state().shares[celli] < 1
                && equation.source()[celli] != diagonal * equation.psi()[celli])
            {
                diagonal -= surplus[celli] * mesh_.V()[celli];
            }
        }
    }
};

} // namespace Foam::bfecc
