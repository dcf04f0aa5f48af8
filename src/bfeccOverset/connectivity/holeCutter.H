// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the set of holes up to date by testing only the cells at its edge.

#ifndef bfecc_holeCutter_H
#define bfecc_holeCutter_H

#include "exchange.H"
#include "holeSeeds.H"
#include "holeSettings.H"

namespace Foam::bfecc
{

//- Whether a cell is a hole depends on its place alone, not on history or on
//  the decomposition. Cells that change pass the test on to their neighbours.
class holeCutter
{
    //- The cells tested in one update, with their place in every other zone
    struct survey
    {
        std::vector<label> cells;

        //- nZones entries for each of those cells
        std::vector<location> places;

        //- Each mesh cell's index in cells, or -1
        labelList indexOf;
    };

    //- A global cell to test, and where a neighbour lay in one zone
    struct visit
    {
        label cell;
        label zone;
        label hint;
    };

    const cellLinks& links_;
    const oversetZones& zones_;
    const holeSettings settings_;
    const boolList isBlanked_;
    zoneBoundaries boundaries_;
    cellLocator locator_;
    holeSeeds seeds_;

    boolList isHole_;
    survey now_, last_;
    std::vector<label> uncovered_;

    void enlist(label celli, label zone, label hint);
    void visitNeighbours(
        label celli, label zone, label hint, perRank<visit>& visits) const;
    void enlistAll(const perRank<visit>& visits);
    void locate(std::size_t first);

    bool isCut(label celli, label zone) const;
    bool isCovered(label celli, label zone) const;
    bool testHole(label celli) const;

public:
    //- Collective
    holeCutter(
        const cellLinks& links,
        const oversetZones& zones,
        const holeSettings& settings);

    //- Collective. The cells given must include both sides of the holes' edge.
    void update(const std::vector<label>& edge);

    const boolList& isHole() const { return isHole_; }

    //- The cells that the last update tested: all near a rim or a hole's edge
    const std::vector<label>& tested() const { return now_.cells; }

    //- The holes that the last update opened
    const std::vector<label>& uncovered() const { return uncovered_; }

    //- Where a tested cell lies in another zone
    const location& placeOf(label celli, label zone) const
    {
        return now_.places[now_.indexOf[celli] * zones_.size() + zone];
    }
};

} // namespace Foam::bfecc

#endif
