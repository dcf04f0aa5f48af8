// SPDX-License-Identifier: GPL-3.0-or-later
// The solid that a body's wall encloses, and how it floats.

#pragma once

#include "polyMesh.H"
#include <array>
#include <optional>
#include <vector>

namespace Foam::bfecc
{

//- The two fluids of a case, as its dictionaries give them
struct fluidPair
{
    //- The fraction that the solver reads, and whether it is the liquid's
    word fraction;
    bool isOfLiquid;

    //- 0 if it is not a constant
    scalar liquidDensity, gasDensity;

    //- Nothing unless the case has two phases
    static std::optional<fluidPair> of(const polyMesh& mesh);
};

//- Those of a volume or an area
struct moments
{
    scalar size = 0;
    point centre = Zero;

    //- The mean of the arm from the centre, squared
    tensor spread = Zero;
};

//- All sizes are those of the part in the mesh. Centres and spreads are the whole body's.
class enclosedSolid
{
    //- Anticlockwise, as seen from the fluid
    std::vector<std::array<point, 3>> triangles_;

    //- Where the wall is cut off
    struct mirror
    {
        vector normal;
        point origin;
    };
    std::vector<mirror> mirrors_;

    //- The sides of the mesh's flat direction, and for a wedge a point on its axis
    vector flat_ = Zero;
    std::optional<point> axis_;

    vector alongCuts_ = Zero;
    boundBox box_;
    scalar share_ = 1;

    void findCuts(const polyMesh& mesh, const labelHashSet& walls);
    moments whole(moments part) const;

    //- Of what lies under a level. Of the cut there, if 'isCut'.
    moments sumUnder(const vector& up, scalar level, bool isCut) const;

public:
    //- Collective
    enclosedSolid(const polyMesh& mesh, const labelHashSet& walls);

    //- Whether the wall, with the planes that cut it, holds a volume
    bool isClosed() const;

    const boundBox& box() const { return box_; }

    //- The part of the whole body that the mesh holds: a half, or a wedge's sector
    scalar share() const { return share_; }

    //- 1 for each axis along which, and about which, the mesh lets the body move
    std::pair<vector, vector> freedoms() const;

    moments solid() const;
    moments submerged(const vector& up, scalar level) const
    {
        return sumUnder(up, level, false);
    }

    //- The lowest and the highest of up & x
    std::pair<scalar, scalar> heights(const vector& up) const;

    //- The level at which it displaces a volume
    scalar levelFor(const vector& up, scalar volume) const;

    //- For a small turn about a level axis. It is stable if that is positive.
    scalar metacentricHeight(
        const vector& up,
        scalar level,
        const point& centreOfMass,
        const vector& axis) const;
};

} // namespace Foam::bfecc
