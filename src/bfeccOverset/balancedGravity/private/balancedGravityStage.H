// SPDX-License-Identifier: GPL-3.0-or-later
// Takes gravity at the free surface, so that still water is in balance on any
// cells.

#pragma once

#include "stage.H"
#include "surfaceLevels.H"
#include "volFields.H"

namespace Foam::bfecc
{

class balancedGravityStage : public stage
{
    surfaceLevels levels_;

    //- The density that p_rgh was last in step with: the cells', then the patches'
    std::vector<scalarField> knownDensity_;

    bool hasBegun_ = false, fractionHasChanged_ = false;

    void setFacePotential(const twoPhases& phases) const;

    //- So that p is that of the settled liquid, in mixed cells and on their walls
    void setCellPotential(const twoPhases& phases, volScalarField& gh) const;

    //- p_rgh jumps where the density does. The non-orthogonal correction starts from it.
    void followDensity(const twoPhases& phases, bool movesPressure);

public:
    explicit balancedGravityStage(fringeView& fringe)
        : stage(fringe)
    {
        fringe.attach(levels_);
    }

    static bool serves(const fringeView& fringe);

    void beforeMotion(const meshUpdate& update) override;
    void afterMeshChange(const meshChange&) override;
    void afterScalarEvaluation(fvPatchScalarField& patch) override;
    void beforeEquation(const word& field) override;
    void beforeSolve(scalarSolve& solve) override;
};

} // namespace Foam::bfecc
