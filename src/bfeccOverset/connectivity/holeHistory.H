// SPDX-License-Identifier: GPL-3.0-or-later
// Remembers which cells were holes, over time steps and over a restart.

#pragma once

#include "Time.H"
#include "fvMesh.H"
#include "meshChange.H"

#include <vector>

namespace Foam::bfecc
{

class holeHistory
{
    const fvMesh& mesh_;
    bitSet wasHole_;

    //- The holes of the time that a restart read, until the first step. Other
    //  settings, or rounded points, can give other holes than the fields have.
    bitSet stored_;

    //- The holes that the fields had as the latest step began
    bitSet atStart_;
    label startedAt_ = -1;
    bool isRepeating_ = false;

    labelList uncovered_;
    labelList waiting_;
    label timeIndex_;

public:
    //- Collective
    explicit holeHistory(const fvMesh& mesh);

    //- Call before an update. The cells that are no holes now, but have no past
    //  of their own: they must wait out this time step as acceptors.
    const labelList& beginUpdate();

    //- The fields are back at the start of the latest step
    void repeatStep()
    {
        if (startedAt_ == mesh_.time().timeIndex())
        {
            stored_ = atStart_;
            isRepeating_ = true;
            timeIndex_ = -1;
        }
    }

    //- Collective. Returns the cells that wait, as beginUpdate does.
    const labelList& follow(const meshChange& change);

    //- The new cells have these types. Once a step has run, those that were holes and are none are uncovered in the next.
    void endChange(const labelUList& cellTypes, bool hasRun);

    //- The opened cells wait too
    void endUpdate(
        const labelUList& cellTypes, const std::vector<label>& opened = {});

    //- The cells that were holes before the last update, and are none now
    const labelList& uncovered() const { return uncovered_; }

    //- Collective. Whether the next time step needs an update, even at rest.
    bool isUnsettled() const;
};

} // namespace Foam::bfecc
