// SPDX-License-Identifier: GPL-3.0-or-later
// The one owner of changes to the predicted flux, and to the pressure
// equation's source with it.

#pragma once

#include "fvMatrices.H"
#include "solverFields.H"
#include "solverProfile.H"
#include "surfaceFields.H"

namespace Foam::bfecc
{

//- Non-orthogonal correctors come with the flux as the last one left it. Some solvers make their source from that, and others keep the first.
class fluxAmendment
{
    const fvMesh& mesh_;
    surfaceScalarField* flux_ = nullptr;
    int64_t event_ = -1;
    bool isInSolve_ = false, isNew_ = false;
    scalar sign_ = 0;

    //- To the source, by cell; and to the flux after the last solve, by face
    std::vector<std::pair<label, scalar>> added_, lent_;

    scalar& fluxAt(label facei) const;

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

    //- Collective. Call before a solve, any number of times. Returns the flux if it is new, and so to be changed.
    surfaceScalarField* begin(fvScalarMatrix& equation);

    //- Of the diagonal, as solvers write the equation either way round
    scalar diagonalSign() const { return sign_; }

    //- Add to a new flux. Each side of a coupled face does so for itself.
    void add(fvScalarMatrix& equation, label facei, scalar extra);
    void add(fvScalarMatrix& equation, const surfaceScalarField& extra);

    void addToSource(fvScalarMatrix& equation, label celli, scalar amount)
    {
        equation.source()[celli] += amount;
        added_.emplace_back(celli, amount);
    }

    //- Add to the flux after a solve. Any next corrector finds it without.
    void lend(label facei, scalar extra);
    void lend(const surfaceScalarField& extra);

    //- Call after the solve, and all changes
    void end()
    {
        isInSolve_ = false;
        event_ = flux() ? flux()->eventNo() : -1;
    }
};

} // namespace Foam::bfecc
