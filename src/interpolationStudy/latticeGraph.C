// SPDX-License-Identifier: GPL-3.0-or-later
// Unbounded grids of hexahedra, of which only the cells in use are held.

#include "latticeGraph.H"

namespace Foam::bfecc
{

namespace
{

//- Not inv(), which takes the tensor of small cells for a singular one
tensor inverse(const tensor& t)
{
    return cof(t).T() / det(t);
}

} // namespace

latticeGraph::latticeGraph(label nDims, std::vector<lattice> zones)
    : donorGraph(nDims),
      zones_(std::move(zones))
{
}

label latticeGraph::nodeAt(const address& where)
{
    const auto [entry, isNew] = nodes_.try_emplace(where, nNodes());
    if (isNew)
    {
        addNode();
        addresses_.push_back(where);
    }
    return entry->second;
}

vector latticeGraph::inUse(vector v) const
{
    for (auto d = direction(nDims()); d < 3; ++d)
    {
        v[d] = 0;
    }
    return v;
}

void latticeGraph::load(label n)
{
    const address where = addresses_[n];
    std::vector<label> neighbours;
    for (label side = 0; side < 2 * nDims(); ++side)
    {
        address next = where;
        next[side / 2] += side % 2 ? 1 : -1;
        neighbours.push_back(nodeAt(next));
    }
    link(n, neighbours, true);

    const lattice& zone = zones_[where[3]];
    const point p =
        inUse(zone.origin + (zone.axes & vector(where[0], where[1], where[2])));
    place(
        n,
        zone.warp ? inUse(p + zone.warp(p)) : p,
        zone.role ? zone.role(p) : cellRole::calculated);
}

label latticeGraph::nodeNear(label zone, const point& position)
{
    const vector index =
        inverse(zones_[zone].axes) & inUse(position - zones_[zone].origin);
    address where{0, 0, 0, zone};
    for (label d = 0; d < nDims(); ++d)
    {
        where[d] = label(std::lround(index[d]));
    }
    return nodeAt(where);
}

convexCell latticeGraph::shape(label n)
{
    const tensor& axes = zones_[addresses_[n][3]].axes;
    convexCell cell;
    for (label d = 0; d < nDims(); ++d)
    {
        const vector gradient = inverse(axes).row(d);
        for (const scalar side : {-1.0, 1.0})
        {
            cell.faces.push_back(
                {side * gradient / mag(gradient), 0.5 / mag(gradient)});
        }
        cell.upper += cmptMag(axes.col(d)) / 2;
    }
    cell.lower = -cell.upper;
    return cell;
}

} // namespace Foam::bfecc
