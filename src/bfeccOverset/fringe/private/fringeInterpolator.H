// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolates at the acceptors, under any weights.

#pragma once

#include "fringeReader.H"

namespace Foam::bfecc
{

class fringeInterpolator : public fringeReader
{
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

public:
    using fringeReader::fringeReader;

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
};

} // namespace Foam::bfecc
