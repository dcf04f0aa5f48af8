// SPDX-License-Identifier: GPL-3.0-or-later
// Moves a surface out from a wall, layer by layer.

#pragma once

#include "wingSkin.H"

namespace meshMaker
{

class marchingFront
{
    const Foam::faceList faces_;

    //- Those round each point, in turn. At an open end they do not close.
    std::vector<ring<Foam::label>> neighbours_;
    std::vector<bool> isAtEnd_;

    //- The normal of the planes in which the open ends stay
    const Foam::vector across_;

    double thickness_ = 0;

    Foam::vectorField normals() const;

    //- Implicitly, over the square of a distance
    Foam::vectorField diffused(
        const Foam::vectorField& given,
        const Foam::pointField& places,
        double spread) const;

public:
    Foam::pointField points;

    marchingFront(const wingSkin& wall, const Foam::vector& across);

    void advance(double height);
};

} // namespace meshMaker
