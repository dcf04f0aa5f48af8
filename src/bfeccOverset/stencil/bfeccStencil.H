// SPDX-License-Identifier: GPL-3.0-or-later
// The overset stencil that OpenFOAM selects as bfecc, macCormack, linear or
// mfbi.

#ifndef bfecc_bfeccStencil_H
#define bfecc_bfeccStencil_H

#include "cellCellStencil.H"
#include "connectivity.H"
#include "fieldFiller.H"
#include "frontLimiter.H"
#include "holeHistory.H"
#include "oversetSettings.H"
#include "oversetZones.H"
#include "patchFieldChoice.H"
#include "surfaceRows.H"
#include "wallValues.H"

#include <memory>

namespace Foam
{

namespace bfecc
{
struct runFault;
} // namespace bfecc

//- Hands the work on: connectivity, then neighbourhoods, then weights.
//  It is also in the mesh's registry, as OpenFOAM's holder hides it.
//
//  Usage, in system/fvSchemes; docs/settings.md has every key:
//      oversetInterpolation { method bfecc; connectivity native; }
class bfeccStencil : public cellCellStencil, public regIOobject
{
    const bfecc::oversetSettings settings_;
    const bfecc::oversetZones zones_;
    bfecc::cellLinks links_;
    const bfecc::rowBuilder builder_;
    bfecc::meshGraph graph_;
    std::unique_ptr<bfecc::connectivity> connectivity_;
    mutable bfecc::frontLimiter limiter_;
    mutable bfecc::surfaceRows surface_;
    bool hasRowsByField_ = false;
    bfecc::fieldFiller filler_;
    bfecc::wallValues walls_;
    bfecc::patchFieldChoice patchFieldChoice_;

    std::vector<bfecc::rowRequest> acceptors_;
    std::unique_ptr<bfecc::rowTable> rows_;

    // The same, as OpenFOAM wants it: by cell
    labelList acceptorCells_;
    labelListList donors_;
    mutable List<scalarList> weights_;
    scalarList shares_;

    //- The cell types as donors: blended cells count as calculated, so that
    //  other rows do not change as the blend passes, and ghosts as holes
    labelList roles_;

    //- Stands in for donors_ within withDonorsHidden
    mutable labelListList noDonors_;
    mutable bool hidesDonors_ = false;

    //- The rows that have other acceptors among their donors
    bitSet isChained_;
    bool hasChains_ = false;

    bfecc::holeHistory history_;
    bool isTwoWay_ = false;
    boolList sleeps_;

    bool stopsAtFaults_ = true;
    std::string fault_;

    pointField pointsAtUpdate_;
    label revision_ = 0;

    //- The time index of an update that must be followed by another, or -1
    label unsettledAt_ = -1;

    void rebuild();
    void publish(const std::vector<bfecc::acceptorLink>& links);
    void publishWeights() const;
    void handle(const bfecc::runFault& fault);
    void reportOneWay() const;

    void assignRoles(const std::vector<bfecc::acceptorLink>& links);

    //- Collective. Pass values along chains of acceptors until they settle.
    //  own are the acceptors' values from before the first pass.
    template<class Type, class Weights>
    void followChains(
        Field<Type>& values,
        const Field<Type>& own,
        const Weights& weightsOf,
        const Field<Type>& offsets) const
    {
        constexpr label mostPasses = 50;
        const scalarList none;
        const auto chainedOnly = [&](label row) -> const scalarUList&
        { return isChained_.test(row) ? weightsOf(row) : none; };

        scalar lastChange = VGREAT;
        for (label pass = 0; pass < mostPasses; ++pass)
        {
            Field<Type> sums = rows_->sums(values, chainedOnly);
            if (!offsets.empty())
            {
                sums += offsets;
            }
            scalar change = 0, size = 0;
            for (const label row : isChained_)
            {
                const label celli = acceptorCells_[row];
                const Type value = (1 - shares_[celli]) * own[row]
                                   + shares_[celli] * sums[row];
                change += mag(value - values[celli]);
                size += mag(value);
                values[celli] = value;
            }
            reduce(change, sumOp<scalar>());
            reduce(size, sumOp<scalar>());

            // Acceptors that feed each other with negative weights may diverge
            if (change <= 1e-12 * size
                || change > std::exchange(lastChange, change))
            {
                break;
            }
        }
    }

public:
    TypeName("bfeccStencil");

    bfeccStencil(const fvMesh& mesh, const dictionary& dict, bool doUpdate);

    //- Does nothing, and returns false, while no point moves
    bool update() override;

    const labelUList& cellTypes() const override
    {
        return connectivity_->cellTypes();
    }
    const labelUList& interpolationCells() const override
    {
        return acceptorCells_;
    }
    const labelListList& cellStencil() const override
    {
        return hidesDonors_ ? noDonors_ : donors_;
    }
    const scalarList& cellInterpolationWeight() const override
    {
        return shares_;
    }

