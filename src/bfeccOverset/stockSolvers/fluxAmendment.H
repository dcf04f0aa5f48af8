// SPDX-License-Identifier: GPL-3.0-or-later
// Changes the predicted flux, and the pressure equation's source with it.

#pragma once

#include "fvMatrices.H"
#include "solverFields.H"
#include "solverProfile.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

//- Non-orthogonal correctors come with the flux as the last one left it. Some
//  solvers make their source from that, and others keep the first.
class fluxAmendment
{
    const fvMesh& mesh_;
    int64_t event_ = -1;
    std::vector<std::pair<label, scalar>> added_;

public:
    explicit fluxAmendment(const fvMesh& mesh)
        : mesh_(mesh)
    {
    }

    surfaceScalarField* flux() const
    {
        return mesh_.getObjectPtr<surfaceScalarField>(
            solverFields::predictedFlux);
    }

    //- Call before a solve. Returns the flux if it is new, and so to be changed.
    surfaceScalarField* begin(fvScalarMatrix& equation)
    {
        const bool isNew = flux() && flux()->eventNo() != event_;
        if (isNew || !profileOf(mesh_).makesSourceOnce)
        {
            added_.clear();
        }
        for (const auto& [celli, amount] : added_)
        {
            equation.source()[celli] += amount;
        }
        return isNew ? flux() : nullptr;
    }

    void addToSource(fvScalarMatrix& equation, label celli, scalar amount)
    {
        equation.source()[celli] += amount;
        added_.emplace_back(celli, amount);
    }

    //- Call after the solve
    void end() { event_ = flux() ? flux()->eventNo() : -1; }
};

} // namespace Foam::bfecc
