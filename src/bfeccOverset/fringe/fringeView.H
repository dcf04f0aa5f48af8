// SPDX-License-Identifier: GPL-3.0-or-later
// What the features see of the stencil: its state, and interpolation by it.

#pragma once

#include "fieldPolicy.H"
#include "fringeState.H"
#include "frontLimiter.H"
#include "oversetSettings.H"
#include "fvMatrices.H"
#include "zoneGeometry.H"

#include <functional>
#include <typeindex>

namespace Foam::bfecc
{

class fringeView
{
    const fvMesh& fvMesh_;
    const oversetSettings settings_;
    std::map<std::type_index, void*> parts_;

    mutable fieldPolicy policy_;
    mutable frontLimiter limiter_;

    //- The fields of which the log has said that a solve was repeated
    mutable wordHashSet repeated_;

    //- By cell, as OpenFOAM wants them, and as limited now
    mutable List<scalarList> weights_;

    template<class Type, class Weights>
    Field<Type> sumsWith(
        const Field<Type>& values,
        const Weights& weightsOf,
        const Field<Type>& offsets) const
    {
        Field<Type> sums = rows().sums(values, weightsOf);
        if (!offsets.empty())
        {
            sums += offsets;
        }
        return sums;
    }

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
        { return state_.isChained.test(row) ? weightsOf(row) : none; };

        scalar lastChange = VGREAT;
        for (label pass = 0; pass < mostPasses; ++pass)
        {
            const Field<Type> sums = sumsWith(values, chainedOnly, offsets);
            scalar change = 0, size = 0;
            for (const label row : state_.isChained)
            {
                const label celli = state_.acceptorCells[row];
                const Type value = (1 - state_.shares[celli]) * own[row]
                                   + state_.shares[celli] * sums[row];
                change += mag(value - values[celli]);
                size += mag(value);
                values[celli] = value;
            }
            sumOverRanks(change, size);

            // Acceptors that feed each other with negative weights may diverge
            if (change <= 1e-12 * size
                || change > std::exchange(lastChange, change))
            {
                break;
            }
        }
    }

    void publishWeights() const;
    void endGuard() const;

protected:
    const std::shared_ptr<zoneGeometry> geometry_;

    fringeState state_;

    //- Collective. exempt lists the fields that are not to be interpolated.
    fringeView(
        const fvMesh& mesh, const dictionary& block, const wordHashSet& exempt);

    //- Call once the state has changed
    void followState();

public:
    virtual ~fringeView() = default;

    //- That of the mesh's stencil; null if that is not one of ours
    static const fringeView* find(const polyMesh& mesh);

    //- Let other features find these, which must last as long as they look
    template<class... Parts>
    void attach(Parts&... parts)
    {
        ((parts_[typeid(Parts)] = &parts), ...);
    }

    template<class Part>
    Part* findPart() const
    {
        const auto found = parts_.find(typeid(Part));
        return static_cast<Part*>(
            found == parts_.end() ? nullptr : found->second);
    }
    template<class Part>
    Part& part() const
    {
        return *static_cast<Part*>(parts_.at(typeid(Part)));
    }

    const fvMesh& mesh() const { return fvMesh_; }
    const oversetSettings& settings() const { return settings_; }
    const auto& geometry() const { return geometry_; }
    const oversetZones& zones() const { return geometry_->zones; }
    const cellLinks& links() const { return geometry_->links; }
    fieldPolicy& policy() const { return policy_; }
    const frontLimiter& limiter() const { return limiter_; }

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

    //- Whether the donors stay beside the matrices, as rowSolver has it. Only
    //  then can a field have rows of its own.
    bool rowsAreSeparate() const { return limiter_.keepsFieldsApart(); }
    void allowRowsByField(bool allowed) { limiter_.keepFieldsApart(allowed); }
    bool followsSurfaces() const
    {
        return rowsAreSeparate() && settings_.sharpSurface;
    }

    //- Whether the run has any of the bounded fields
    bool watchesFronts() const
    {
        return !fvMesh_.names<volScalarField>(settings_.boundedFields).empty();
    }

    //- Collective. Limit the weights for the fronts that the fields have now.
    void limitAtFronts() const;
    const List<scalarList>& weights() const { return weights_; }

    //- Collective. Run a field's matrix solve, on rows that keep it bounded.
    template<class Solve>
    auto whileSolving(const volScalarField& field, const Solve& solve) const
    {
        if (limiter_.guard(field))
        {
            publishWeights();
        }
        auto result = solve();
        endGuard();
        return result;
    }

    //- Collective. One pass of interpolation, under weightsOf(row).
    template<class Type, class Weights>
    void fillOnce(
        Field<Type>& values,
        const Weights& weightsOf,
        const Field<Type>& offsets = {}) const
    {
        const Field<Type> sums = sumsWith(values, weightsOf, offsets);
        forAll(sums, row)
        {
            const label celli = state_.acceptorCells[row];
            values[celli] = (1 - state_.shares[celli]) * values[celli]
                            + state_.shares[celli] * sums[row];
        }
    }

    //- Collective. As many passes as the acceptors among the donors need.
    template<class Type, class Weights>
    void fillAcceptors(
        Field<Type>& values,
        const Weights& weightsOf,
        const Field<Type>& offsets = {}) const
    {
        const Field<Type> own(values, state_.acceptorCells);
        fillOnce(values, weightsOf, offsets);
        if (hasChains())
        {
            followChains(values, own, weightsOf, offsets);
        }
    }

    //- Collective. Interpolate in place, where stock copies the whole field.
    template<class Type>
    void fillAcceptors(Field<Type>& values) const
    {
        if (hasRows())
        {
            limitAtFronts();
            fillAcceptors(
                values,
                [&](label row) -> const scalarList&
                { return weights_[state_.acceptorCells[row]]; });
        }
    }

    //- Collective. The same, and where the solve has left the bounds, it is done again.
    solverPerformance solveWithinBounds(
        fvScalarMatrix& equation,
        const std::function<solverPerformance()>& solve) const;

    //- Bound this field too, though the settings do not name it
    void addTracer(const word& name) { limiter_.addTracer(name); }

    //- Collective. Interpolate a field, on rows that keep it bounded.
    void fillBounded(const word& name, scalarField& values) const;
};

//- Collective. The stencil's, or a new one on a mesh that has none of ours.
std::shared_ptr<const zoneGeometry> geometryOf(const fvMesh& mesh);

} // namespace Foam::bfecc
