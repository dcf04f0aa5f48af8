// SPDX-License-Identifier: GPL-3.0-or-later
// What the free bodies' motion solvers of one mesh share.

#pragma once

#include "bodyWatch.H"
#include "coupledMotion.H"
#include "zoneCarrier.H"

namespace Foam::bfecc
{

class freeBodies
{
    const fvMesh& mesh_;

    //- As the file uniform/freeBodies of the start time has it
    dictionary stored_;

    struct entry
    {
        word key;
        std::unique_ptr<mechanism> bodies;
        const pointField* points0;
    };
    std::vector<entry> entries_;

    // Made at the first step, when the solver has its fields
    std::unique_ptr<bodyGroup> group_;
    std::unique_ptr<coupledMotion> motion_;
    std::vector<bodyWatch> watches_;

    label advancedAt_ = -1;

    const bodyTurn turn_{
        mesh_,
        [this] { advance(); },
        [this] { return write(); },
        [this] { return tryStart(); }};

    void start();
    problemList findSlips() const;
    problemList tryStart();

    //- Unless one of OpenFOAM's motion solvers does
    bool writeDisplacement() const;

public:
    //- Collective. There is one for a mesh, for as long as anyone holds it.
    static std::shared_ptr<freeBodies> of(const fvMesh& mesh);

    explicit freeBodies(const fvMesh& mesh);

    //- It gets its stored state, if there is one. The points must last.
    mechanism& add(
        const word& solverName,
        std::unique_ptr<mechanism> bodies,
        const pointField& points0);

    //- Null before the first step
    const bodyGroup* group() const { return group_.get(); }

    //- Whether another motion solver has the same kind of mechanism
    bool hasTwin(const mechanism& bodies) const;

    //- Collective. Only its first call in a time step does anything.
    void advance();

    bool write() const;
};

} // namespace Foam::bfecc
