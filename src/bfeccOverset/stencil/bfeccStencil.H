// SPDX-License-Identifier: GPL-3.0-or-later
// The overset stencil that OpenFOAM selects as bfecc, macCormack, linear or
// mfbi.

#pragma once

#include "cellCellStencil.H"
#include "fieldFiller.H"
#include "fringeBuilder.H"
#include "patchFieldChoice.H"
#include "surfaceRows.H"
#include "farWallLaw.H"
#include "fluxAmendment.H"

namespace Foam
{

//- Shows OpenFOAM the fringe's state. It is also in the mesh's registry, as
//  OpenFOAM's holder hides it.
//
//  Usage, in system/fvSchemes; docs/settings.md has every key:
//      oversetInterpolation { method bfecc; connectivity native; }
class bfeccStencil : public cellCellStencil,
                     public regIOobject,
                     public bfecc::fringeView
{
    bfecc::fringeBuilder builder_;
    mutable bfecc::surfaceRows surface_;
    bfecc::fieldFiller filler_;
    bfecc::wallValues walls_;
    bfecc::farWallLaw law_{*this};
    bfecc::fluxAmendment flux_{fringeView::mesh()};
    bfecc::patchFieldChoice patchFieldChoice_;

    //- By cell, and what stands in for them within withDonorsHidden
    labelListList donors_;
    mutable labelListList noDonors_;
    mutable bool hidesDonors_ = false;

    //- Collective. Call once the state has changed.
    void publish();

public:
    TypeName("bfeccStencil");

    bfeccStencil(const fvMesh& mesh, const dictionary& dict, bool doUpdate);

    //- Does nothing, and returns false, while no point moves
    bool update() override;

    //- Collective. Call before the mesh moves, and update after it.
    void beforeMotion(bool repeatsStep);

    //- Collective. The geometry follows too.
    void follow(const bfecc::meshChange& change);

    const labelUList& cellTypes() const override { return state_.cellTypes; }
    const labelUList& interpolationCells() const override
    {
        return state_.acceptorCells;
    }
    const labelListList& cellStencil() const override
    {
        return hidesDonors_ ? noDonors_ : donors_;
    }
    const scalarList& cellInterpolationWeight() const override
    {
        return state_.shares;
    }

    //- Makes the first update if none has been made, as stock does
    const mapDistribute& cellInterpolationMap() const override;

    //- Collective: OpenFOAM has no other call in which to limit them at fronts
    const List<scalarList>& cellInterpolationWeights() const override
    {
        limitAtFronts();
        return weights();
    }

    //- For callers that bring bare points: a linear least-squares fit
    void stencilWeights(
        const point& sample,
        const pointList& donorCcs,
        scalarList& weights) const override;

    bool writeData(Ostream&) const override { return true; }

    const bfecc::fieldFiller& filler() const { return filler_; }
    bfecc::fieldFiller& filler() { return filler_; }
    const bfecc::wallValues& walls() const { return walls_; }
    bfecc::surfaceRows& surface() const { return surface_; }

    //- For a survey: from now on, only note what would stop a run
    void goOnAtFaults() { builder_.stopsAtFaults = false; }

    //- The cells will change before the first step, so judge nothing until then
    void takeAsDraft() { state_.isDraft = true; }

    //- Collective
    void endDraft()
    {
        if (std::exchange(state_.isDraft, false))
        {
            builder_.judge(state_);
        }
    }

    //- Collective. Rows at other points near the acceptors.
    bfecc::rowTable rowsAt(const std::vector<bfecc::rowRequest>& requests)
    {
        return builder_.rowsAt(requests);
    }

    //- Run a matrix solve in which OpenFOAM finds acceptors, but no donors
    template<class Solve>
    auto withDonorsHidden(const Solve& solve) const
    {
        noDonors_.resize(donors_.size());
        hidesDonors_ = true;
        auto result = solve();
        hidesDonors_ = false;
        return result;
    }
};

} // namespace Foam
