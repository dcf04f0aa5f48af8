// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of what does not see the walls of other zones.

#pragma once

#include "cloud.H"
#include "oversetWallDistance.H"
#include "stage.H"
#include "wallDist.H"

namespace Foam::bfecc
{

class foreignWallStage : public stage
{
    bool hasCheckedDistance_ = false, hasSeenCloud_ = false;

    void checkDistance(const wallDist& given) const
    {
        const word method = mesh_.schemesDict()
                                .subOrEmptyDict("wallDist")
                                .getOrDefault<word>("method", "meshWave");
        if (method == oversetWallDistance::typeName)
        {
            return;
        }
        const scalarField exact(
            mag(oversetWallDistance(dictionary(), mesh_, given.patchIDs())
                    .waysToWalls()));
        label nCells = 0, nWrong = 0;
        forAll(exact, celli)
        {
            const scalar y = given.y()[celli];
            const bool counts = fringe_.cellTypes()[celli] == calculatedCell
                                && exact[celli] < GREAT / 2;
            nCells += counts;
            nWrong += counts && (y > 3 * exact[celli] || 3 * y < exact[celli]);
        }
        sumOverRanks(nCells, nWrong);
        if (100 * nWrong > nCells)
        {
            Info << "bfeccOverset: warning: the wall distance of " << method
                 << " is wrong by over a factor 3 in " << nWrong << " of "
                 << nCells
                 << " cells. In system/fvSchemes, give 'wallDist { method "
                    "overset; }'"
                 << endl;
        }
    }

public:
    using stage::stage;

    void beforeSolve(scalarSolve& solve) override
    {
        // Not within the solve that a method makes to find the distance
        const auto* distance =
            solve.isPressure() ? mesh_.findObject<wallDist>(wallDist::typeName)
                               : nullptr;
        if (distance && !std::exchange(hasCheckedDistance_, true))
        {
            checkDistance(*distance);
        }
        if (!hasSeenCloud_ && !mesh_.names<cloud>().empty())
        {
            hasSeenCloud_ = true;
            Info << "bfeccOverset: warning: a particle of a cloud stays in the "
                    "zone where it starts, and passes through the walls of all "
                    "other zones"
                 << endl;
        }
    }
};

} // namespace Foam::bfecc
