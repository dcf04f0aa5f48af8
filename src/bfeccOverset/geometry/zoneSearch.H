// SPDX-License-Identifier: GPL-3.0-or-later
// Locates any cells in the other zones, whoever has cut the holes.

#pragma once

#include "donorChoice.H"

namespace Foam::bfecc
{

//- It does no work until it is asked for a cell
class zoneSearch
{
    const cellLinks& links_;
    const oversetZones& zones_;
    const sharedBoundaries shared_;
    const zoneBoundaries& boundaries_ = *shared_;
    const cellLocator locator_;

    //- Where each cell lay in each zone, in this update and in the last
    std::unordered_map<int64_t, label> hints_, lastHints_;
    bool isCurrent_ = false;

public:
    struct finding
    {
        donorChoice donor;

        //- Whether the cell's centre lies behind a wall of another zone
        bool isSolid = false;

        //- If so, the global cell at that wall
        label wallCell = -1;
    };

    //- Collective
    zoneSearch(
        const cellLinks& links,
        const oversetZones& zones,
        const sharedBoundaries& boundaries = {});

    void meshHasMoved();

    //- Collective
    std::vector<finding> find(
        const std::vector<label>& cells, const labelUList& cellTypes);
};

} // namespace Foam::bfecc
