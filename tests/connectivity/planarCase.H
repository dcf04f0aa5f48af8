// SPDX-License-Identifier: GPL-3.0-or-later
// A 2-D overset case of rectangles and bodies, open in the test's process.

#ifndef planarCase_H
#define planarCase_H

#include "Time.H"
#include "bfeccStencil.H"
#include "dynamicFvMesh.H"
#include "scratchFolder.H"

#include <functional>

//- A rectangular mesh, which is a ring if it has a body
struct inset
{
    Foam::point centre;
    Foam::vector halfSize;
    Foam::vector bodyHalfSize = Foam::Zero;
    int cellsAlong = 16;
    int layers = 8;

    //- How far it moves in each step
    Foam::vector stride = Foam::Zero;
};

struct planarLayout
{
    //- The background is the unit square, with walls all round
    int cells = 40;
    std::vector<inset> insets;

    //- Keys of the oversetInterpolation block
    std::string keys;

    //- The mesh is written at origin + scale x
    double scale = 1;
    double origin = 0;
};

class planarCase
{
    planarLayout layout_;
    scratchFolder folder_;
    Foam::autoPtr<Foam::Time> time_;
    Foam::autoPtr<Foam::dynamicFvMesh> mesh_;

    void writeCase() const;

public:
    explicit planarCase(planarLayout layout);

    const Foam::dynamicFvMesh& mesh() const { return *mesh_; }
    const Foam::bfeccStencil& stencil() const;

    void step();

    //- A cell's centre, in the layout's units
    Foam::point centre(Foam::label celli) const;

    Foam::label zone(Foam::label celli) const
    {
        return stencil().zoneID()[celli];
    }
    Foam::label type(Foam::label celli) const
    {
        return stencil().cellTypes()[celli];
    }
    Foam::label count(Foam::label zone, Foam::label type) const;

    //- A field with overset patches, set from a formula
    Foam::autoPtr<Foam::volScalarField> field(
        const Foam::word& name,
        const std::function<double(const Foam::point&)>& formula) const;
};

#endif
