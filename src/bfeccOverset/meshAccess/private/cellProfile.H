// SPDX-License-Identifier: GPL-3.0-or-later
// How much of a cell or a face lies under a plane, whatever its shape.

#pragma once

#include "polyMesh.H"
#include <array>
#include <vector>

namespace Foam::bfecc
{

//- Heights are along a direction, and from the cell's centre
class cellProfile
{
    struct facet
    {
        //- In rising order
        std::array<scalar, 3> heights;
        scalar weight;
    };
    std::vector<facet> facets_;
    scalar bottom_ = 0, top_ = 0, volume_ = 0;

    template<class Weight>
    void addFace(
        const polyMesh& mesh,
        label facei,
        const vector& up,
        const point& origin,
        const Weight& weightOf);

    //- The facets' weighted mean depths under a level, and the slope of that
    std::pair<scalar, scalar> depthUnder(scalar level) const;

public:
    //- One object serves many cells, so that it allocates once
    void take(const polyMesh& mesh, label celli, const vector& up);

    scalar bottom() const { return bottom_; }
    scalar top() const { return top_; }

    scalar partBelow(scalar level) const;

    //- The inverse of partBelow
    scalar levelOf(scalar part) const;

    //- The mean over a face of its depth under a level, from the face's centre. What is above counts as 0.
    static scalar meanDepth(
        const polyMesh& mesh, label facei, const vector& up, scalar level);
};

} // namespace Foam::bfecc
