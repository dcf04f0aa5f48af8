// SPDX-License-Identifier: GPL-3.0-or-later
// Shares out each place among the zones that cover it, so that it counts once.

#include "placeWeights.H"
#include "SubField.H"
#include "blendRamp.H"

namespace Foam::bfecc
{

placeWeights::placeWeights(
    const cellLinks& links,
    const oversetZones& zones,
    const sharedBoundaries& boundaries)
    : links_(links),
      zones_(zones),
      shared_(orNew(boundaries, links, zones)),
      rampWidths_(zones.size(), Zero)
{
}

scalar placeWeights::depthIn(label zone, point position, scalar reach) const
{
    const zoneBoundary& boundary = *boundaries_[zone];
    position += boundary.shiftInto(position);
    if (!boundary.bounds().contains(position))
    {
        return 0;
    }
    return zones_.hasRim(zone) ? boundary.rim().depthOf(position, reach)
                               : reach;
}

void placeWeights::update(const labelUList& cellTypes)
{
    updateNear(boundaries_);
    order_ = nearZones(boundaries_);
    forAll(rampWidths_, zone)
    {
        const vector span = links_.packed(boundaries_[zone]->bounds().span());
        rampWidths_[zone] =
            *std::min_element(span.cdata(), span.cdata() + links_.nDims()) / 4;
    }

    forAll(cellTypes, celli)
    {
        if (cellTypes[celli] != holeCell)
        {
            continue;
        }

        // A hole is the business of the zone that covers it most deeply
        const point centre = links_.flat(links_.mesh().cellCentres()[celli]);
        label deepest = -1;
        scalar depth = 0;
        for (const label zone : order_[zones_[celli]])
        {
            const scalar inZone = zones_.liesOver(zone, zones_[celli])
                                      ? depthIn(zone, centre, GREAT)
                                      : 0;
            deepest = inZone > depth ? zone : deepest;
            depth = max(depth, inZone);
        }
        if (deepest >= 0)
        {
            // A narrower ramp would fall between the cells
            const scalar least = links_.widths(celli).second;
            rampWidths_[deepest] = min(rampWidths_[deepest], max(depth, least));
        }
    }
    reduce(
        rampWidths_,
        [](const scalarList& a, const scalarList& b)
        { return scalarList(min(a, b)()); });

    // A ramp looks for walls as far as it is wide
    scalar reach = 0;
    forAll(rampWidths_, zone)
    {
        const bool isHere = boundaries_[zone]->rim().nHeld();
        reach = max(reach, isHere * rampWidths_[zone]);
    }
    updateNear(boundaries_, reach);
    order_ = nearZones(boundaries_, reach);
    forAll(rampWidths_, zone)
    {
        std::vector<label>& order = order_[zone];
        order.insert(std::lower_bound(order.begin(), order.end(), zone), zone);
        std::stable_sort(
            order.begin(),
            order.end(),
            [&](label a, label b) { return zones_.liesOver(a, b); });
    }
}

scalar placeWeights::claim(label own, label zone, const point& position) const
{
    const scalar width = rampWidths_[zone];
    scalar claimed = smoothStep(depthIn(zone, position, width) / width);

    // A wall cuts other zones' cells in steps, so its own zone measures better
    for (const label other : order_[own])
    {
        if (claimed > 0 && zones_.liesOver(zone, other))
        {
            const point image =
                position + boundaries_[other]->shiftInto(position);
            const auto wall = boundaries_[other]->walls().nearest(image, width);
            if (wall
                && !boundaries_[zone]->shares(
                    *wall,
                    position + boundaries_[zone]->shiftInto(position) - image))
            {
                claimed *= smoothStep(mag(wall->position - image) / width);
            }
        }
    }
    return claimed;
}

template<class IsRival>
scalar placeWeights::share(
    label own, const point& position, const IsRival& isRival) const
{
    // Most places lie in one zone alone
    const auto rivals = [&](label zone)
    {
        const zoneBoundary& other = *boundaries_[zone];
        return zone != own
               && other.bounds().contains(position + other.shiftInto(position))
               && isRival(zone);
    };
    scalar left = 1, ownPart = 0;
    bool isAlone = true;
    for (const label zone : order_[own])
    {
        const bool isOwn = zone == own;
        if (isOwn && isAlone && zone == order_[own].back())
        {
            return 1;
        }
        if (isOwn || (left > 0 && rivals(zone)))
        {
            const scalar part = left * claim(own, zone, position);
            left -= part;
            ownPart = isOwn ? part : ownPart;
            isAlone = isAlone && isOwn;
        }
    }
    return isAlone || left == 1 ? 1 : ownPart / (1 - left);
}

scalarField placeWeights::ofCells(const labelUList& cellTypes) const
{
    scalarField weights(cellTypes.size(), Zero);
    forAll(weights, celli)
    {
        if (cellTypes[celli] != holeCell)
        {
            weights[celli] = share(
                zones_[celli],
                links_.flat(links_.mesh().cellCentres()[celli]),
                [](label) { return true; });
        }
    }
    return weights;
}

scalarField placeWeights::ofFaces(
    const polyPatch& patch,
    const labelUList& cellTypes,
    const zoneBoundaries& counted) const
{
    scalarField weights(patch.size(), Zero);
    forAll(weights, i)
    {
        const label celli = patch.faceCells()[i];
        if (cellTypes[celli] == holeCell)
        {
            continue;
        }
        const point centre = links_.flat(patch.faceCentres()[i]);
        const auto [thinnest, widest] = links_.widths(celli);
        const vector normal = links_.outward(celli, patch.start() + i);
        const scalar reach = widest / 10;
        weights[i] = share(
            zones_[celli],
            centre - normal * thinnest / 100,
            [&](label zone)
            {
                return counted[zone]
                    ->walls()
                    .facing(
                        centre + counted[zone]->shiftInto(centre),
                        normal,
                        reach)
                    .has_value();
            });
    }
    return weights;
}

} // namespace Foam::bfecc
