// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a restart what the unbroken run had, where OpenFOAM loses it.

#pragma once

#include "solverProfile.H"
#include "stage.H"

namespace Foam::bfecc
{

class restartStage : public stage
{
    //- Cells change only among rigid zones, whose old volumes are the present ones
    bool hasOtherCells_ = false;

public:
    using stage::stage;

    static bool serves(const fringeView& fringe)
    {
        return fringe.mesh().time().startTimeIndex() > 0;
    }

    //- Takes back what a solver does to the stored fields before its loop
    void beforeRun() override;

    //- v1912 does not find the old volumes in collated files
    void afterMotion(const meshUpdate& update) override;

    void afterMeshChange(const meshChange&) override { hasOtherCells_ = true; }
};

//- Collective. Stops if the start time has a mesh's flux, but not its points.
void requireMovedPoints(const fvMesh& mesh);

} // namespace Foam::bfecc
