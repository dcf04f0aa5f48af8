// SPDX-License-Identifier: GPL-3.0-or-later
// The stencil's settings, geometry and state, to be read.

#pragma once

#include "fieldPolicy.H"
#include "fringeState.H"
#include "oversetSettings.H"
#include "zoneGeometry.H"

namespace Foam::bfecc
{

class fringeReader
{
    const fvMesh& fvMesh_;
    const oversetSettings settings_;
    mutable fieldPolicy policy_;

protected:
    const std::shared_ptr<zoneGeometry> geometry_;
    fringeState state_;

public:
    //- Collective. exempt lists the fields that are not to be interpolated.
    fringeReader(
        const fvMesh& mesh, const dictionary& block, const wordHashSet& exempt)
        : fvMesh_(mesh),
          settings_(block),
          policy_(mesh, exempt),
          geometry_(zoneGeometry::of(mesh))
    {
    }

    const fvMesh& mesh() const { return fvMesh_; }
    const oversetSettings& settings() const { return settings_; }
    const auto& geometry() const { return geometry_; }
    const oversetZones& zones() const { return geometry_->zones; }
    const cellLinks& links() const { return geometry_->links; }
    fieldPolicy& policy() const { return policy_; }

    // fringeState describes these
    const fringeState& state() const { return state_; }
    label revision() const { return state_.revision; }
    const labelUList& cellTypes() const { return state_.cellTypes; }
    const labelUList& donorRoles() const { return state_.roles; }
    const scalarList& cellInterpolationWeight() const { return state_.shares; }
    const labelUList& interpolationCells() const
    {
        return state_.acceptorCells;
    }
    const auto& acceptors() const { return state_.acceptors; }
    const rowTable& rows() const { return *state_.rows; }
    bool hasRows() const { return bool(state_.rows); }
    bool hasChains() const { return state_.hasChains; }
    const labelList& uncovered() const { return state_.uncovered; }
    const gapCells& gaps() const { return state_.gaps; }
    blendCounts blend() const { return state_.blend; }
    const boolList& sleeps() const { return state_.counts.sleeps; }
    bool isTwoWay() const { return state_.isTwoWay; }
    const std::string& fault() const { return state_.fault; }

    //- Whether a closed domain's mass defect is cancelled at the fringe. With
    //  one-way coupling the closed zone balances by itself.
    bool cancelsDefect() const { return settings_.conserveMass && isTwoWay(); }
};

} // namespace Foam::bfecc
