// SPDX-License-Identifier: GPL-3.0-or-later
// The parts into which closed gaps divide the fluid.

#pragma once

#include "fringeView.H"

#include <map>
#include <set>

namespace Foam::bfecc
{

//- A part is a joined piece of one zone's solved cells. Its acceptors make it
//  depend on other parts, which need not depend on it in turn.
class fluidParts
{
    labelList parts_;

    //- Over all ranks: every part, and the parts that it reads
    std::map<label, std::set<label>> reads_;

    //- Collective. For each acceptor's cell, the part that it takes most from.
    labelList donorParts(const fringeView& stencil) const;

public:
    //- Collective
    explicit fluidParts(const fringeView& stencil);

    //- A solved cell's part, or -1
    label operator[](label celli) const { return parts_[celli]; }

    //- Collective. The parts that reach none of the anchored ones, each with
    //  the number of its pocket, from 0.
    std::map<label, label> pockets(const std::set<label>& anchoredHere) const;
};

} // namespace Foam::bfecc
