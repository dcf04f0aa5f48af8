// SPDX-License-Identifier: GPL-3.0-or-later
// The error of a scheme in interpolating a known field between two lattices.

#include "latticeError.H"
#include "Random.H"

namespace Foam::bfecc
{

latticePair shiftedPair(label nDims, const vector& sides, const vector& shift)
{
    const tensor axes(sides.x(), 0, 0, 0, sides.y(), 0, 0, 0, sides.z());
    return {nDims, {axes}, {axes, axes & shift}};
}

scheme paperScheme(correction method, const word& base)
{
    scheme choices;
    choices.method = method;
    choices.base = base;
    choices.backFromTarget = true;
    choices.subGrids = false;
    choices.closure = false;
    return choices;
}

scalar rowError(
    const weightRow& row,
    donorGraph& graph,
    const point& position,
    const knownField& field)
{
    scalar value = 0;
    for (const auto& [node, weight] : row)
    {
        value += weight * field(graph.centre(node));
    }
    return value - field(position);
}

scalar rmsError(
    const latticePair& grids,
    const scheme& choices,
    const knownField& field,
    label nPlaces)
{
    const rowBuilder builder(choices);
    Random random(1);
    acceptorRow row;
    scalar sum = 0;
    for (label i = 0; i < nPlaces; ++i)
    {
        // Places share no cells on a fine grid, so each has its own window
        latticeGraph graph(grids.nDims, {grids.donors, grids.targets});
        const label own =
            graph.nodeNear(1, random.sample01<vector>() - vector::uniform(0.5));
        const point position = graph.centre(own);
        builder.build(graph, position, graph.nodeNear(0, position), own, row);
        if (row.fallbacks || row.weights.empty())
        {
            FatalErrorInFunction << "The scheme fell back at " << position
                                 << ", with flags " << label(row.fallbacks)
                                 << exit(FatalError);
        }
        sum += sqr(rowError(row.weights, graph, position, field));
    }
    return sqrt(sum / nPlaces);
}

} // namespace Foam::bfecc
