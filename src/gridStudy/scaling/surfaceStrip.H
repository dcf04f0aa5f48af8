// SPDX-License-Identifier: GPL-3.0-or-later
// Resamples the strip of quadrilaterals from which a 2-D mesh is extruded.

#ifndef surfaceStrip_H
#define surfaceStrip_H

#include "cellGrid.H"

#include <string>

namespace gridStudy
{

struct polygonSurface
{
    std::vector<convergence::position> points;
    std::vector<std::vector<int>> faces;

    //- In Wavefront's OBJ format
    std::string asObj() const;
};

//- With scale times the faces along each strip, on a cubic through its points
//  that keeps their grading and any corners. Throws unless the surface
//  consists of strips one face wide.
polygonSurface resampleStrips(const polygonSurface& surface, double scale);

} // namespace gridStudy

#endif
