// SPDX-License-Identifier: GPL-3.0-or-later
// Mends the flux that the solvers for two phases make after the motion, at
// walls and between ranks.

#pragma once

#include "solverProfile.H"
#include "stage.H"
#include "surfaceFields.H"
#include "processorFvsPatchField.H"

namespace Foam::bfecc
{

//- After the motion, the solvers for two phases make their flux from Uf. v1912
//  first gives Uf the walls' new velocity, and v2412 leaves it the old one.
class wallFluxStage : public stage
{
    //- v1912 overwrites the faces between ranks too, and no other inner face
    struct heldPatch : processorFvsPatchField<vector>
    {
        bool isHeld = false;

        explicit heldPatch(const processorFvsPatchField<vector>& stock)
            : processorFvsPatchField<vector>(stock, stock.internalField())
        {
        }

        using processorFvsPatchField<vector>::operator=;
        void operator=(const fvsPatchVectorField& values) override
        {
            fvsPatchVectorField::operator=(
                isHeld ? vectorField(*this) : vectorField(values));
        }
    };
    std::vector<heldPatch*> held_;

public:
    using stage::stage;

    void beforeSolve(scalarSolve&) override
    {
        for (heldPatch* patch : std::exchange(held_, {}))
        {
            patch->isHeld = false;
        }
    }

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
        held_.clear();
        for (const fvPatch& patch : mesh_.boundary())
        {
            const fvPatchVectorField& given =
                velocity->boundaryField()[patch.index()];
            auto& faces = onFaces->boundaryFieldRef();
            const label i = patch.index();
            if (given.fixesValue())
            {
                faces[i] == given;
            }
            else if (isType<processorFvPatch>(patch))
            {
                held_.push_back(new heldPatch(
                    refCast<processorFvsPatchField<vector>>(faces[i])));
                held_.back()->isHeld = true;
                faces.set(i, held_.back());
            }
        }
    }
};

} // namespace Foam::bfecc
