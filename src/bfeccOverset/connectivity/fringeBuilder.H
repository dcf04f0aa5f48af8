// SPDX-License-Identifier: GPL-3.0-or-later
// Works the fringe out anew whenever the mesh has moved.

#pragma once

#include "fringeView.H"
#include "holeHistory.H"
#include "zoneFaults.H"
#include "newsFilter.H"

namespace Foam::bfecc
{

//- Connectivity, then neighbourhoods, then weights, then the log
class fringeBuilder
{
    const fringeView& fringe_;
    const bool hasOurMeshClass_;
    const rowBuilder builder_;
    std::optional<meshGraph> graph_;
    std::unique_ptr<connectivity> connectivity_;
    holeHistory history_;
    pointField pointsAtUpdate_;
    newsFilter news_;

    //- The time index of an update that must be followed by another, or -1
    label unsettledAt_ = -1;
    bool hasMoved_, hasReported_ = false;

    //- Collective. Make all that is kept by cell, but for the history.
    void connect(fringeState& state);

    void handle(const runFault& fault, fringeState& state) const;
    void findRows(fringeState& state);
    void report(const faultContext& context, fringeState& state);

public:
    //- False for a survey, which only notes what would stop a run
    bool stopsAtFaults = true;

    //- Collective. The state is the view's.
    fringeBuilder(const fringeView& fringe, fringeState& state);

    wordHashSet ownFields() const { return connectivity_->ownFields(); }

    //- Collective. Does nothing, and returns false, while no point moves.
    bool update(fringeState& state);

    //- Collective. The same fringe, on the mesh's new cells.
    void follow(const meshChange& change, fringeState& state);

    //- Collective. Count, report, and stop at a fault.
    void judge(fringeState& state);

    //- The fields are back at the start of this step, so the next update is due
    void repeatStep()
    {
        history_.repeatStep();
        unsettledAt_ = labelMax;
    }

    //- Collective. Rows at other points near the acceptors.
    rowTable rowsAt(const std::vector<rowRequest>& requests)
    {
        return {requests, builder_, *graph_, fringe_.links()};
    }
};

} // namespace Foam::bfecc