    //- Makes the first update if none has been made, as stock does
    const mapDistribute& cellInterpolationMap() const override;

    //- Collective. Limited for the fronts that the bounded fields have now.
    const List<scalarList>& cellInterpolationWeights() const override;

    //- For callers that bring bare points: a linear least-squares fit
    void stencilWeights(
        const point& sample,
        const pointList& donorCcs,
        scalarList& weights) const override;

    bool writeData(Ostream&) const override { return true; }

    const bfecc::oversetSettings& settings() const { return settings_; }
    const fvMesh& mesh() const { return mesh_; }
    const bfecc::oversetZones& zones() const { return zones_; }
    const bfecc::cellLinks& links() const { return links_; }
    const bfecc::fieldFiller& filler() const { return filler_; }
    bfecc::fieldFiller& filler() { return filler_; }

    //- For a survey: from now on, only note what would stop a run
    void goOnAtFaults() { stopsAtFaults_ = false; }

    //- What the last update noted, with the cure; or empty
    const std::string& fault() const { return fault_; }

    //- In the order of interpolationCells(), as are the rows
    const std::vector<bfecc::rowRequest>& acceptors() const
    {
        return acceptors_;
    }

    //- The unlimited rows, once there has been an update
    const bfecc::rowTable& rows() const { return *rows_; }
    bool hasRows() const { return bool(rows_); }

    const labelUList& donorRoles() const { return roles_; }
    bfecc::blendCounts blend() const { return connectivity_->blend(); }

    const bfecc::gapCells& gaps() const { return connectivity_->gaps(); }
    const bfecc::wallValues& walls() const { return walls_; }

    //- For each zone, whether it lies outside the fluid
    const boolList& sleeps() const { return sleeps_; }

    //- Whether any acceptor, on any rank, is another's donor
    bool hasChains() const { return hasChains_; }

    //- Collective. Rows at other points near the acceptors.
    bfecc::rowTable rowsAt(const std::vector<bfecc::rowRequest>& requests);

    //- Collective. One pass of interpolation, under weightsOf(row).
    template<class Type, class Weights>
    void fillOnce(
        Field<Type>& values,
        const Weights& weightsOf,
        const Field<Type>& offsets = {}) const
    {
        Field<Type> sums = rows_->sums(values, weightsOf);
        if (!offsets.empty())
        {
            sums += offsets;
        }
        forAll(sums, row)
        {
            const label celli = acceptorCells_[row];
            values[celli] = (1 - shares_[celli]) * values[celli]
                            + shares_[celli] * sums[row];
        }
    }

    //- Collective. As many passes as the acceptors among the donors need.
    template<class Type, class Weights>
    void fillAcceptors(
        Field<Type>& values,
        const Weights& weightsOf,
        const Field<Type>& offsets = {}) const
    {
        const Field<Type> own(values, acceptorCells_);
        fillOnce(values, weightsOf, offsets);
        if (hasChains_)
        {
            followChains(values, own, weightsOf, offsets);
        }
    }

    //- Collective. Interpolate in place, where stock copies the whole field.
    template<class Type>
    void fillAcceptors(Field<Type>& values) const
    {
        if (!rows_)
        {
            return;
        }
        const List<scalarList>& weights = cellInterpolationWeights();
        fillAcceptors(
            values,
            [&](label row) -> const scalarList&
            { return weights[acceptorCells_[row]]; });
    }

    //- Collective. Run a field's matrix solve, on rows that keep it bounded.
    template<class Solve>
    auto whileSolving(const volScalarField& field, const Solve& solve) const
    {
        if (!limiter_.guard(field))
        {
            return solve();
        }
        publishWeights();
        auto result = solve();
        limiter_.endGuard();
        publishWeights();
        return result;
    }

    //- Collective. Interpolate a field, on rows that keep it bounded.
    void fillBounded(const word& name, scalarField& values) const;

    //- Whether the matrices' solver can give each field rows of its own
    void allowRowsByField(bool allowed);

    bool followsSurfaces() const
    {
        return hasRowsByField_ && settings_.sharpSurface;
    }
    bfecc::surfaceRows& surface() const { return surface_; }
    const bfecc::frontLimiter& limiter() const { return limiter_; }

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

    //- The acceptors that were holes before the last update
    const labelList& uncovered() const { return history_.uncovered(); }

    //- Whether the run has any of the bounded fields
    bool watchesFronts() const
    {
        return !mesh_.names<volScalarField>(settings_.boundedFields).empty();
    }

    //- Whether every zone has acceptors
    bool isTwoWay() const { return isTwoWay_; }

    //- Whether a closed domain's mass defect is cancelled at the fringe. With
    //  one-way coupling the closed zone balances by itself.
    bool cancelsDefect() const { return settings_.conserveMass && isTwoWay_; }

    //- Counts the updates that did any work
    label revision() const { return revision_; }
};

} // namespace Foam

#endif
