// SPDX-License-Identifier: GPL-3.0-or-later
// Counts what an update achieved, and stops a case that it has left unsolvable.

#include "fringeReport.H"
#include "exchange.H"

namespace Foam::bfecc
{

namespace
{

void logCounts(const rowTable& rows)
{
    const std::vector<std::pair<fallback, const char*>> fallbackNames{
        {linearBaseUsed, "on the linear base"},
        {shiftedCopyUsed, "back from a shifted copy"},
        {uncorrected, "with no backward pass"},
        {capped, "held by maxWeightSum"},
        {acceptorsUsed, "from other acceptors"},
        {alongGridLines, "along curved grid lines"}};

    // The orphans and the three orders, then the fallbacks
    labelList counts(4 + label(fallbackNames.size()), Zero);
    for (label row = 0; row < rows.size(); ++row)
    {
        const bool followsGrid = rows.fallbacks()[row] & alongGridLines;
        ++counts[followsGrid ? 3 : rows.degrees()[row] + 1];
        for (label i = 4; i < counts.size(); ++i)
        {
            counts[i] +=
                bool(rows.fallbacks()[row] & fallbackNames[i - 4].first);
        }
    }
    oversetZones::sumOverRanks(counts);

    Info << "bfeccOverset: " << counts[0] + counts[1] + counts[2] + counts[3]
         << " acceptors: " << counts[3] << " third order, " << counts[2]
         << " second, " << counts[1] << " first, " << counts[0] << " orphans";
    for (label i = 4; i < counts.size(); ++i)
    {
        if (counts[i])
        {
            Info << "; " << counts[i] << ' ' << fallbackNames[i - 4].second;
        }
    }
    Info << endl;
}

} // namespace

bool reportFringe(
    const oversetZones& zones,
    const labelUList& cellTypes,
    const std::vector<rowRequest>& acceptors,
    const rowTable& rows)
{
    logCounts(rows);

    labelList nServed(zones.size(), Zero), nOrphans(zones.size(), Zero);
    std::vector<boundBox> orphanBounds(zones.size(), boundBox::invertedBox);
    for (label row = 0; row < rows.size(); ++row)
    {
        const label zone = zones[acceptors[row].cell];
        if (rows.degrees()[row] >= 0)
        {
            ++nServed[zone];
            continue;
        }
        ++nOrphans[zone];
        orphanBounds[zone].add(acceptors[row].position);
    }
    oversetZones::sumOverRanks(nServed);
    oversetZones::sumOverRanks(nOrphans);
    const labelList nCalculated = zones.count(
        [&](label celli) { return cellTypes[celli] == calculatedCell; });

    for (label zone = 0; zone < zones.size(); ++zone)
    {
        if (!nCalculated[zone])
        {
            FatalErrorInFunction
                << "Zone " << zone << " is left with no calculated cell." << nl
                << "Either it does not overlap another zone, or holes have "
                   "taken "
                << "all of it.\nCheck zoneID and where the meshes lie. If "
                   "zones share "
                << "a wall, stock connectivity\nblanks them: set 'connectivity "
                   "native;' "
                << "in the oversetInterpolation block." << exit(FatalError);
        }
        if (nOrphans[zone] && !nServed[zone])
        {
            FatalErrorInFunction
                << "Zone " << zone
                << " does not overlap another zone: none of its "
                << nOrphans[zone] << " acceptors has a donor." << nl
                << "Check zoneID, and extend the meshes until each overset "
                   "patch "
                << "lies about four\ncells inside another mesh."
                << exit(FatalError);
        }
        if (nOrphans[zone])
        {
            orphanBounds[zone].reduce();
            Info << "bfeccOverset: warning: " << nOrphans[zone]
                 << " orphans of zone " << zone << " in the box "
                 << orphanBounds[zone]
                 << " copy their neighbours; widen the overlap or refine there"
                 << endl;
        }
    }
    return !nServed.found(0);
}

} // namespace Foam::bfecc
