// SPDX-License-Identifier: GPL-3.0-or-later
// What a level surface gives the fringe's rows.

#pragma once

#include "surfaceLevels.H"

namespace Foam::bfecc
{

//- The surface's level as each acceptor's donors have it, for one state of the stencil
class levelRows
{
    const fringeView& fringe_;
    const surfaceLevels& levels_;

    //- By slot: the level's sum and weight
    List<vector2D> means_;
    scalarList ownLevels_;

public:
    //- Collective. Nothing if gravity is not in balance.
    static std::optional<levelRows> of(const fringeView& fringe);

    levelRows(const fringeView& fringe, const surfaceLevels& levels);

    //- Nothing far from the surface
    std::optional<point> surfaceAt(label row) const;

    //- Where the surface slopes or is smeared, a cell's liquid does not end at that level. This is what that adds to a row of p_rgh, over g.
    scalar pressureOffset(
        label row,
        const scalarUList& weights,
        const scalarList& fractions) const;

    struct calmFill
    {
        //- From 1 where the donors hold a level, sharp surface, down to 0
        scalar calm = 0;

        //- What that surface adds to the convex row
        scalar offset = 0;
    };

    //- Collective. By row, for the fraction of the first phase or the second.
    std::vector<calmFill> fills(
        const scalarList& fractions, bool isFirst) const;
};

} // namespace Foam::bfecc
