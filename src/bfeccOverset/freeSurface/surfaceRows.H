// SPDX-License-Identifier: GPL-3.0-or-later
// The rows at a free surface, for the fields that jump or bend there.

#pragma once

#include "fieldRows.H"
#include "surfaceFinder.H"
#include "twoPhases.H"
#include "newsFilter.H"

namespace Foam::bfecc
{

//- README.md here has the method
class surfaceRows
{
    const fringeView& stencil_;

    surfaceFinder finder_;

    //- As of this revision of the stencil, and these events of fraction and density
    std::array<int64_t, 3> events_{-1, -1, -1};
    fieldRows pressure_, velocity_, mobility_;

    fieldRows fraction_;

    //- By row. A step fills both fractions and their old levels from the same donors.
    struct fittedOffset
    {
        scalarList fractions;
        scalar offset = 0;
    };
    std::vector<fittedOffset> fitted_;
    label fittedRevision_ = -1;

    label countedStep_ = -1;
    newsFilter news_;

    //- Collective
    void followFlow(const twoPhases& phases);

    void weighByPhase(
        label row, const scalarList& fractions, const scalarList& densities);

    //- False if there is a surface that it cannot trust
    bool balancePressure(
        label row,
        const twoPhases& phases,
        const std::optional<point>& atSurface,
        const scalarList& fractions,
        const scalarList& densities);

    //- What the surface adds to the convex row of a fraction
    scalar fractionOffset(label row, const scalarList& fractions);

    void report(label nAtSurface, label nBroken);

public:
    explicit surfaceRows(const fringeView& stencil);

    //- Collective. Null unless the run has two phases and the field is special.
    //  The rows last until the next call. A fraction has none without its
    //  values.
    const fieldRows* of(const word& name, const scalarField* values);

    //- Collective. The same for a matrix. A fraction's keeps the convex rows, which cannot leave [0, 1].
    //  A blended cell would keep their smear, so at the surface it leans
    //  towards its own value instead, until it is filled.
    const fieldRows* ofMatrix(const word& name, const scalarField* values);

    //- Collective. For 1/A of the momentum equation; null as above.
    const fieldRows* ofMobility();
};

} // namespace Foam::bfecc
