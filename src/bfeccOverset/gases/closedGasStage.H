// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the mass of a closed gas, with each place counted once.

#pragma once

#include "gasAccount.H"
#include "solverProfile.H"
#include "stage.H"

namespace Foam::bfecc
{

class closedGasStage : public stage
{
    std::optional<gasAccount> account_;

    //- For a steady solver: the mean density as the run began
    scalar firstDensity_ = 0;
    bool followsSolve_ = false;

    //- Null unless the fluid is one gas
    const volScalarField* compressibility()
    {
        const auto* psi = mesh_.findObject<volScalarField>("thermo:psi");
        if (!psi || !profileOf(mesh_).hasMassFlux
            || profileOf(mesh_).pressure.empty()
            || gMax(psi->primitiveField()) <= 0)
        {
            return nullptr;
        }
        if (!account_)
        {
            firstDensity_ = account_.emplace(fringe_).meanOf(
                mesh_.lookupObject<volScalarField>(solverFields::density));
        }
        return psi;
    }

public:
    using needs = stagesBefore<class weightStage>;
    using stage::stage;

    void beforeMotion(const meshUpdate& update) override
    {
        if (update.beginsStep && fringe_.settings().conserveMass
            && compressibility())
        {
            account_->settle();
        }
    }

    void beforeSolve(scalarSolve& solve) override
    {
        if (solve.isPressure())
        {
            followsSolve_ = compressibility();
        }
    }

    //- The solver has just set the level by its own sum over all cells, holes and all
    void afterShift(volScalarField& pressure, scalar shift) override
    {
        if (pressure.name() != "p" || !std::exchange(followsSolve_, false))
        {
            return;
        }

        // A transient equation has found the level itself
        const scalarField& psi = *compressibility();
        const scalar change =
            profileOf(mesh_).makesSourceOnce
                ? -shift
                : (firstDensity_
                   - account_->meanOf(psi * pressure.primitiveField()))
                      / account_->meanOf(psi);
        pressure += dimensionedScalar("level", dimPressure, change);
    }
};

} // namespace Foam::bfecc
