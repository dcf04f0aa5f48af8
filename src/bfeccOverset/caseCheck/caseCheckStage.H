// SPDX-License-Identifier: GPL-3.0-or-later
// Warns in a solver's log of slips in the set-up. It never stops a run.

#pragma once

#include "cleanFields.H"
#include "meshChecks.H"
#include "stage.H"
#include "wallWatch.H"

#include <set>
#include "caseFacts.H"

namespace Foam::bfecc
{

class caseCheckStage : public stage
{
    std::optional<wallWatch> walls_;
    std::set<std::string> said_;

    //- A motion may begin late, or lead into other cells, so we look again
    //  whenever the number of steps has doubled
    label steps_ = 0, nextLook_ = 1;

    void warn(const problemList& problems)
    {
        for (const caseProblem& one : problems)
        {
            if (said_.insert(one.subject.empty() ? one.fault : one.subject)
                    .second)
            {
                Info << "bfeccOverset: warning: " << one.message().c_str()
                     << endl;
            }
        }
    }

public:
    using stage::stage;

    //- A steady solver updates its mesh only before the first cells are final
    void beforeSolve(scalarSolve&) override
    {
        if (isSteady(mesh_))
        {
            beforeMotion({});
        }
    }

    void beforeMotion(const meshUpdate& event) override
    {
        if (walls_ || fringe_.state().isDraft)
        {
            return;
        }
        const Time& time = mesh_.time();
        walls_.emplace(
            mesh_,
            fringe_.zones(),
            time.value() - event.beginsStep * time.deltaTValue());
        warn(checkCleanFields(time));
        const problemList sides = checkFlatSides(mesh_, fringe_.zones());
        warn(sides.empty() ? checkZoneShapes(*fringe_.geometry()) : sides);
        const problemList tooSmall = checkZoneSizes(fringe_);
        warn(tooSmall.empty() ? checkFringeSizes(fringe_) : tooSmall);
        warn(checkCorrectors(fringe_));
    }

    void afterMeshChange(const meshChange&) override
    {
        if (walls_)
        {
            walls_.emplace(mesh_, fringe_.zones(), mesh_.time().value());
        }
    }

    void afterMotion(const meshUpdate& event) override
    {
        steps_ += event.beginsStep;
        if (walls_ && steps_ >= nextLook_ && mesh_.moving())
        {
            nextLook_ = 2 * steps_;
            warn(walls_->check(wallWatch::conditionsInRun(mesh_)));
            warn(checkFringeSizes(fringe_));
        }
    }
};

} // namespace Foam::bfecc
