// SPDX-License-Identifier: GPL-3.0-or-later
// Decides which cells are holes and acceptors, and where their donors lie.

#pragma once

#include "HashSet.H"
#include "gapCells.H"
#include "scalarList.H"

#include <vector>

namespace Foam::bfecc
{

struct acceptorLink
{
    //- The acceptor, on this rank
    label cell;

    //- The global number of the donor cell that holds its centre, or -1
    label donor;

    //- The share of its equation that interpolation replaces
    scalar share = 1;

    //- The whole periods of the background that take it to its donor
    vector shift = Zero;
};

//- Over all ranks
struct blendCounts
{
    label nBlended = 0;

    //- The cells at a blanked edge whose blend is narrower than asked, and the
    //  most that the overlap lacks
    label nNarrowed = 0;
    scalar shortfall = 0;
};

class connectivity
{
public:
    virtual ~connectivity() = default;

    //- Have the next updates make these cells acceptors, unless they are holes
    virtual void keepInterpolated(const labelUList& /*cells*/) {}

    //- Called once the mesh is no longer where it was made
    virtual void meshHasMoved() {}

    //- Collective. Follow the mesh to where it is now.
    virtual std::vector<acceptorLink> update() = 0;

    virtual const labelUList& cellTypes() const = 0;

    virtual blendCounts blend() const { return {}; }

    //- The cells at narrow gaps, as the last update left them
    virtual const gapCells& gaps() const
    {
        static const gapCells none;
        return none;
    }

    //- Why the last update's holes make a run worthless, and the cure; or empty
    virtual std::string fault() const { return {}; }

    //- Whether its holes follow from the walls alone, and it blends and treats
    //  gaps. If not, we keep to what OpenFOAM's own mesh does.
    virtual bool isExact() const { return false; }

    //- Cells that the last update opened, and that cellTypes may not have shown
    //  as holes before
    virtual std::vector<label> opened() const { return {}; }

    //- Fields of the search's own, which must not be interpolated
    virtual wordHashSet ownFields() const { return {}; }
};

} // namespace Foam::bfecc
