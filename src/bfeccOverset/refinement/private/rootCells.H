// SPDX-License-Identifier: GPL-3.0-or-later
// The background's cells before any refinement, whole on every rank.

#pragma once

#include "boxTree.H"
#include "cellLinks.H"
#include "oversetZones.H"
#include <array>
#include <cstring>
#include <optional>

namespace Foam::bfecc
{

//- A root, or a part that halving it has made. A flat direction is the last, and is never halved.
struct treeNode
{
    int32_t root = -1;
    uint8_t level = 0;
    std::array<uint8_t, 3> at{};

    uint64_t code() const
    {
        return uint64_t(root) << 32
               | uint32_t(level << 24 | at[2] << 16 | at[1] << 8 | at[0]);
    }

    static treeNode of(uint64_t code)
    {
        return {
            int32_t(code >> 32),
            uint8_t(code >> 24),
            {uint8_t(code), uint8_t(code >> 8), uint8_t(code >> 16)}};
    }

    //- So many levels up
    treeNode parent(int steps = 1) const
    {
        return {
            root,
            uint8_t(level - steps),
            {uint8_t(at[0] >> steps),
             uint8_t(at[1] >> steps),
             uint8_t(at[2] >> steps)}};
    }

    //- The bits tell its half in each direction
    treeNode child(int bits) const
    {
        const auto half = [&](int d)
        { return uint8_t(2 * at[d] + (bits >> d & 1)); };
        return {root, uint8_t(level + 1), {half(0), half(1), half(2)}};
    }
};

//- A point in a root, in steps of the finest cell that there can be
using latticePoint = std::array<int, 3>;
constexpr int latticeSteps = 256;

//- A hexahedron's corners by their bits. Side 2d + 1 is the upper in the direction d. Each faces outwards.
constexpr int sideCorners[6][4] = {
    {0, 4, 6, 2},
    {1, 3, 7, 5},
    {0, 1, 5, 4},
    {2, 6, 7, 3},
    {0, 2, 3, 1},
    {4, 5, 7, 6}};

class rootCells
{
public:
    //- In the place of a patch: between two roots, or collapsed on a wedge's axis
    static constexpr label innerSide = -1, noSide = -2;

    struct root
    {
        std::array<point, 8> corners;
        std::array<label, 6> patches;
    };

private:
    //- The root across a side, its own side there, and how its directions lie
    struct link
    {
        int32_t root = -1;
        uint8_t side = 0;
        std::array<uint8_t, 3> direction{};
        std::array<bool, 3> isReversed{};
    };

    int nDims_;
    vector resolved_;
    std::vector<root> roots_;
    std::vector<std::array<link, 6>> links_;

    //- A number for each corner, which depends on its place alone
    std::vector<std::array<uint64_t, 8>> marks_;

    boxTree search_;

    void connect();
    link linkTo(label rooti, int side, label other, int otherSide) const;

public:
    //- Collective. From the mesh or, in a restart on a refined one, from the file. Stops unless they are hexahedra.
    rootCells(const cellLinks& links, const oversetZones& zones);

    //- For a restart
    void write(const polyMesh& mesh) const;

    label size() const { return label(roots_.size()); }
    int nDims() const { return nDims_; }
    int nChildren() const { return 1 << nDims_; }
    label patchAt(label rooti, int side) const
    {
        return roots_[rooti].patches[side];
    }
    const std::array<uint64_t, 8>& marks(label rooti) const
    {
        return marks_[rooti];
    }

    //- The geometric mean of its shortest and its longest edge
    scalar width(label rooti) const;

    //- That of the same level, unless there is a boundary
    std::optional<treeNode> across(treeNode node, int side) const;

    latticePoint corner(const treeNode& node, int bits) const;

    //- The same from every root that holds the point
    uint64_t keyOf(label rooti, const latticePoint& at) const;

    //- Local coordinates run from 0 to 1
    point position(label rooti, const vector& local) const;
    vector localOf(label rooti, const point& place) const;

    point centreOf(const treeNode& node, int side) const;

    //- The finest node that could hold a point. The hint is a root to try first, and is updated.
    std::optional<treeNode> locate(const point& place, label& hint) const;
};

} // namespace Foam::bfecc
