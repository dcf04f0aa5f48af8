// SPDX-License-Identifier: GPL-3.0-or-later
// The rows at a free surface, for the fields that jump or bend there.

#ifndef bfecc_surfaceRows_H
#define bfecc_surfaceRows_H

#include "fieldRows.H"
#include "localSurface.H"
#include "twoPhases.H"

#include <unordered_map>

namespace Foam
{

class bfeccStencil;

namespace bfecc
{

//- docs/freeSurfaces.md has the method
class surfaceRows
{
    const bfeccStencil& stencil_;

    //- For this revision of the stencil: cells' boxes by their slot in the rows
    label revision_ = -1;
    std::unordered_map<label, cellBox> boxes_;

    //- As the fraction and the density were at these events
    std::pair<int64_t, int64_t> events_{-1, -1};
    fieldRows pressure_, velocity_, mobility_;

    fieldRows fraction_;
    label reportedStep_ = -1;

    //- Collective
    void followStencil();
    const cellBox& boxAt(label slot);
    cellBox ownBox(label row);

    //- Whether the limiter has found a front of this fraction at the row
    bool isAtSurface(label row, const scalarList& fractions) const;

    //- Not trusted if the row crosses a cyclic. fractions are by slot.
    std::optional<localSurface> surfaceAt(
        label row, const scalarList& fractions, bool isOfGas);

    //- Collective
    void followFlow(const twoPhases& phases);

    void weighByPhase(
        label row, const scalarList& fractions, const scalarList& densities);

    //- Returns the trust in the surface
    scalar balancePressure(
        label row,
        const twoPhases& phases,
        const scalarList& fractions,
        const scalarList& densities);

    void report(label nAtSurface, label nBroken);

public:
    explicit surfaceRows(const bfeccStencil& stencil);

    //- Collective. Null unless the run has two phases and the field is special.
    //  The rows last until the next call. values are a scalar field's.
    const fieldRows* of(const word& name, const scalarField* values);

    //- Collective. The same for a field's matrix, in which the donors may change.
    const fieldRows* forMatrixOf(const word& name, const scalarField* values);

    //- Collective. For 1/A of the momentum equation; null as above.
    const fieldRows* ofMobility();
};

} // namespace bfecc
} // namespace Foam

#endif
