// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each pocket that contact seals off a pressure level of its own.

#pragma once

#include "fluidParts.H"
#include "pinnedEquation.H"

#include <memory>

namespace Foam::bfecc
{

//- A pocket's equation is singular, and has no solution if its volume changes.
//  So its fluid yields very slightly to the change of pressure in one solve.
//  That spreads any defect evenly, at the price of a vast level, which is
//  taken off again.
class sealedPockets
{
    struct pocket
    {
        boundBox box = boundBox::invertedBox;
        scalar volume = 0;

        //- Of its widest cell
        scalar width = 0;

        //- The mean pressure before the solve, and the sum of the sources' sizes
        scalar level = 0;
        scalar sources = 0;
    };

    const fringeView& stencil_;
    std::unique_ptr<fluidParts> parts_;
    label revision_ = -1;

    // Of the solve under way
    std::vector<pocket> pockets_;
    labelList pocketOf_;
    scalarField yields_;
    std::optional<referencePin> pin_;

    label nReported_ = 0;
    bool hasWarned_ = false;

    //- Collective. The cells that are tied to a fixed pressure, or compressible.
    std::set<label> anchoredParts(
        fvScalarMatrix& equation, const scalarField& sizes) const;

    //- Collective
    void measure(const fvScalarMatrix& equation);
    //- Collective. From the open fluid near each, or else from the pocket that is pinned.
    void takeLevelsFromAround(
        const scalarField& pressure, label pinned, scalar pinnedChange);

    void warnIfSqueezed(const pocket& sealed, scalar defect);

    //- Log the number of pockets if it has changed
    void report(label nPockets);

public:
    explicit sealedPockets(const fringeView& stencil)
        : stencil_(stencil)
    {
    }

    //- The part of its diagonal by which a pocket's cell yields
    static scalar yieldOver(scalar cellsAcross);

    //- Collective. sizes is the diagonal as it was before walls were put in.
    //  Returns the pin that the equation still has.
    std::optional<referencePin> beforeSolve(
        fvScalarMatrix& equation,
        const scalarField& sizes,
        const std::optional<referencePin>& pin);

    //- Collective
    void afterSolve(scalarField& pressure);

    //- In place of beforeSolve, while no gap is narrow
    void clear()
    {
        pockets_.clear();
        report(0);
    }
};

} // namespace Foam::bfecc
