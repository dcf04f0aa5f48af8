// SPDX-License-Identifier: GPL-3.0-or-later
// Counts what an update achieved.

#include "fringeReport.H"

namespace Foam::bfecc
{

namespace
{

void logCounts(const rowTable& rows, label nGhosts)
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
    counts[0] -= nGhosts;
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

label fringeCounts::firstUnsolvable() const
{
    forAll(nCalculated, zone)
    {
        if (!isAsleep(zone)
            && (!nCalculated[zone] || (nOrphans[zone] && !nServed[zone])))
        {
            return zone;
        }
    }
    return -1;
}

bool fringeCounts::isTwoWay() const
{
    forAll(nServed, zone)
    {
        if (!nServed[zone] && !isAsleep(zone))
        {
            return false;
        }
    }
    return nAwake() > 1;
}

fringeCounts countFringe(
    const oversetZones& zones,
    const labelUList& cellTypes,
    const std::vector<rowRequest>& acceptors,
    const rowTable& rows)
{
    const auto isGhost = [&](const rowRequest& acceptor)
    { return cellTypes[acceptor.cell] == holeCell; };
    logCounts(
        rows,
        label(std::count_if(acceptors.begin(), acceptors.end(), isGhost)));

    labelList nServed(zones.size(), Zero), nOrphans(zones.size(), Zero);
    std::vector<boundBox> orphanBounds(zones.size(), boundBox::invertedBox);
    for (label row = 0; row < rows.size(); ++row)
    {
        const label zone = zones[acceptors[row].cell];
        if (rows.degrees()[row] >= 0)
        {
            ++nServed[zone];
        }
        else if (!isGhost(acceptors[row]))
        {
            ++nOrphans[zone];
            orphanBounds[zone].add(acceptors[row].position);
        }
    }
    oversetZones::sumOverRanks(nServed);
    oversetZones::sumOverRanks(nOrphans);
    const labelList nCalculated = zones.count(
        [&](label celli) { return cellTypes[celli] == calculatedCell; });

    for (label zone = 0; zone < zones.size(); ++zone)
    {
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
    return {nCalculated, nServed, nOrphans};
}

void reportBlend(const blendCounts& blend)
{
    if (!blend.nBlended && !blend.nNarrowed)
    {
        return;
    }
    Info << "bfeccOverset: " << blend.nBlended << " of them are blended";
    if (blend.nNarrowed)
    {
        Info << "; the blend is narrowed at " << blend.nNarrowed
             << ", where the overlap lacks up to " << blend.shortfall;
    }
    Info << endl;
}

bool reportFringe(
    const oversetZones& zones,
    const labelUList& cellTypes,
    const std::vector<rowRequest>& acceptors,
    const rowTable& rows)
{
    const fringeCounts counts = countFringe(zones, cellTypes, acceptors, rows);
    if (const label zone = counts.firstUnsolvable(); zone >= 0)
    {
        FatalErrorInFunction << "Zone " << zone
                             << " is left with no calculated cell, or does "
                             << "not overlap another zone." << exit(FatalError);
    }
    return counts.isTwoWay();
}

} // namespace Foam::bfecc
