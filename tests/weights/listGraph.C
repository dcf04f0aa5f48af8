// SPDX-License-Identifier: GPL-3.0-or-later
// A bounded graph held as a plain list, which a test can move and renumber.

#include "listGraph.H"
#include "tensor.H"

namespace Foam::bfecc
{

std::vector<listedCell> unitBlock(label nDims, label n)
{
    std::vector<listedCell> cells(std::lround(std::pow(n, nDims)));
    for (label c = 0; c < label(cells.size()); ++c)
    {
        cells[c].centre = Zero;
        for (label d = 0, stride = 1; d < nDims; ++d, stride *= n)
        {
            const label index = c / stride % n;
            cells[c].centre[d] = index;
            cells[c].neighbours.push_back(index > 0 ? c - stride : noNode);
            cells[c].neighbours.push_back(index < n - 1 ? c + stride : noNode);
        }
    }
    return cells;
}

vector randomVector(Random& random, label nDims)
{
    vector v = Zero;
    for (label d = 0; d < nDims; ++d)
    {
        v[d] = 2 * random.sample01<scalar>() - 1;
    }
    return v;
}

listGraph::listGraph(label nDims, std::vector<listedCell> cells)
    : donorGraph(nDims),
      cells_(std::move(cells))
{
    while (nNodes() < label(cells_.size()))
    {
        addNode();
    }
}

void listGraph::load(label n)
{
    link(n, cells_[n].neighbours, cells_[n].isHex);
    place(n, cells_[n].centre, cells_[n].role);
}

convexCell listGraph::shape(label)
{
    return convexCell::box(vector(1, nDims() > 1, nDims() > 2));
}

label listGraph::nearestTo(const point& position) const
{
    label seed = 0;
    for (label n = 0; n < nNodes(); ++n)
    {
        if (magSqr(cells_[n].centre - position)
            < magSqr(cells_[seed].centre - position))
        {
            seed = n;
        }
    }
    return seed;
}

acceptorRow listGraph::rowAt(const point& position, const scheme& choices)
{
    const label seed = nearestTo(position);
    acceptorRow row;
    rowBuilder(choices).build(*this, position, seed, seed, row);
    return row;
}

label listGraph::degreeOf(const weightRow& row, const point& position)
{
    scalar sum = 0;
    vector first = Zero;
    tensor second = Zero;
    for (const auto& [node, weight] : row)
    {
        const vector d = centre(node) - position;
        sum += weight;
        first += weight * d;
        second += weight * (d * d);
    }
    return mag(sum - 1) > 1e-12 ? -1
           : mag(first) > 1e-6  ? 0
           : mag(second) > 1e-6 ? 1
                                : 2;
}

} // namespace Foam::bfecc
