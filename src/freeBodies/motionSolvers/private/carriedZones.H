// SPDX-License-Identifier: GPL-3.0-or-later
// The zones that a free body takes along, as they are.

#pragma once

#include "zoneGeometry.H"
#include "bodyAlgebra.H"

namespace Foam::bfecc
{

class carriedZones
{
    std::shared_ptr<zoneGeometry> geometry_;

    //- By zone: whether it is carried, and whether the body's wall is in it
    boolList isCarried_, hasWall_;

    label generation_ = -1;
    labelList points_;
    labelList patches_;

public:
    //- Collective. From the body's settings, and the cell zone that is named for it, or else has its name.
    carriedZones(
        const fvMesh& mesh,
        const dictionary& body,
        const word& cellZone,
        bool isNamed);

    //- False if the mesh round the body has to deform
    bool isRigid() const { return isCarried_.found(true); }

    //- On this rank, but for blocks that have a motion of their own
    const labelList& points();

    //- Collective. The rigid move that takes the wall from its start to these points of the mesh.
    rigidMove wallMove(const pointField& to) const;

    //- Collective. A stored run may have left zones behind, or bent them. They go on from where they are.
    void takeAsFound();
};

} // namespace Foam::bfecc
