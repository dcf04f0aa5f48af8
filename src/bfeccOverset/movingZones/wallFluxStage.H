// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps a wall that has changed its speed from passing a flux of the phases.

#pragma once

#include "solverProfile.H"
#include "stage.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

//- After the motion, the solvers for two phases make their flux from Uf. v1912
//  first gives Uf the walls' new velocity, and v2412 leaves it the old one.
class wallFluxStage : public stage
{
public:
    using stage::stage;

    void afterMotion(const meshUpdate&) override
    {
        auto* const onFaces =
            mesh_.getObjectPtr<surfaceVectorField>(solverFields::faceVelocity);
        const auto* const velocity =
            mesh_.findObject<volVectorField>(solverFields::velocity);
        if (!onFaces || !velocity || !mesh_.moving()
            || !profileOf(mesh_).hasTwoPhases)
        {
            return;
        }
        for (const fvPatch& patch : mesh_.boundary())
        {
            const fvPatchVectorField& given =
                velocity->boundaryField()[patch.index()];
            if (given.fixesValue())
            {
                onFaces->boundaryFieldRef()[patch.index()] == given;
            }
        }
    }
};

} // namespace Foam::bfecc
