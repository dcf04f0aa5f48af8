// SPDX-License-Identifier: GPL-3.0-or-later
// Locates any cells in the other zones, whoever has cut the holes.

#include "zoneSearch.H"
#include "exchange.H"

namespace Foam::bfecc
{

zoneSearch::zoneSearch(
    const cellLinks& links,
    const oversetZones& zones,
    const sharedBoundaries& boundaries)
    : links_(links),
      zones_(zones),
      shared_(orNew(boundaries, links, zones)),
      locator_(links, boundaries_, true)
{
}

void zoneSearch::meshHasMoved()
{
    isCurrent_ = false;
    lastHints_ = std::exchange(hints_, {});
}

std::vector<zoneSearch::finding> zoneSearch::find(
    const std::vector<label>& cells, const labelUList& cellTypes)
{
    if (!globalSum(cells.size()))
    {
        return {};
    }
    if (!std::exchange(isCurrent_, true))
    {
        updateNear(boundaries_);
    }

    const auto near = nearZones(boundaries_);
    const auto keyOf = [&](label celli, label zone)
    { return int64_t(celli) * zones_.size() + zone; };
    std::vector<pointQuery> queries;
    std::vector<std::size_t> askers;
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        const label celli = cells[i];
        const point position =
            links_.leaned(links_.mesh().cellCentres()[celli], celli);
        for (const label zone : near[zones_[celli]])
        {
            if (const zoneBoundary& other = *boundaries_[zone];
                other.mayHold(position + other.shiftInto(position)))
            {
                const auto last = lastHints_.find(keyOf(celli, zone));
                queries.push_back(
                    {position,
                     zones_[celli],
                     zone,
                     last == lastHints_.end() ? -1 : last->second,
                     false});
                askers.push_back(i);
            }
        }
    }
    const std::vector<location> found = locator_.locate(queries);

    std::vector<finding> findings(cells.size());
    for (std::size_t k = 0; k < found.size(); ++k)
    {
        hints_[keyOf(cells[askers[k]], found[k].zone)] = found[k].hint;
        if (found[k].isSolid)
        {
            findings[askers[k]].isSolid = true;
            findings[askers[k]].wallCell = found[k].hint;
        }
    }
    const std::vector<donorChoice> donors =
        chooseDonors(links_, cellTypes, cells.size(), found, askers);
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        findings[i].donor = donors[i];
    }
    return findings;
}

} // namespace Foam::bfecc
