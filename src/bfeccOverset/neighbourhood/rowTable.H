// SPDX-License-Identifier: GPL-3.0-or-later
// Many rows of weights, numbered for a mapDistribute.

#pragma once

#include "mapDistribute.H"
#include "meshGraph.H"
#include "rowBuilder.H"

namespace Foam::bfecc
{

struct rowRequest
{
    point position;

    //- The local cell that receives the value
    label cell;

    //- The global number of a donor near the position, or -1
    label donor;
};

//- Row i is the entries from start(i) up to start(i + 1)
class rowTable
{
    labelList starts_;
    labelList slots_;
    scalarList weights_;
    scalarList convex_;
    labelList degrees_;
    labelList fallbacks_;
    autoPtr<mapDistribute> map_;

    //- The cells that other ranks ask for, and a map for those alone
    labelList sent_;
    autoPtr<mapDistributeBase> remoteMap_;

    void mapRemoteDonors(label nCells);

public:
    //- Collective. A request with no donor is an orphan: its degree is -1, and
    //  its row is the mean of its own calculated neighbours, if it has any.
    rowTable(
        const std::vector<rowRequest>& requests,
        const rowBuilder& builder,
        meshGraph& graph,
        const cellLinks& links);

    label size() const { return degrees_.size(); }
    label start(label row) const { return starts_[row]; }
    label length(label row) const { return starts_[row + 1] - starts_[row]; }

    //- Indices into a cell field that the map has distributed
    SubList<label> slots(label row) const
    {
        return {slots_, length(row), start(row)};
    }
    SubList<scalar> weights(label row) const
    {
        return {weights_, length(row), start(row)};
    }
    SubList<scalar> convex(label row) const
    {
        return {convex_, length(row), start(row)};
    }

    //- The degree of polynomial that each row reproduces, up to 2
    const labelList& degrees() const { return degrees_; }

    //- Each row's fallback flags
    const labelList& fallbacks() const { return fallbacks_; }

    //- Put the convex weights in the place of a row's own
    void makeConvex(label row)
    {
        std::copy_n(&convex_[start(row)], length(row), &weights_[start(row)]);
        degrees_[row] = 0;
    }

    const mapDistribute& map() const { return *map_; }

    //- Collective. A cell field, followed by the donors on other ranks.
    template<class Type>
    List<Type> withRemoteDonors(const UList<Type>& cellValues) const
    {
        const List<Type> remote = atRemoteDonors<Type>(
            [&](label celli) { return cellValues[celli]; });
        List<Type> values(cellValues.size() + remote.size());
        std::copy(
            remote.begin(),
            remote.end(),
            std::copy(cellValues.begin(), cellValues.end(), values.begin()));
        return values;
    }

    //- Collective. valueOf(cell) at the slots that follow this rank's cells.
    template<class Type, class ValueOf>
    List<Type> atRemoteDonors(const ValueOf& valueOf) const
    {
        List<Type> values(sent_.size());
        std::transform(sent_.begin(), sent_.end(), values.begin(), valueOf);
        remoteMap_->distribute(values, UPstream::msgType() + 1);
        return values;
    }

    //- Collective. Each row's sum under weightsOf(row), with work that follows
    //  the rows: the field is not copied.
    template<class Type, class Weights>
    Field<Type> sums(
        const UList<Type>& cellValues, const Weights& weightsOf) const
    {
        const List<Type> remote = atRemoteDonors<Type>(
            [&](label celli) { return cellValues[celli]; });

        const label nCells = cellValues.size();
        Field<Type> result(size());
        forAll(result, row)
        {
            const scalarUList& weights = weightsOf(row);
            Type sum = Zero;
            forAll(weights, i)
            {
                const label slot = slots_[starts_[row] + i];
                sum += weights[i]
                       * (slot < nCells ? cellValues[slot]
                                        : remote[slot - nCells]);
            }
            result[row] = sum;
        }
        return result;
    }

    template<class Type>
    Type apply(label row, const UList<Type>& distributed) const
    {
        Type sum = Zero;
        for (label i = starts_[row]; i < starts_[row + 1]; ++i)
        {
            sum += weights_[i] * distributed[slots_[i]];
        }
        return sum;
    }

    //- The same under the convex weights
    scalar applyConvex(label row, const scalarUList& distributed) const
    {
        scalar sum = 0;
        for (label i = starts_[row]; i < starts_[row + 1]; ++i)
        {
            sum += convex_[i] * distributed[slots_[i]];
        }
        return sum;
    }
};

} // namespace Foam::bfecc
