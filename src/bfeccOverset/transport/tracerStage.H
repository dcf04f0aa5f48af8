// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the tracers and species of a run, which must stay bounded.

#pragma once

#include "stage.H"

namespace Foam::bfecc
{

class tracerStage : public stage
{
    void consider(const word& name)
    {
        // A gas's energy and density are no tracers: compression changes them
        static const wordRe ofTheGas(
            "(T|h|e|ha|ea|(thermo:)?rho)(\\..*)?", wordRe::REGEX);
        if (fringe_.rowsAreSeparate() && !solverFields::isPressure(name)
            && fringe_.policy().of(name) == treatment::interpolated
            && !(
                mesh_.foundObject<IOdictionary>("thermophysicalProperties")
                && ofTheGas.match(name)))
        {
            fringe_.addTracer(name);
        }
    }

public:
    using stage::stage;

    //- A list that the user gives is final
    static bool serves(const fringeView& fringe)
    {
        return !fringe.settings().block.found("boundedFields");
    }

    void beforeMotion(const meshUpdate&) override
    {
        // Those that the case gives are interpolated before they are first
        // solved
        for (const word& name : mesh_.sortedNames<volScalarField>())
        {
            if (mesh_.foundObject<surfaceScalarField>(solverFields::flux)
                && mesh_.lookupObject<volScalarField>(name).readOpt()
                       == IOobject::MUST_READ
                && !solverFields::isOldLevel(name))
            {
                consider(name);
            }
        }
    }

    void beforeSolve(scalarSolve& solve) override
    {
        if (solve.spansZones() && solve.equation.asymmetric())
        {
            consider(solve.name);
        }
    }
};

} // namespace Foam::bfecc
