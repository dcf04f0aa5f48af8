// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a body more inertia for as long as its force zigzags.

#pragma once

#include "bodyGroup.H"

namespace Foam::bfecc
{

//- The last resort, for a flow that answers a body more sharply than its added
//  mass and viscosity foretell, as when its correctors are barely stable
class zigzagGuard
{
    const bodyGroup& group_;

    // By body

    //- The last two accelerations, with turning as the wall's
    denseMatrix recent_;

    //- For how many steps it has zigzagged, and the factor on its inertia
    column streaks_, factors_;

    //- The steps in which it had more inertia
    labelList counts_;

    void report(label body);

public:
    explicit zigzagGuard(const bodyGroup& group);

    //- Note the acceleration that this step's forces give
    void note(const std::vector<bodyPlace>& places, const column& acceleration);

    denseMatrix steadied(
        const denseMatrix& mobility,
        const std::vector<bodyPlace>& places) const;

    void write(dictionary& state) const;
    void read(const dictionary& state);
};

} // namespace Foam::bfecc
