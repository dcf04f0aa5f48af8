// SPDX-License-Identifier: GPL-3.0-or-later
// The case's background mesh: its directions, planes of symmetry and cell
// sizes.

#pragma once

#include "meshRequest.H"

#include "SubField.H"
#include "Time.H"
#include "polyMesh.H"

namespace meshMaker
{

using Foam::boundBox;
using Foam::label;
using Foam::point;
using Foam::vector;

//- A case's mesh, read with none of its settings
struct storedMesh
{
    Foam::Time time;
    Foam::polyMesh mesh;

    explicit storedMesh(const fs::path& folder);

    static bool isIn(const fs::path& folder);
};

struct patchName
{
    std::string name, type;
};

//- A plane at which a body's meshes may end
struct mirrorPlane
{
    int direction;
    double position;

    //- 1 if the fluid is above it, or -1
    int sense;

    //- It has no name if it is the axis
    patchName patch;

    //- How far the box stays from it; negative if it passes through
    double clearance(const boundBox& box) const
    {
        return sense
               * ((sense > 0 ? box.min() : box.max())[direction] - position);
    }
};

class background
{
    std::vector<boundBox> cellBoxes_;
    std::vector<vector> cellSizes_;
    double wedgeSlope_ = 0;

    //- The boxes among the meshes of bodies that this one passes into, and their cells
    std::vector<std::pair<boundBox, vector>> hostBoxes_;

    void surveyPatches();
    void surveyCells();

public:
    storedMesh stored;

    //- Not the cells of meshes that were joined to it
    Foam::bitSet isOwn;

    boundBox bounds;

    //- The direction that is not solved, or -1; and those that are
    int flat = -1;
    std::vector<int> solved;

    //- Below and above, in the flat direction
    patchName sides[2];

    //- Any axis is first
    std::vector<mirrorPlane> mirrors;

    nameList patchNames;

    explicit background(const fs::path& root);

    bool isWedge() const { return wedgeSlope_ > 0; }

    //- The point on one of the flat sides, 0 or 1; in 3-D, the point itself
    point onSide(point p, int side) const;

    //- In the solved directions
    bool overlaps(const boundBox& a, const boundBox& b) const;
    double largest(const vector& sizes) const;
    double mean(const vector& sizes) const;

    //- The size that most cells on the box's outside do not pass; failing those,
    //  most cells in it. Nothing if it holds none.
    std::optional<vector> cellsRound(const boundBox& box) const;

    //- The longest side of the finest cell whose centre is in the box
    double finestIn(const boundBox& box) const;

    //- Take note of a body's meshes, which will lie round the new ones
    void addHost(const Foam::polyMesh& mesh);

    //- Of the finest of those that holds the box, with room for an overlap
    std::optional<vector> hostCellsRound(const boundBox& box) const;

    //- Of the cell that is nearest to the point
    vector cellAt(const point& p) const;

    //- From an option of two or three numbers
    vector vectorOf(
        const meshRequest::numbers& given, const char* option) const;
};

} // namespace meshMaker
