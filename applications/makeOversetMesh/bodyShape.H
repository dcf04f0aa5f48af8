// SPDX-License-Identifier: GPL-3.0-or-later
// A body in its place, which can mesh the fluid near it.

#pragma once

#include "meshFolder.H"
#include "polygon.H"

#include <memory>

namespace meshMaker
{

//- What was made round the wall
struct nearMesh
{
    std::string kind;
    int nLayers;

    //- The share of the layers that the wall got
    double coverage;

    //- In 2-D, its outside in the solved directions
    polygon rim;
};

class bodyShape
{
public:
    boundBox bounds;

    //- The axis, and the planes of symmetry that pass through it
    std::vector<mirrorPlane> cuts;

    //- The wall's area, or in 2-D its length
    double wallSize = 0;

    virtual ~bodyShape() = default;

    //- Roughly, before anything is made
    virtual double estimateCells(const blockPlan& plan) const = 0;

    //- Into the folder's near case
    virtual nearMesh mesh(const blockPlan& plan, meshFolder& folder) const = 0;

protected:
    void findCuts(const background& ground)
    {
        for (const mirrorPlane& plane : ground.mirrors)
        {
            if (plane.patch.name.empty()
                || plane.clearance(bounds)
                       < 1e-5 * ground.largest(bounds.span()))
            {
                cuts.push_back(plane);
            }
        }
    }
};

//- These throw if the file is unfit
std::unique_ptr<bodyShape> readOutlineBody(
    const meshRequest& request, const background& ground, noteList& notes);

std::unique_ptr<bodyShape> readSurfaceBody(
    const meshRequest& request, const background& ground, noteList& notes);

} // namespace meshMaker
