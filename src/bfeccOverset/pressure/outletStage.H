// SPDX-License-Identifier: GPL-3.0-or-later
// Balances the outflow of a domain whose pressure is nowhere fixed.

#pragma once

#include "solverProfile.H"
#include "surfaceFields.H"
#include "releaseHabits.H"
#include "stage.H"
#include "wallFvPatch.H"
#include "weightField.H"
#include "fluxAmendment.H"

namespace Foam::bfecc
{

class outletStage : public stage
{

    const volVectorField& velocity() const
    {
        return mesh_.lookupObject<volVectorField>(solverFields::velocity);
    }

    bool isAdjustable(const fvPatchVectorField& patch) const
    {
        return !isA<wallFvPatch>(patch.patch()) && patch.assignable();
    }

    //- Whether nothing can pass any patch
    bool isSealed() const
    {
        const boolList isPhysical = patchesThatCanCut(mesh_.boundaryMesh());
        scalar through = 0, along = 0;
        for (const fvPatchVectorField& patch : velocity().boundaryField())
        {
            if (isPhysical[patch.patch().index()])
            {
                through += isAdjustable(patch)
                               ? GREAT
                               : sumMag(patch & patch.patch().Sf());
                along += sum(mag(patch) * patch.patch().magSf());
            }
        }
        sumOverRanks(through, along);
        return through <= 1e-10 * along;
    }

public:
    using needs = stagesBefore<class weightStage, class pressureFluxStage>;
    using stage::stage;

    //- v1912 takes the overset patches for outlets, and stops if all flows in there
    void afterEvaluation(fvPatchVectorField& values) override
    {
        if (values.internalField().name() != solverFields::offDiagonal
            || values.coupled())
        {
            return;
        }
        const solverProfile solver = profileOf(mesh_);
        const auto* pressure =
            mesh_.findObject<volScalarField>(solver.pressure);
        if (!pressure || !pressure->needReference())
        {
            return;
        }

        // Only then does a steady gas keep its mass
        if (solver.hasMassFlux && !solver.makesSourceOnce && isSealed())
        {
            values = Zero;
        }
        dropPureInflow(values.patch(), values);
    }

    //- Its own balance counted those patches, the holes, and shared outlets twice
    void beforeSolve(scalarSolve& solve) override
    {
        auto& flux = fringe_.part<fluxAmendment>();
        const surfaceScalarField* const predicted =
            solve.isPressure() && solve.spansZones()
                ? flux.begin(solve.equation)
                : nullptr;
        if (!predicted)
        {
            return;
        }
        const boolList isPhysical = patchesThatCanCut(mesh_.boundaryMesh());
        bool hasOutlet = false;
        forAll(isPhysical, i)
        {
            hasOutlet = hasOutlet
                        || (isPhysical[i]
                            && isAdjustable(velocity().boundaryField()[i]));
        }
        if (!hasOutlet || predicted->dimensions() != dimVolume / dimTime
            || !solve.pin())
        {
            return;
        }

        fringe_.part<weightField>().follow();
        const auto& weights =
            fringe_.part<weightField>().field().boundaryField();
        const auto& fluxes = predicted->boundaryField();
        scalar net = 0, outflow = 0;
        forAll(isPhysical, i)
        {
            const fvPatchVectorField& patch = velocity().boundaryField()[i];
            if (isPhysical[i] && isAdjustable(patch))
            {
                net += sumProd(weights[i], fluxes[i]);
                outflow += sum(weights[i] * max(fluxes[i], scalar(0)));
            }
            else if (isPhysical[i])
            {
                net += sum(weights[i] * (patch & patch.patch().Sf()));
            }
        }

        sumOverRanks(net, outflow);
        forAll(isPhysical, i)
        {
            for (label j = 0; outflow > 1e-6 * mag(net) && isPhysical[i]
                              && isAdjustable(velocity().boundaryField()[i])
                              && j < fluxes[i].size();
                 ++j)
            {
                flux.add(
                    solve.equation,
                    mesh_.boundary()[i].start() + j,
                    -max(fluxes[i][j], scalar(0)) * net / outflow);
            }
        }
    }
};

} // namespace Foam::bfecc
