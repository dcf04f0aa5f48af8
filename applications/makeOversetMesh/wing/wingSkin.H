// SPDX-License-Identifier: GPL-3.0-or-later
// Lofts a wing's sections into a surface of quadrilaterals.

#pragma once

#include "sectionShape.H"
#include "sectionsFile.H"
#include "faceList.H"
#include "pointField.H"

namespace meshMaker
{

struct wingSkin
{
    Foam::pointField points;

    //- They face the fluid. Those at the ends of a tip's nose and tail are triangles.
    Foam::faceList faces;
};

//- In the frame and the units of the sections' file
class wingLoft
{
    std::vector<wingSection> sections_;
    std::vector<sectionShape> shapes_;

    //- The places along the span, from y = low to high
    std::vector<double> stations(
        double spanCell, double refinement, double crowding) const;

public:
    //- Where it ends, and whether it is open there
    double ends[2];
    bool isOpen[2] = {};

    wingLoft(const fs::path& file, double longestCell, noteList& notes);

    const std::vector<wingSection>& sections() const { return sections_; }

    //- The area over the span
    double meanChord() const;

    //- The crowding shortens the cells along the span
    wingSkin skin(double spanCell, double refinement, double crowding) const;
};

} // namespace meshMaker
