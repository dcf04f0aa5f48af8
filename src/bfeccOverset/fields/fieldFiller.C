// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a field its values at the acceptors, as fieldPolicy has decided.

#include "fieldFiller.H"
#include "fringeView.H"
#include "fluxCorrection.H"
#include "solverFields.H"
#include "surfaceRows.H"
#include "farWallLaw.H"

namespace Foam::bfecc
{

namespace
{

//- A positive field stays within this factor of what the convex row gives
constexpr scalar positiveBand = 2;

auto byRow(const List<scalarList>& weights)
{
    return [&weights](label row) -> const scalarList& { return weights[row]; };
}

} // namespace

fieldFiller::fieldFiller(const fringeView& stencil)
    : stencil_(stencil),
      policy_(stencil.policy()),
      gradient_(stencil)
{
}

bool fieldFiller::hasInverse() const
{
    return inverseRevision_ == stencil_.revision();
}

List<scalarList> fieldFiller::positiveWeights(const scalarField& values) const
{
    const rowTable& rows = stencil_.rows();
    stencil_.limitAtFronts();
    List<scalarList> weights(stencil_.weights(), stencil_.interpolationCells());
    const scalarField full = rows.sums(values, byRow(weights));
    const scalarField safe =
        rows.sums(values, [&](label row) { return rows.convex(row); });
    forAll(weights, row)
    {
        const scalar allowed = min(
            max(full[row], safe[row] / positiveBand), safe[row] * positiveBand);
        if (safe[row] >= 0 && allowed != full[row])
        {
            const scalar share =
                (allowed - safe[row]) / (full[row] - safe[row]);
            const SubList<scalar> convex = rows.convex(row);
            forAll(convex, i)
            {
                weights[row][i] =
                    convex[i] + share * (weights[row][i] - convex[i]);
            }
        }
    }
    return weights;
}

void fieldFiller::fillPositive(scalarField& values) const
{
    const List<scalarList> weights = positiveWeights(values);
    stencil_.fillOnce(values, byRow(weights));
}

void fieldFiller::fillDiagonal(scalarField& diagonal) const
{
    // The pressure acts on the donors through 1/A, so that is interpolated
    const auto inverted = [](scalar a) { return a == 0 ? 0 : 1 / a; };
    inverse_.resize(diagonal.size());
    std::transform(
        diagonal.begin(), diagonal.end(), inverse_.begin(), inverted);
    factors_ = mobility_.factors(inverse_);
    if (!factors_.empty())
    {
        inverse_ *= factors_;
        diagonal /= factors_;
    }
    inverseWeights_ = positiveWeights(inverse_);
    inverseRevision_ = stencil_.revision();

    // At a free surface 1/A goes with the acceptor's own density
    const fieldRows common;
    const fieldRows* const mobility = stencil_.part<surfaceRows>().ofMobility();
    scalarField filled(inverse_);
    stencil_.fillOnce(
        filled,
        [&](label row) -> const scalarList&
        {
            return (mobility ? *mobility : common)
                .weightsOr(row, inverseWeights_[row]);
        });
    if (const fieldRows* own =
            stencil_.part<surfaceRows>().of(solverFields::velocity, nullptr))
    {
        forAll(inverseWeights_, row)
        {
            if (!own->weights[row].empty())
            {
                inverseWeights_[row] = own->weights[row];
            }
        }
    }
    const labelUList& acceptors = stencil_.interpolationCells();
    inverseAtAcceptors_ = scalarField(filled, acceptors);
    for (const label celli : acceptors)
    {
        diagonal[celli] = inverted(filled[celli]);
    }
}

void fieldFiller::fillOffDiagonal(vectorField& offDiagonal) const
{
    // What A has lost goes from H too, so the momentum equation still holds
    const auto* velocity =
        stencil_.mesh().findObject<volVectorField>(solverFields::velocity);
    forAll(factors_, celli)
    {
        if (factors_[celli] > 1)
        {
            offDiagonal[celli] -=
                (factors_[celli] - 1) / inverse_[celli] * (*velocity)[celli];
        }
    }
    vectorField predicted(inverse_ * offDiagonal);
    stencil_.fillAcceptors(predicted, byRow(inverseWeights_));
    const labelUList& acceptors = stencil_.interpolationCells();
    forAll(acceptors, row)
    {
        if (inverseAtAcceptors_[row] != 0)
        {
            offDiagonal[acceptors[row]] =
                predicted[acceptors[row]] / inverseAtAcceptors_[row];
        }
    }
}

void fieldFiller::fillNeighbourSum(scalarField& sums) const
{
    if (!factors_.empty())
    {
        sums /= factors_;
    }

    // With no relaxation and no time step the two would cancel
    constexpr scalar leastRest = 1e-3;
    scalarField consistent(inverse_ / max(1 - inverse_ * sums, leastRest));
    fillPositive(consistent);
    const labelUList& acceptors = stencil_.interpolationCells();
    forAll(acceptors, row)
    {
        const label celli = acceptors[row];
        if (inverseAtAcceptors_[row] > 0 && consistent[celli] > 0)
        {
            sums[celli] = 1 / inverseAtAcceptors_[row] - 1 / consistent[celli];
        }
    }
}

bool fieldFiller::fillSpecially(treatment kind, scalarField& values) const
{
    if (kind == treatment::diagonal)
    {
        fillDiagonal(values);
    }
    else if (kind == treatment::inverseDiagonal && hasInverse())
    {
        // Some solvers interpolate it again, which would part it from H
        values.rmap(inverseAtAcceptors_, stencil_.interpolationCells());
    }
    else if (kind == treatment::inverseDiagonal || kind == treatment::positive)
    {
        fillPositive(values);
    }
    else if (kind == treatment::neighbourSum && hasInverse())
    {
        fillNeighbourSum(values);
    }
    else if (kind == treatment::correctionSource)
    {
        // In a gas it is to bring the divergence back to that of the last step
        const auto* wanted =
            stencil_.mesh().findObject<volScalarField>("divrhoU");
        if (wanted)
        {
            values -= wanted->primitiveField();
        }
        evenOutCorrectionSource(
            stencil_.mesh(), stencil_.zones(), stencil_.cellTypes(), values);
        if (wanted)
        {
            values += wanted->primitiveField();
        }
    }
    else
    {
        return false;
    }
    return true;
}

bool fieldFiller::fillSpecially(treatment kind, vectorField& values) const
{
    const bool isSpecial = kind == treatment::offDiagonal && hasInverse();
    if (isSpecial)
    {
        fillOffDiagonal(values);
    }
    return isSpecial;
}

template<class Type>
void fieldFiller::fillPlainly(const word& name, Field<Type>& values) const
{
    const auto weightsIn = [&](const fieldRows& own)
    {
        const List<scalarList>& common = stencil_.weights();
        return [&](label row) -> const scalarList& {
            return own.weightsOr(
                row, common[stencil_.interpolationCells()[row]]);
        };
    };
    if constexpr (std::is_same_v<Type, scalar>)
    {
        if (const fieldRows* own =
                stencil_.part<surfaceRows>().of(name, &values))
        {
            stencil_.fillAcceptors(values, weightsIn(*own), own->offsets);
        }
        else
        {
            stencil_.fillBounded(name, values);
        }
    }
    else if (
        const fieldRows* own = stencil_.part<surfaceRows>().of(name, nullptr))
    {
        stencil_.fillAcceptors(values, weightsIn(*own));
    }
    else
    {
        stencil_.fillAcceptors(values);
    }
}

template<class Type>
void fieldFiller::fill(
    treatment kind, Field<Type>& values, const word& name) const
{
    if (stencil_.hasRows() && kind == treatment::balance)
    {
        const labelUList& acceptors = stencil_.interpolationCells();
        const Field<Type> own(values, acceptors);
        stencil_.fillAcceptors(values);
        forAll(acceptors, row)
        {
            if (stencil_.state().shares[acceptors[row]] < 1)
            {
                values[acceptors[row]] = own[row];
            }
        }
    }
    else if (stencil_.hasRows() && !fillSpecially(kind, values))
    {
        fillPlainly(name, values);
        stencil_.part<wallValues>().fill(name, values);
    }
}

template<class Type>
bool fieldFiller::fill(const word& name, Field<Type>& values) const
{
    if constexpr (std::is_same_v<Type, vector>)
    {
        gradient_.mend(name, values);
    }
    if constexpr (std::is_same_v<Type, tensor>)
    {
        if (name == "grad(U)" && stencil_.gaps().nGhosts)
        {
            stencil_.part<farWallLaw>().mend(values);
        }
    }
    const treatment kind = gradient_.balancesGravity(name)
                               ? treatment::untouched
                               : policy_.of(name);
    if (kind == treatment::untouched || kind == treatment::past
        || (velocityWaits_ && name == solverFields::velocity))
    {
        return false;
    }
    fill(kind, values, name);
    return true;
}

template void fieldFiller::fill(treatment, scalarField&, const word&) const;
template void fieldFiller::fill(treatment, vectorField&, const word&) const;
template void fieldFiller::fill(
    treatment, sphericalTensorField&, const word&) const;
template void fieldFiller::fill(treatment, symmTensorField&, const word&) const;
template void fieldFiller::fill(treatment, tensorField&, const word&) const;

template bool fieldFiller::fill(const word&, scalarField&) const;
template bool fieldFiller::fill(const word&, vectorField&) const;
template bool fieldFiller::fill(const word&, sphericalTensorField&) const;
template bool fieldFiller::fill(const word&, symmTensorField&) const;
template bool fieldFiller::fill(const word&, tensorField&) const;

} // namespace Foam::bfecc
