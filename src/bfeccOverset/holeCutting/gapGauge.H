// SPDX-License-Identifier: GPL-3.0-or-later
// Measures the gap between a wall of one zone and a wall of another.

#pragma once

#include "blendRamp.H"
#include "cellLocator.H"

namespace Foam::bfecc
{

//- The gap that a cell lies in, as seen from the cell's own zone
struct wallGap
{
    //- The other zone, or -1 if there is no gap worth the name
    label zone = -1;

    scalar width = GREAT;

    //- The way to the other wall, its normal into the solid, and its global face
    vector toOtherWall = Zero;
    vector otherNormal = Zero;
    label otherFace = -1;

    //- The cell's distance from its own zone's wall, and the thickness of the
    //  cells on that wall
    scalar ownDistance = GREAT;
    scalar ownThickness = 0;

    //- By how many cells of the coarser mesh the gap is too wide for the finer
    //  to solve it alone
    scalar excess = GREAT;

    bool isFiner = false;

    //- False if one side is an inlet or an outlet
    bool isBetweenWalls = false;

    //- A cell wider than the hand-over, so that the cells that it needs are live
    static constexpr scalar narrowExcess = 2;
    bool isNarrow() const { return excess < narrowExcess; }

    //- From 0 to 1 as this zone takes the gap over
    scalar takeover() const
    {
        return isFiner ? smoothStep(min(max(1 - excess, scalar(0)), scalar(1)))
                       : 0;
    }

    //- Whether the cell lies on the wall that follows a contact
    bool tracksContact() const
    {
        return isFiner && isBetweenWalls && ownDistance < ownThickness;
    }

    bool holdsACell() const { return width >= ownThickness; }
};

class gapGauge
{
    const oversetZones& zones_;
    const zoneBoundaries& boundaries_;
    const scalar gapCells_;

    //- For each pair of zones, the widest gap that can be narrow; 0 where their
    //  walls are far apart, which saves nearly all cases the search
    scalarList reaches_;

public:
    gapGauge(
        const oversetZones& zones,
        const zoneBoundaries& boundaries,
        scalar gapCells);

    //- Call once the boundaries have moved
    void update();

    //- The widest gap that can be narrow: in the thicker wall cells, and between two zones
    scalar wallCells() const { return gapCells_ + wallGap::narrowExcess; }
    scalar reach(label one, label other) const
    {
        return reaches_[one * zones_.size() + other];
    }

    //- The narrowest gap at a point, which has these places in other zones
    wallGap measure(
        label own, const point& centre, const UList<location>& places) const;

    //- The same, from its place in each zone
    wallGap measure(
        label own, const point& centre, const location* places) const;
};

} // namespace Foam::bfecc
