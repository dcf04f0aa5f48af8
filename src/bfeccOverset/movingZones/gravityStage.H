// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps gh up with the mesh, which OpenFOAM's buoyant solver does not.

#pragma once

#include "solverProfile.H"
#include "stage.H"
#include "surfaceFields.H"
#include "twoPhases.H"

namespace Foam::bfecc
{

class gravityStage : public stage
{
public:
    using stage::stage;

    void beforeMotion(const meshUpdate&) override
    {
        if (const vector* const g = findGravity(mesh_))
        {
            referencePotential(mesh_, *g);
        }
    }

    void afterMotion(const meshUpdate& update) override
    {
        const vector* const g = findGravity(mesh_);
        auto* const gh =
            mesh_.getObjectPtr<volScalarField>(solverFields::potential);
        auto* const ghf =
            mesh_.getObjectPtr<surfaceScalarField>(solverFields::facePotential);
        if (update.isRevised && g && gh && ghf && mesh_.moving()
            && !profileOf(mesh_).hasTwoPhases)
        {
            const dimensionedVector gravity("g", dimAcceleration, *g);
            const dimensionedScalar reference(
                "ghRef", gh->dimensions(), referencePotential(mesh_, *g));
            *gh = (gravity & mesh_.C()) - reference;
            *ghf = (gravity & mesh_.Cf()) - reference;
        }
    }
};

} // namespace Foam::bfecc
