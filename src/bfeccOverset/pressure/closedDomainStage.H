// SPDX-License-Identifier: GPL-3.0-or-later
// Cancels the interface's mass defect in a closed domain.

#pragma once

#include "fringeSolver.H"
#include "pressureEquation.H"
#include "stage.H"
#include "termControls.H"

namespace Foam::bfecc
{

class closedDomainStage : public stage
{
    //- The last pressure offset at the fringe, for each field that needs one.
    //  It is written with each time, so that a restart iterates the same way.
    IOdictionary offsets_{IOobject(
        "oversetOffsets",
        mesh_.time().timeName(),
        "uniform",
        mesh_,
        IOobject::READ_IF_PRESENT)};
    scalar offset_ = 0;

    wordHashSet reported_;
    label leakReportedAt_ = -1;

    //- The solver's reference cell, if that is on this rank
    label pinned_ = -1;

    //- Whether holes act as outlets, which it logs once a step
    bool leaksIntoHoles(const scalarSolve& solve)
    {
        const label step = mesh_.time().timeIndex();
        const label nFaces = countFacesIntoHoles(
            solve.equation, fringe_.cellTypes(), fringe_.state().shares);
        if (nFaces && std::exchange(leakReportedAt_, step) != step)
        {
            Info << "bfeccOverset: conserveMass is not in effect in this step: "
                 << solve.name << " sees holes through " << nFaces
                 << " faces of cells that found no donor. A wider overlap helps"
                 << (fringe_.state().isExact ? "" : ", or connectivity native")
                 << endl;
        }
        return nFaces > 0;
    }

public:
    using needs = stagesBefore<class gapStage, class multigridStage>;
    using stage::stage;

    void beforeSolve(scalarSolve& solve) override
    {
        solve.isClosed = solve.spansZones() && fringe_.cancelsDefect()
                         && solve.pin() && !leaksIntoHoles(solve);
        if (!solve.isClosed)
        {
            return;
        }
        if (reported_.insert(solve.name))
        {
            offsets_.writeOpt() = IOobject::AUTO_WRITE;
            Info << "bfeccOverset: the domain is closed, so the interface's "
                 << "mass defect in " << solve.name
                 << " is cancelled at the fringe, with "
                 << solverForTerms(solve.chosen) << endl;
        }
        offset_ = offsets_.getOrDefault<scalar>(solve.name, 0);
        const fringeState& state = fringe_.state();
        const auto& [cell, pin, value] = *solve.pin();
        pinned_ = cell;
        solve.hold<fringeSolver::scope>(solve.hold<closedDomain>(
            state.cellTypes,
            state.acceptorCells,
            state.shares,
            solve.patch,
            cell,
            pin,
            value,
            offset_));
        solve.controls = fringeSolver::wrap(solve.controls);
    }

    void afterMeshChange(const meshChange&) override
    {
        if (pinned_ >= mesh_.nCells())
        {
            FatalErrorInFunction << "The solver's reference cell " << pinned_
                                 << " is gone from the changed mesh. Give "
                                    "'pRefCell 0;' in system/fvSolution."
                                 << exit(FatalError);
        }
    }

    void afterSolve(scalarSolve& solve) override
    {
        if (solve.isClosed)
        {
            offsets_.set(solve.name, offset_);
            moveOffsetIntoFlux(solve.equation, fringe_.part<fluxAmendment>());
        }
    }
};

} // namespace Foam::bfecc
