// SPDX-License-Identifier: GPL-3.0-or-later
// The field oversetWeight, with which integrals count each place once.

#pragma once

#include "fringeView.H"
#include "placeWeights.H"

namespace Foam::bfecc
{

//- It costs a search from most cells of the overlap, so it follows the mesh
//  only to write times, unless a function object names it.
class weightField
{
    const fringeView& stencil_;
    placeWeights weights_;
    volScalarField field_;
    const bool isNamedByFunctions_;
    label revision_ = -1;

    //- Collective
    void refresh();

    //- Collective. Motion solvers take their force from OpenFOAM's 'forces'.
    void warnOfBodiesInTwoZones() const;

public:
    static constexpr const char* name = "oversetWeight";

    //- Collective
    explicit weightField(const fringeView& stencil);

    //- Collective. Call in each time step.
    void refreshIfNeeded();

    //- Collective. Bring it up to date, whatever that costs.
    void follow();

    const volScalarField& field() const { return field_; }
};

} // namespace Foam::bfecc
