// SPDX-License-Identifier: GPL-3.0-or-later
// Builds an acceptor's row, falling back in steps where donors are scarce.

#include "rowBuilder.H"
#include "backAndForth.H"
#include "latticeRow.H"
#include "momentClosure.H"
#include "nearDonors.H"

namespace Foam::bfecc
{

namespace
{

//- As the degree to close a row to: leave it as it is
constexpr label unclosed = 0;

} // namespace

rowBuilder::rowBuilder(const scheme& choices)
    : scheme_(choices),
      base_(baseInterpolation::New(choices.base)),
      linear_(baseInterpolation::New("linear"))
{
}

bool rowBuilder::isCompact() const
{
    return scheme_.compact && scheme_.closure && !scheme_.backFromTarget
           && scheme_.method == correction::bfecc && scheme_.base == "linear";
}

bool rowBuilder::accept(
    weightRow& row,
    const donorSet& donors,
    const target& t,
    label degree,
    acceptorRow& result) const
{
    if (row.empty()
        || (degree != unclosed
            && !closeMoments(row, donors.graph, t.position, degree)))
    {
        return false;
    }
    if (row.amplification() > scheme_.maxWeightSum + 1e-4)
    {
        result.fallbacks |= capped;
        return false;
    }
    result.degree =
        degree == 2 ? 2 : reproducedDegree(row, donors.graph, t.position);
    result.weights = row;
    return true;
}

bool rowBuilder::tryCompact(
    const donorSet& donors, const target& t, acceptorRow& result) const
{
    dualCell cell(donors);
    if (!cell.find(t))
    {
        return false;
    }
    cell.multilinear(result.convex);

    // Here the closure would buy quadratics in x, y and z with an error across
    // the layers, where the field varies fastest.
    thread_local weightRow row;
    if (bendsAcrossThinCells(cell))
    {
        if (followGridLines(compactBfecc, cell, t, 1e-9, row)
            && accept(row, donors, t, unclosed, result))
        {
            result.fallbacks |= result.degree < 2 ? alongGridLines : 0U;
            return true;
        }
        if (!cell.find(t))
        {
            return false;
        }
    }

    // The closure removes a small miss for less than another correction costs
    return followGridLines(compactBfecc, cell, t, 0.02, row)
           && accept(row, donors, t, 2, result);
}

bool rowBuilder::tryClosure(
    weightRow row,
    const donorSet& donors,
    const target& t,
    acceptorRow& result) const
{
    // A lean row is cheaper, but one that amplifies much is worth widening
    const label fewest = 2 * nPolynomialTerms(donors.graph.nDims(), 2);
    bool found = false;
    for (label count = fewest; count <= 4 * fewest; count *= 2)
    {
        widen(row, donors, t, count);
        weightRow closed = row;
        found = accept(closed, donors, t, 2, result) || found;
        if (found && (count > fewest || result.weights.amplification() < 2.5))
        {
            break;
        }
    }
    return found;
}

weightRow rowBuilder::corrected(
    const baseInterpolation& base,
    const donorSet& donors,
    const target& t,
    label ownNode,
    acceptorRow& result) const
{
    const auto compose = [&](roundTrip&& trip)
    {
        const weightRow row = scheme_.method == correction::bfecc
                                  ? backAndForth(trip)
                                  : macCormack(trip, t.seed);
        return trip.intact() && donors.has(t.seed) ? row : weightRow();
    };

    if (scheme_.backFromTarget)
    {
        weightRow row = compose(
            literalTrip(base, donors, t.seed, ownNode, scheme_.subGrids));
        if (!row.empty())
        {
            return row;
        }
        result.fallbacks |= shiftedCopyUsed;
    }
    return compose(shiftedTrip(base, donors, t));
}

bool rowBuilder::tryScheme(
    const donorSet& donors,
    const target& t,
    label ownNode,
    acceptorRow& result) const
{
    const baseInterpolation* base = base_.get();
    weightRow baseRow;
    if (base->weights(donors, t, baseRow) == coverage::none)
    {
        if (base->type() == linear_->type()
            || linear_->weights(donors, t, baseRow) == coverage::none)
        {
            return false;
        }
        base = linear_.get();
        result.fallbacks |= linearBaseUsed;
    }
    result.convex = baseRow;

    if (scheme_.method != correction::none)
    {
        // On irregular cells the errors do not cancel, and the row only grows
        weightRow row = isCompact()
                            ? weightRow()
                            : corrected(*base, donors, t, ownNode, result);
        // Always widened: on a grid line, round-off decides which nodes it has
        if (!row.empty()
            && (scheme_.closure ? tryClosure(row, donors, t, result)
                                : accept(row, donors, t, unclosed, result)))
        {
            return true;
        }

        result.fallbacks |= uncorrected;
        if (scheme_.closure && tryClosure(baseRow, donors, t, result))
        {
            return true;
        }
    }
    return accept(baseRow, donors, t, unclosed, result);
}

bool rowBuilder::tryLinear(
    const donorSet& donors, const target& t, acceptorRow& result) const
{
    return linearFit(donors, t, result.convex) != coverage::none
           && accept(result.convex, donors, t, unclosed, result);
}

bool rowBuilder::tryConstant(
    const donorSet& donors, const target& t, acceptorRow& result) const
{
    weightRow& row = result.convex;
    row.clear();
    scalar nearest = 0;
    for (const label n : nearDonors(donors, t, donors.graph.nDims() + 1))
    {
        const scalar distance =
            mag(donors.graph.centre(n) - t.position) + ROOTVSMALL;
        nearest = row.empty() ? distance : nearest;
        row.add(n, nearest / distance);
    }
    row.makeConvex();
    return accept(row, donors, t, unclosed, result);
}

void rowBuilder::build(
    donorGraph& graph,
    const point& position,
    label donorSeed,
    label ownNode,
    acceptorRow& result) const
{
    result.weights.clear();
    result.convex.clear();
    result.degree = -1;
    result.fallbacks = 0;

    const donorSet calculated{graph, cellRole::calculated};
    const donorSet live{graph, cellRole::acceptor};
    const convexCell shape = usesShapes() ? graph.shape(ownNode) : convexCell();
    target t{position, donorSeed, 1, &shape};
    t.seed = nearestNode(calculated, t);

    const bool compactServes = isCompact() && tryCompact(calculated, t, result);
    if (!graph.complete())
    {
        return;
    }
    if (!compactServes && !tryScheme(calculated, t, ownNode, result))
    {
        result.fallbacks |=
            scheme_.method == correction::none ? 0U : uncorrected;
        if (!(tryLinear(calculated, t, result) || tryLinear(live, t, result)
              || tryConstant(calculated, t, result)
              || tryConstant(live, t, result)))
        {
            result.convex.clear();
            return;
        }
    }

    result.weights.prune();
    result.convex.makeConvex();
    if (result.degree == 2)
    {
        // A wider row came in under the cap, so nothing was lost
        result.fallbacks &= ~unsigned(capped);
        return;
    }
    for (const term& donor : result.weights)
    {
        result.fallbacks |= calculated.has(donor.node) ? 0U : acceptorsUsed;
    }
}

} // namespace Foam::bfecc
