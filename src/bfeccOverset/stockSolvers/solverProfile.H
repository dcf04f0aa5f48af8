// SPDX-License-Identifier: GPL-3.0-or-later
// The habits of the solver that we run in.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

struct solverProfile
{
    word name;

    //- The field of its pressure equation; empty if it has none. With p_rgh it has gravity.
    word pressure;

    //- Whether its flux is of mass, and not of volume
    bool hasMassFlux = false;

    bool hasTwoPhases = false;

    //- Whether the source of that equation is made once, for all its non-orthogonal correctors
    bool makesSourceOnce = false;

    //- Whether it takes its flux from another matrix than the one that it solves
    bool hasFluxMatrix = false;

    //- Whether a moving mesh drags its fields along: its flux stays absolute, or it has none
    bool forgetsMeshFlux = false;

    //- False if it is none of OpenFOAM's, and the above is from its fields
    bool isKnown = true;

    //- Whether it is one of OpenFOAM's ordinary solvers, which know nothing of holes
    bool isPlain = false;

    //- Whether its predicted flux is relative to a moving mesh
    bool predictsRelativeFlux() const
    {
        return hasMassFlux && (pressure == "p" || forgetsMeshFlux || isPlain);
    }

    //- Say what is assumed of an unknown solver
    void report() const;
};

//- That of the running program. An unknown one's grows with its fields.
solverProfile profileOf(const fvMesh& mesh);

//- Null unless we have tried that solver
const solverProfile* findProfile(const word& solver);

//- Why one of OpenFOAM's solvers cannot have an overset mesh on this release, and what can; or nothing
std::string staticMeshAdvice(const word& solver);

} // namespace Foam::bfecc
