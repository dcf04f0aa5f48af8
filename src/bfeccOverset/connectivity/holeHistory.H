// SPDX-License-Identifier: GPL-3.0-or-later
// Remembers which cells were holes, over time steps and over a restart.

#pragma once

#include "fvMesh.H"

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

    labelList uncovered_;
    labelList waiting_;
    label timeIndex_;

public:
    //- Collective
    explicit holeHistory(const fvMesh& mesh);

    //- Call before an update. The cells that are no holes now, but have no past
    //  of their own: they must wait out this time step as acceptors.
    const labelList& beginUpdate();

    //- The opened cells wait too
    void endUpdate(
        const labelUList& cellTypes, const std::vector<label>& opened = {});

    //- The cells that were holes before the last update, and are none now
    const labelList& uncovered() const { return uncovered_; }

    //- Collective. Whether the next time step needs an update, even at rest.
    bool isUnsettled() const;
};

} // namespace Foam::bfecc
