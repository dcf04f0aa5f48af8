// SPDX-License-Identifier: GPL-3.0-or-later
// Builds an acceptor's row, falling back in steps where donors are scarce.

#pragma once

#include "baseInterpolation.H"

namespace Foam::bfecc
{

enum class correction
{
    none,
    macCormack,
    bfecc
};

//- The defaults are the product's
struct scheme
{
    correction method = correction::bfecc;
    word base = "linear";

    //- Go back from the real target mesh, not from a shifted copy of the donors
    bool backFromTarget = false;
    bool subGrids = true;

    //- Make corrected rows exact for quadratics
    bool closure = true;

    //- Use compactBfecc. It applies to BFECC from a shifted copy, on the linear
    //  base and with the closure.
    bool compact = true;

    //- The cap on the sum of |w|
    scalar maxWeightSum = 4;
};

//- What a row did instead of the scheme; a row can have several
enum fallback : unsigned
{
    //- The base lacked donors, and gave way to the linear one
    linearBaseUsed = 1,

    //- The target mesh ended, and a shifted copy stood in
    shiftedCopyUsed = 2,

    //- The donors ended or were irregular: there was no going back and forth
    uncorrected = 4,

    //- A better row would have broken the cap
    capped = 8,

    //- Some donors are themselves acceptors
    acceptorsUsed = 16,

    //- Thin, curved donors: the row is exact for quadratics along the grid
    //  lines, and so third order, but the closure is left out
    alongGridLines = 32
};

struct acceptorRow
{
    //- Empty if no donor is left
    weightRow weights;

    //- Positive weights on some of the same nodes, for use across fronts
    weightRow convex;

    //- The degree of polynomial reproduced, up to 2; -1 with no donors
    label degree = -1;

    unsigned fallbacks = 0;
};

class rowBuilder
{
    scheme scheme_;
    autoPtr<baseInterpolation> base_;
    autoPtr<baseInterpolation> linear_;

    bool isCompact() const;

    // Each of these is one step of the ladder, and true if it made the row
    bool accept(
        weightRow& row,
        const donorSet&,
        const target&,
        label degree,
        acceptorRow&) const;
    bool tryCompact(const donorSet&, const target&, acceptorRow&) const;
    bool tryClosure(
        weightRow row, const donorSet&, const target&, acceptorRow&) const;
    bool tryScheme(
        const donorSet&, const target&, label ownNode, acceptorRow&) const;
    bool tryLinear(const donorSet&, const target&, acceptorRow&) const;
    bool tryConstant(const donorSet&, const target&, acceptorRow&) const;

    //- The row after the backward pass; empty if that cannot be made
    weightRow corrected(
        const baseInterpolation& base,
        const donorSet&,
        const target&,
        label ownNode,
        acceptorRow&) const;

public:
    explicit rowBuilder(const scheme& choices);

    bool usesShapes() const { return base_->usesShapes(); }

    //- The row at a position, from the donors around the node donorSeed.
    //  ownNode is the acceptor's cell in the same graph. It may be noNode,
    //  unless the scheme goes back from the target or the base uses shapes.
    void build(
        donorGraph& graph,
        const point& position,
        label donorSeed,
        label ownNode,
        acceptorRow& result) const;
};

} // namespace Foam::bfecc
