// SPDX-License-Identifier: GPL-3.0-or-later
// A wing's section of unit chord, on which points follow the curvature.

#pragma once

#include "noteList.H"
#include "polygon.H"

namespace meshMaker
{

//- A running sum along a line, which spaces points evenly in what is summed
struct measuredLine
{
    std::vector<double> sums{0};

    void add(double more) { sums.push_back(sums.back() + more); }

    //- How many items, with a fraction, make up this share of the sum
    double placeOf(double share) const;
};

class sectionShape
{
    //- Each from the nose to the tail, about the quarter chord
    struct side
    {
        polygon points;
        measuredLine arc;

        xy at(double share) const;
    };
    side upper_, lower_;

    //- The cells up to even steps along both sides, and up to the tail's rounding
    measuredLine cells_;
    double toTail_ = 0;

    void split(const polygon& curve, xy tail);
    void spaceCells(double longestCell, double tailArc);

public:
    //- A sharper tail is thickened to this, and its corners are rounded
    static constexpr double leastTail = 0.0025;

    //- The cell is a part of the chord. The name is for the notes.
    sectionShape(
        const polygon& outline,
        double longestCell,
        const std::string& name,
        convergence::noteList& notes);

    //- On each side: before the tail's rounding, and on it. Sections that differed in the latter would warp its faces.
    double nAhead() const { return toTail_; }
    double nOnTail() const { return cells_.sums.back() - toTail_; }

    //- From the nose along the lower side, and back along the upper
    polygon points(int ahead, int onTail) const;
};

} // namespace meshMaker
