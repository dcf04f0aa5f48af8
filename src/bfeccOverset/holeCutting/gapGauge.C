// SPDX-License-Identifier: GPL-3.0-or-later
// Measures the gap between a wall of one zone and a wall of another.

#include "gapGauge.H"

namespace Foam::bfecc
{

gapGauge::gapGauge(
    const oversetZones& zones,
    const zoneBoundaries& boundaries,
    scalar gapCells)
    : zones_(zones),
      boundaries_(boundaries),
      gapCells_(gapCells),
      reaches_(zones.size() * zones.size(), Zero)
{
}

void gapGauge::update()
{
    const label nZones = zones_.size();
    const scalar cells = gapCells_ + 2;
    for (label high = 0; gapCells_ > 0 && high < nZones; ++high)
    {
        const zoneBoundary& inset = *boundaries_[high];
        if (!zones_.hasRim(high) || inset.walls().empty())
        {
            continue;
        }
        const auto [box, thickest] = inset.walls().extent();
        for (label low = 0; low < nZones; ++low)
        {
            if (low != high && zones_.liesOver(high, low))
            {
                // Any of its images may be near
                const boundarySurface& walls = boundaries_[low]->walls();
                scalar near = walls.thickestNear(
                    inset.periods().empty()
                        ? box
                        : boundBox(
                            point::uniform(-GREAT), point::uniform(GREAT)),
                    cells,
                    thickest);

                // The finer zone cannot take a gap over that it comes nowhere
                // near to spanning
                if (near > thickest && inset.periods().empty()
                    && boundaries_[low]->periods().empty()
                    && walls.thickestNear(inset.bounds(), 2, thickest) == 0)
                {
                    near = 0;
                }
                reaches_[high * nZones + low] = cells * near;
                reaches_[low * nZones + high] = cells * near;
            }
        }
    }
}

wallGap gapGauge::measure(
    label own, const point& centre, const location* places) const
{
    wallGap narrowest;
    for (label zone = 0; zone < zones_.size(); ++zone)
    {
        const scalar reach = reaches_[own * zones_.size() + zone];
        if (reach == 0)
        {
            continue;
        }
        const zoneBoundary &mine = *boundaries_[own],
                           &theirs = *boundaries_[zone];
        const vector& shift = places[zone].shift;
        const auto near = mine.nearestOwnWall(centre, reach, theirs, shift);
        if (!near)
        {
            continue;
        }
        const scalar ownDistance = mag(near->position - centre);
        const auto far = theirs.nearestOwnWall(
            centre + shift, reach - ownDistance, mine, -shift);
        if (!far)
        {
            continue;
        }

        const vector toOtherWall = far->position - centre - shift;
        const scalar width = ownDistance + mag(toOtherWall);
        const scalar preference = zones_.liesOver(own, zone) ? 1.01 : 1 / 1.01;
        const wallGap gap{
            zone,
            width,
            toOtherWall,
            far->normal,
            far->face,
            ownDistance,
            near->thickness,
            width / max(near->thickness, far->thickness) - gapCells_,
            near->thickness < preference * far->thickness,
            near->isWall && far->isWall};
        if (gap.isNarrow() && gap.width < narrowest.width)
        {
            narrowest = gap;
        }
    }
    return narrowest;
}

} // namespace Foam::bfecc
