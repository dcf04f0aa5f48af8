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
        for (const auto& boundary : boundaries_)
        {
            boundary->update();
        }
    }

    const label nZones = zones_.size();
    std::vector<pointQuery> queries;
    for (const label celli : cells)
    {
        const point position =
            links_.leaned(links_.mesh().cellCentres()[celli], celli);
        const auto last = lastHints_.find(celli);
        for (label zone = 0; zone < nZones; ++zone)
        {
            if (zone != zones_[celli])
            {
                const label hint =
                    last == lastHints_.end() ? -1 : last->second[zone];
                queries.push_back({position, zones_[celli], zone, hint, false});
            }
        }
    }
    const std::vector<location> found = locator_.locate(queries);

    std::vector<finding> findings(cells.size());
    std::vector<location> places;
    auto next = found.begin();
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        std::vector<label>& hints = hints_[cells[i]];
        hints.resize(nZones);
        for (label zone = 0; zone < nZones; ++zone)
        {
            places.push_back(zone == zones_[cells[i]] ? location() : *next++);
            hints[zone] = places.back().hint;
            if (places.back().isSolid)
            {
                findings[i].isSolid = true;
                findings[i].wallCell = places.back().hint;
            }
        }
    }

    const std::vector<donorChoice> donors =
        chooseDonors(links_, cellTypes, nZones, places);
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        findings[i].donor = donors[i];
    }
    return findings;
}

} // namespace Foam::bfecc
