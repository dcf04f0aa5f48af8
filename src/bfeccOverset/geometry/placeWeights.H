// SPDX-License-Identifier: GPL-3.0-or-later
// Shares out each place among the zones that cover it, so that it counts once.

#pragma once

#include "cellLocator.H"

namespace Foam::bfecc
{

//- A higher zone claims a place fully, but for a smooth ramp inside its rim and
//  near other zones' walls. Every zone takes its share from the same functions
//  of position, so no cell needs a donor, and the shares add up to 1.
class placeWeights
{
    const cellLinks& links_;
    const oversetZones& zones_;
    const sharedBoundaries shared_;
    const zoneBoundaries& boundaries_ = *shared_;

    //- For each zone, itself and those that it meets, from the highest to the backgrounds
    std::vector<std::vector<label>> order_;

    //- Each zone's ramp ends before the first hole that it covers
    scalarList rampWidths_;

    //- The distance from a zone's rim, up to a reach; 0 or less outside it
    scalar depthIn(label zone, point position, scalar reach) const;

    scalar claim(label own, label zone, const point& position) const;

    //- isRival(zone) tells the other zones that count
    template<class IsRival>
    scalar share(
        label own, const point& position, const IsRival& isRival) const;

public:
    //- Collective
    placeWeights(
        const cellLinks& links,
        const oversetZones& zones,
        const sharedBoundaries& boundaries = {});

    //- Collective. Follow the mesh to where it is now.
    void update(const labelUList& cellTypes);

    scalarField ofCells(const labelUList& cellTypes) const;

    //- For a patch's faces, among the walls of these boundaries. They may have
    //  been made with only some of the patches as walls.
    scalarField ofFaces(
        const polyPatch& patch,
        const labelUList& cellTypes,
        const zoneBoundaries& counted) const;

    const zoneBoundaries& boundaries() const { return boundaries_; }
};

} // namespace Foam::bfecc
