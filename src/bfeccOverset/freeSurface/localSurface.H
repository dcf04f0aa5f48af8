// SPDX-License-Identifier: GPL-3.0-or-later
// The free surface near one acceptor, as its donors' phase fractions give it.

#pragma once

#include "cellBox.H"

#include <vector>

namespace Foam::bfecc
{

//- A plane that leaves as much liquid in each column of donors as they hold,
//  and what is left over: the smear, which is carried across along the normal.
//  It works in coordinates in which the donors are cubes of side 1.
class localSurface
{
public:
    struct donor
    {
        //- Relative to the acceptor's centre
        cellBox box;

        //- Of the liquid
        scalar fraction;

        //- In the convex row
        scalar weight;
    };

    //- What lies on the line through a cell's centre along the normal
    struct column
    {
        //- From the acceptor's centre to the top of the cell
        vector top;

        //- The cell's thickness, and the liquid above it, in steps of upwards()
        scalar thickness;
        scalar liquidAbove;
    };

private:
    std::vector<donor> donors_;

    //- From the working coordinates to the real ones, and back
    tensor stretch_, shrink_;

    //- Out of the liquid
    vector normal_ = Zero;
    scalar level_ = 0;
    std::vector<boxProfile> profiles_;

    //- By donor: its weight in the fit, and in the acceptor's column
    std::vector<scalar> weights_, inColumn_;

    //- By donor: its fraction less the plane's
    std::vector<scalar> smear_;

    scalar trust_ = 0;

    cellBox shrunk(const cellBox& box) const;
    bool guessNormal();
    void findLevel(scalar tolerance);

    //- Returns how far the normal has turned, and the donors' mean smear
    std::pair<scalar, scalar> improveNormal();

    void measureSmear();
    scalar smearAbove(scalar level) const;

public:
    explicit localSurface(std::vector<donor> donors);

    //- 1 at a surface, and falling to 0 in spray and films. If it is 0, the
    //  functions below must not be used.
    scalar trust() const { return trust_; }

    //- The liquid lies where (normal() & x) < level(). It is no unit vector.
    vector normal() const { return normal_ & shrink_; }
    scalar level() const { return level_; }

    //- The step along a column that raises the level by 1
    vector upwards() const { return stretch_ & normal_; }

    //- What the acceptor holds beyond the part that lies under the plane
    scalar smearIn(const cellBox& acceptor) const;

    column columnOf(const cellBox& cell) const;
};

//- Positive weights, close to those given, under which the values have the mean
//  asked for, or come as close to it as they can
void tiltWeights(
    std::vector<scalar>& weights,
    const std::vector<scalar>& values,
    scalar mean);

} // namespace Foam::bfecc
