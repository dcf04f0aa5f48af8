// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the field oversetWeight, from the first step on.

#pragma once

#include "stage.H"
#include "weightField.H"

namespace Foam::bfecc
{

class weightStage : public stage
{
    std::optional<weightField> weight_;

    weightField& weight()
    {
        if (!weight_)
        {
            fringe_.attach(weight_.emplace(fringe_));
        }
        return *weight_;
    }

public:
    using stage::stage;

    void beforeRun() override { weight(); }

    void beforeMotion(const meshUpdate& update) override
    {
        if (update.beginsStep)
        {
            weight();
        }
    }

    // Not every solver updates the mesh, but each solves for some scalar
    void beforeSolve(scalarSolve&) override { weight().refreshIfNeeded(); }
};

} // namespace Foam::bfecc
