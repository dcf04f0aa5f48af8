// SPDX-License-Identifier: GPL-3.0-or-later
// Makes solid what lies behind a wall that has a mesh on one side only.

#include "holeCutter.H"
#include "connectedParts.H"
#include "holeNeighbours.H"

namespace Foam::bfecc
{

void holeCutter::sealOffBacks()
{
    const auto isInOtherZone = [&](label celli)
    {
        const UList<location> places = placesOf(celli);
        return std::any_of(
            places.begin(),
            places.end(),
            [](const location& place) { return place.cell >= 0; });
    };
    const auto seesBackOfWall = [&](label celli)
    {
        bool sees = false;
        for (const location& place : placesOf(celli))
        {
            const label zone = place.zone;
            const point centre = centreOf(celli) + place.shift;
            const auto hit = zones_.hasRim(zone)
                                 ? boundaries_[zone]->walls().nearest(
                                     centre, 3 * links_.widths(celli).second)
                                 : std::nullopt;
            sees =
                sees || (hit && ((centre - hit->position) & hit->normal) > 0);
        }
        return sees;
    };
    const auto coverAcross = links_.acrossFaces(covers_);
    std::vector<label> behind;
    for (const label celli : now_.cells)
    {
        const cell& faces = links_.mesh().cells()[celli];
        if (covers_[celli] == clear && !zones_.hasRim(zones_[celli])
            && !isInOtherZone(celli)
            && std::any_of(
                faces.begin(),
                faces.end(),
                [&](label facei) { return coverAcross(celli, facei) != clear; })
            && seesBackOfWall(celli))
        {
            behind.push_back(celli);
        }
    }
    sealed_.clear();
    if (!globalSum(behind.size()))
    {
        return;
    }

    const labelList parts = connectedParts(
        links_.mesh(),
        cellsWhere(
            links_.mesh(),
            [&](label celli) { return covers_[celli] == clear; }));
    std::set<label> suspect, joined;
    for (const label celli : behind)
    {
        suspect.insert(parts[celli]);
    }
    for (const label celli : now_.cells)
    {
        if (isInOtherZone(celli))
        {
            joined.insert(parts[celli]);
        }
    }

    // The parts do not reach across an AMI
    for (const label celli : cellsOnAMI(links_.mesh()))
    {
        joined.insert(parts[celli]);
    }
    suspect = unitedOverRanks(suspect);
    joined = unitedOverRanks(joined);
    forAll(parts, celli)
    {
        if (suspect.count(parts[celli]) && !joined.count(parts[celli]))
        {
            enlist(celli, 0, -1);
            isHole_[celli] = true;
            covers_[celli] = walled;
            sealed_.push_back(celli);
        }
    }
    uncovered_.erase(
        std::remove_if(
            uncovered_.begin(),
            uncovered_.end(),
            [&](label celli) { return isHole_[celli]; }),
        uncovered_.end());
}

} // namespace Foam::bfecc
