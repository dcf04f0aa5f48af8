// SPDX-License-Identifier: GPL-3.0-or-later
// Does for OpenFOAM's ordinary solvers what the overset ones do themselves.

#pragma once

#include "stage.H"

namespace Foam::bfecc
{

//- Holes stand still and keep a sound momentum equation, and their faces carry nothing.
class plainSolverStage : public stage
{
    label revision_ = -1;

    //- The holes, their faces, and those of the acceptors
    labelList holes_, holeFaces_, fringeFaces_;

    //- From a pressure's solve to the velocity that it corrects
    bool awaitsVelocity_ = false;

    //- Collective. False, with nothing done, in an overset solver.
    bool isAtWork();

    bool isMaster(const fvPatch& patch) const;

    //- To what the solver will find to be nothing, once it is relative to the mesh
    void maskFlux(bool isAbsolute) const;

    //- Collective
    void forgetFluxMemory() const;

public:
    using needs = stagesBefore<class timeLevelStage, class wallFluxStage>;
    using stage::stage;

    void beforeRun() override;
    void afterMotion(const meshUpdate& update) override;
    void beforeSolve(scalarSolve& solve) override;
    void afterSolve(scalarSolve& solve) override;
    void afterEvaluation(fvPatchVectorField& patch) override;
    void afterScalarEvaluation(fvPatchScalarField& patch) override;
};

} // namespace Foam::bfecc
