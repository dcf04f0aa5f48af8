// SPDX-License-Identifier: GPL-3.0-or-later
// The hexahedron of cell centres that surrounds a point.

#pragma once

#include "donorGraph.H"
#include "tensor.H"
#include "weightRow.H"

#include <array>

namespace Foam::bfecc
{

//- Has 2, 4 or 8 corners. Bit d of a corner's index is its side along axis d.
class dualCell
{
    enum class step
    {
        taken,
        blocked,
        irregular
    };

    const donorSet& donors_;
    label nDims_;
    std::array<label, 8> corners_{};
    vector local_ = Zero;
    tensor toLocal_ = tensor::I;
    bool surrounds_ = false;

    bool startAt(const target& t);
    label fourthCorner(label first, label a, label b) const;
    bool invertMap(const point& position, const vector& offset);
    step stepAlong(direction d, bool upwards);

public:
    explicit dualCell(const donorSet& donors);

    //- Find the cell that holds the target or, where the donors end, the last
    //  one before it. False if the donors there are not a lattice of hexahedra.
    bool find(const target& t);

    //- As find, for a point at an offset from the target, walking from where
    //  the cell is now. Far from the origin their sum would lose the offset.
    bool moveTo(const target& t, const vector& offset);

    label nDims() const { return nDims_; }
    const donorSet& donors() const { return donors_; }
    label nCorners() const { return 1 << nDims_; }
    label corner(label c) const { return corners_[c]; }

    //- The next donor outwards from a corner along axis d, or noNode
    label outer(label c, direction d) const;

    //- The point's multilinear coordinates: 0 to 1 within the cell
    const vector& local() const { return local_; }

    //- A displacement, in cell widths
    vector inCells(const vector& v) const { return toLocal_ & v; }

    //- The square of the distance between the two faces across axis d
    scalar widthSqr(direction d) const { return 1 / magSqr(toLocal_.row(d)); }

    //- False if the point is reached only by extrapolation
    bool surrounds() const { return surrounds_; }

    //- A corner's multilinear weight, leaving out the factor of one axis
    scalar weight(label c, label withoutAxis = -1) const;

    //- Replace row by the multilinear weights, in the order of the corners
    void multilinear(weightRow& row) const;
};

} // namespace Foam::bfecc
