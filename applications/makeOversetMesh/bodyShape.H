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
};

class bodyShape
{
public:
    boundBox bounds;

    //- The axis, and the planes of symmetry that pass through it
    std::vector<mirrorPlane> cuts;

    //- The wall's area, or in 2-D its length
    double wallSize = 0;

    //- A wing's, on which -Re is taken
    std::optional<double> meanChord;

    //- Whether snappyHexMesh cuts its mesh from a box
    bool needsBox = false;

    virtual ~bodyShape() = default;

    //- Whether any of the points lies inside it
    virtual bool holdsAny(const Foam::pointField& points) const = 0;

    //- Roughly, before anything is made
    virtual double estimateCells(const blockPlan& plan) const = 0;

    //- Into its case in the folder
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

std::unique_ptr<bodyShape> readWingBody(
    const meshRequest& request, const background& ground, noteList& notes);

//- In 3-D, as -scale, -rotate and -translate have it
Foam::pointField placed(
    const Foam::pointField& given,
    const meshRequest& request,
    const background& ground);

} // namespace meshMaker
