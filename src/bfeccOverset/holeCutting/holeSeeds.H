// SPDX-License-Identifier: GPL-3.0-or-later
// Points from which a hole can start in a zone that has none there yet.

#pragma once

#include "cellLocator.H"
#include <map>

namespace Foam::bfecc
{

//- Every hole contains part of a wall, or the deepest part of a higher zone
class holeSeeds
{
    struct seed
    {
        //- The local wall face, or -1 for the centre of the cell
        label face;
        label cell;

        //- Where it last lay in each zone that it reached
        std::map<label, label> hints{};
    };

    const cellLinks& links_;
    const oversetZones& zones_;
    const boolList isBlanked_;
    std::vector<seed> seeds_;

    //- The cells that lie more layers from the rim than their neighbours
    std::vector<label> ridgeCells() const;

public:
    //- A global cell that holds a seed, and the global cell that the seed is of
    struct host
    {
        label cell;
        label sourceZone;
        label sourceCell;
        bool isWall;
    };

    //- Collective. isBlanked tells which zones give way to higher ones.
    holeSeeds(
        const cellLinks& links,
        const oversetZones& zones,
        const zoneBoundaries& boundaries,
        const boolList& isBlanked);

    //- Collective. For each zone that blanks another, the greatest distance of
    //  its cells from its rim; for the rest, 0.
    scalarList depths(const zoneBoundaries& boundaries) const;

    //- Collective. The hosts that are on this rank.
    std::vector<host> findHosts(
        const cellLocator& locator, const zoneBoundaries& boundaries);
};

} // namespace Foam::bfecc
