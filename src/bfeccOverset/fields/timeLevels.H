// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps every time level of every field sound while cells change their role.

#pragma once

#include "HashSet.H"

namespace Foam::bfecc
{

class fringeView;

//- An uncovered cell gets all its levels from the donors, and its faces get
//  theirs from the cells. Other acceptors get the present level only, as a
//  moving donor's past belongs to another place.
class timeLevels
{
    //- CrankNicolson's fields that have had their uncovered cells filled
    wordHashSet records_;

    bool hasStepped_ = false;

public:
    //- Collective. Call before the mesh moves.
    void beforeMotion(const fringeView& stencil);

    //- Collective. Call after the stencil has changed.
    void afterMotion(const fringeView& stencil);
};

} // namespace Foam::bfecc
