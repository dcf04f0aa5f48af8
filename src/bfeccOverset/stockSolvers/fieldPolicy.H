// SPDX-License-Identifier: GPL-3.0-or-later
// Decides, from its name, how a field gets its values at the acceptors.

#pragma once

#include "fvMesh.H"
#include "wordRes.H"

namespace Foam::bfecc
{

enum class treatment
{
    //- Each zone has values of its own
    untouched,

    interpolated,

    //- A coefficient, which a row's negative weights must not turn round
    positive,

    //- The momentum equation's A, its H, and 1/A. Together they must give an
    //  acceptor the donors' H/A.
    diagonal,
    offDiagonal,
    inverseDiagonal,

    //- SIMPLEC's sum of the neighbours' coefficients, which must give an acceptor the donors' 1/(A - H1)
    neighbourSum,

    //- A time scheme's record of a cell's own past
    past,

    //- The divergence that correctPhi is about to remove
    correctionSource,

    //- A sum over a cell's faces. A blended cell keeps its own, since the other
    //  terms of its equation are made to cancel that one.
    balance
};

class fieldPolicy
{
    const fvMesh& mesh_;

    //- The stencil's list, to which solvers add
    const wordHashSet& exempt_;

    wordHashSet motionFields_, alsoExempt_;

public:
    fieldPolicy(const fvMesh& mesh, const wordHashSet& exempt);

    //- For the stencil's list. Fields that are older than the stencil have
    //  stock's condition, which reads that and not this policy.
    static wordList exemptFromTheStart();

    //- The fields that are kept bounded at fronts, unless the user names others
    static wordRes boundedByDefault();

    //- Exempt further fields of motion solvers, and all that is made from them
    void addMotionFields(const wordList& names) { motionFields_.insert(names); }

    void exempt(const word& name) { alsoExempt_.insert(name); }

    //- Whether it is a motion solver's. Its equation knows of no other zone.
    bool concernsMotion(const word& name) const;

    treatment of(const word& name) const;

    //- Say which entries of the lists in fvSchemes are overruled
    void report() const;
};

} // namespace Foam::bfecc
