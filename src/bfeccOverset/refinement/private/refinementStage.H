// SPDX-License-Identifier: GPL-3.0-or-later
// Refines and coarsens the background between steps.

#pragma once

#include "refinedBackground.H"
#include "stage.H"

namespace Foam::bfecc
{

class refinementStage : public stage
{
    refinedBackground background_;
    bool hasBegun_ = false, hasSaidLimit_ = false;

    //- The cells that the log last gave
    scalar nReported_ = 0;

    void requireStillBackground() const;

    //- What the solver has made from the mesh, and would not make again
    void renewSolverFields() const;

    void report();

public:
    explicit refinementStage(fringeView& fringe);

    static bool serves(const fringeView& fringe)
    {
        return refinementSettings::of(fringe.mesh()).has_value();
    }

    void betweenSteps() override;
    void beforeSolve(scalarSolve&) override;
    void afterMeshChange(const meshChange& change) override
    {
        background_.follow(change);
    }
    bool write() override;
};

} // namespace Foam::bfecc
