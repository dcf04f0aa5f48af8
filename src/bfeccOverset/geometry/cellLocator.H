// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the cell of another zone that holds a point, on any rank.

#pragma once

#include "zoneBoundary.H"

#include <memory>

namespace Foam::bfecc
{

using zoneBoundaries = std::vector<std::shared_ptr<zoneBoundary>>;

//- Collective. As zoneBoundary::updateAll.
void updateNear(
    const zoneBoundaries& boundaries, scalar reach = 0, scalar wallCells = 0);

//- For each zone, the others that it meets on this rank, in order
std::vector<std::vector<label>> nearZones(
    const zoneBoundaries& boundaries, scalar reach = 0, scalar wallCells = 0);

//- Collective. cuts tells which patches cut holes.
zoneBoundaries makeBoundaries(
    const cellLinks& links, const oversetZones& zones, const boolList& cuts);

using sharedBoundaries = std::shared_ptr<const zoneBoundaries>;

//- Collective. Those given, or new ones with all patches that can cut as walls.
sharedBoundaries orNew(
    const sharedBoundaries& given,
    const cellLinks& links,
    const oversetZones& zones);

struct pointQuery
{
    point position;

    //- The zone that the point belongs to, and the one to search
    label ownZone;
    label zone;

    //- The global cell to start from, or -1
    label hint;

    //- Whether to measure the distance from the searched zone's rim
    bool wantsClearance;
};

struct location
{
    //- The global cell that holds the point, or -1
    label cell = -1;

    //- A global cell close to the point, to start from next time; or -1
    label hint = -1;

    //- Whether the point lies behind one of the zone's walls
    bool isSolid = false;

    //- The largest width of the cell
    scalar width = 0;

    //- As zoneBoundary::clearance gives them
    scalar clearance = 0;
    scalar rimThickness = 0;

    //- The whole periods of the background that take the point to the zone
    vector shift = Zero;

    //- The zone that was searched
    label zone = -1;
};

//- Walks from cell to cell, passing each walker to the rank that it reaches.
//  One that meets a boundary starts again from the nearest boundary point,
//  from where nothing stands between it and its goal. A baffle has two such
//  points, one on each side.
class cellLocator
{
    struct walker
    {
        pointQuery query;
        label cell;
        label homeRank;
        label index;

        // Brent's test for walking in circles
        label steps;
        label checkpoint;

        //- What periodic ends have added to the query's position
        vector shift = Zero;
    };

    enum class progress
    {
        arrived,
        blocked,
        leftRank
    };

    const cellLinks& links_;
    const zoneBoundaries& boundaries_;
    const bool backgroundsEnclose_;

    progress advance(walker& w) const;
    static void move(walker& w, const vector& periods);
    location describe(const walker& w) const;

    //- Collective. Walk the chosen queries from their hints, and return those
    //  that did not arrive.
    std::vector<label> walk(
        const std::vector<pointQuery>& queries,
        const std::vector<label>& chosen,
        std::vector<location>& found) const;

    //- The nearest point of the searched zone's boundary, and its surface
    struct nearestFace
    {
        const boundarySurface* surface = nullptr;
        surfaceHit hit{};
    };
    nearestFace nearestBoundary(const pointQuery& query) const;

    //- What the point is if it proves to lie outside the zone
    location beyond(
        const pointQuery& query,
        const nearestFace& nearest,
        bool isTwoSided,
        const vector& shift) const;

public:
    //- backgroundsEnclose: all that is outside a zone with no rim is solid
    cellLocator(
        const cellLinks& links,
        const zoneBoundaries& boundaries,
        bool backgroundsEnclose);

    //- Collective
    std::vector<location> locate(std::vector<pointQuery> queries) const;
};

} // namespace Foam::bfecc
