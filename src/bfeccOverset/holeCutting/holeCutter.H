// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the set of holes up to date by testing only the cells at its edge.

#pragma once

#include "directedWidth.H"
#include "exchange.H"
#include "gapGauge.H"
#include "holeSeeds.H"
#include "holeSettings.H"

namespace Foam::bfecc
{

//- What the other zones make of a cell
enum cover : label
{
    clear,

    //- A wall passes through it, but in a narrow gap its fluid is needed
    grazed,

    // The rest are holes
    blanked,
    walled
};

//- Whether a cell is a hole depends on its place alone, not on history or on
//  the decomposition. Cells that change pass the test on to their neighbours.
class holeCutter
{
    //- The cells tested in one update, with their place in the zones near each
    struct survey
    {
        std::vector<label> cells;

        //- Cell after cell, and where those of each end
        std::vector<location> places;
        std::vector<std::size_t> ends;

        //- One for each of those cells
        std::vector<blendRamp> ramps;
        std::vector<wallGap> gaps;

        //- Each mesh cell's index in cells, or -1
        labelList indexOf;

        //- None for a cell that was not tested
        UList<location> placesOf(label celli) const;
        location* find(label celli, label zone) const;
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
    const sharedBoundaries shared_;
    const zoneBoundaries& boundaries_ = *shared_;
    cellLocator locator_;
    holeSeeds seeds_;
    gapGauge gauge_;

    std::vector<std::vector<label>> near_;
    bool blends_ = false;

    //- As holeSeeds has them; empty unless the blend may add to the overlap
    scalarList depths_;

    boolList isHole_;
    labelList covers_;
    survey now_, last_;
    std::vector<label> uncovered_;

    //- The cells that are solid only because a wall seals them off
    std::vector<label> sealed_;

    void enlist(label celli, label zone, label hint);
    void visitNeighbours(
        label celli, label zone, label hint, perRank<visit>& visits) const;
    void enlistAll(const perRank<visit>& visits);
    void locate(std::size_t first);

    //- Where the covers of two bodies part, or a gap needs cells, a hole can open far from its edge
    bool mayOpenWithin() const;

    point centreOf(label celli) const
    {
        return links_.leaned(links_.mesh().cellCentres()[celli], celli);
    }

    // holeCutterRules.C has the tests of one cell
    scalar overlapAt(label celli, label zone, scalar size) const;

    //- Blended cells are no part of the overlap, so they come on top of it, as
    //  far as that leaves a hole
    scalar roomForBlend(scalar deepest, scalar overlap, scalar size) const;

    //- Under the flat sides of a zone, the overlap is counted in the widths that a
    //  flat cell has across each. Gives how far the cell is from being covered,
    //  as its margin, and its room. Both are stretched as the cell's widths
    //  are.
    std::optional<blendRamp> underSides(
        label celli, label zone, const directedWidth& width) const;

    //- Whether two bodies' meshes blank each other, so that each solves the flow nearer to its own wall
    bool areRivals(label zone, label other) const
    {
        const auto isBody = [&](label z)
        {
            return isBlanked_[z] && zones_.hasRim(z)
                   && !boundaries_[z]->walls().empty()
                   && !boundaries_[z]->wallsMeetRim();
        };
        return isBody(zone) && isBody(other);
    }

    //- By how many of its own widths the cell lies past the middle between its own wall and a rival's
    scalar cellsPastMiddle(label celli, label zone) const;

    //- How far the cell is from its own zone's boundary, where the other zone
    //  does not share that; or the reach, if it is further. It is stretched
    //  too.
    scalar distanceFromOwnEnd(
        label celli,
        label zone,
        const directedWidth& width,
        scalar reach) const;

    blendRamp rampUnder(label celli, label zone) const;

    //- Before the acceptors at another zone's wall, where a gap is handed over
    blendRamp rampAtGap(label celli) const;

    blendRamp testRamp(label celli) const;

    cover cutBy(label celli, label zone) const;
    bool isCovered(label celli, label zone) const;
    cover testCover(label celli) const;

    //- Collective. A mesh may have only one side of its wall, as a piston's does.
    //  What that wall cuts off from every other zone's fluid is solid.
    void sealOffBacks();

public:
    //- Collective. Any boundaries given have the settings' cuts as their walls.
    holeCutter(
        const cellLinks& links,
        const oversetZones& zones,
        const holeSettings& settings,
        const sharedBoundaries& boundaries = {});

    //- Collective. The cells given must include both sides of the holes' edge.
    void update(const std::vector<label>& edge);

    //- From now on, find the cells to blend too
    void startBlending() { blends_ = settings_.blendCells > 0; }

    //- For a tested cell
    const blendRamp& rampOf(label celli) const
    {
        return now_.ramps.at(now_.indexOf[celli]);
    }

    //- For a tested cell
    const wallGap& gapOf(label celli) const
    {
        return now_.gaps.at(now_.indexOf[celli]);
    }

    const boolList& isHole() const { return isHole_; }

    //- A hole's is up to date only if it was tested
    const labelList& covers() const { return covers_; }

    const zoneBoundaries& boundaries() const { return boundaries_; }
    bool wasTested(label celli) const { return now_.indexOf[celli] >= 0; }

    //- The cells that the last update tested: all near a rim or a hole's edge
    const std::vector<label>& tested() const { return now_.cells; }

    //- The holes that the last update opened
    const std::vector<label>& uncovered() const { return uncovered_; }

    //- Where a tested cell lies in the other zones that are near it, in their order
    UList<location> placesOf(label celli) const { return now_.placesOf(celli); }

    //- The same in any one zone
    const location& placeOf(label celli, label zone) const
    {
        static const location nowhere;
        const location* const place = now_.find(celli, zone);
        return place ? *place : nowhere;
    }
};

} // namespace Foam::bfecc
