// SPDX-License-Identifier: GPL-3.0-or-later
// The donors nearest to a point, on cells of any shape.

#include "nearDonors.H"
#include "cellMetric.H"

#include <algorithm>

namespace Foam::bfecc
{

namespace
{

//- The target, leaning by a small part of the closest spacing at a node
point leaned(donorGraph& graph, const target& t, label n)
{
    scalar spacingSqr = 0;
    for (label i = 0; i < graph.nNeighbours(n); ++i)
    {
        const label next = graph.neighbour(n, i);
        if (graph.role(next) != cellRole::absent)
        {
            const scalar s = magSqr(graph.centre(next) - graph.centre(n));
            spacingSqr = spacingSqr > 0 ? min(spacingSqr, s) : s;
        }
    }
    return t.position + t.lean * tieTolerance * sqrt(spacingSqr) * tieBreak;
}

//- Coordinates in which a node's neighbours lie at like distances from it
cellMetric metricAt(donorGraph& graph, label n)
{
    symmTensor moment = Zero;
    label count = 0;
    for (label i = 0; i < graph.nNeighbours(n); ++i)
    {
        const label next = graph.neighbour(n, i);
        if (graph.role(next) != cellRole::absent)
        {
            moment += sqr(graph.centre(next) - graph.centre(n));
            ++count;
        }
    }
    return cellMetric(count < graph.nDims() ? symmTensor::I : moment);
}

bool isPassable(const donorSet& donors, label n)
{
    return donors.graph.role(n) <= std::max(donors.worst, cellRole::acceptor);
}

//- The nodes around a seed, in whole layers of face neighbours
class layers
{
    const donorSet& donors_;
    std::vector<label> nodes_;
    std::size_t outerStart_ = 0;

    //- The search that last met each node
    static inline thread_local std::vector<std::size_t> metIn_;
    static inline thread_local std::size_t search_ = 0;

    void meet(label n)
    {
        if (label(metIn_.size()) <= n)
        {
            metIn_.resize(donors_.graph.nNodes(), 0);
        }
        if (metIn_[n] != search_)
        {
            metIn_[n] = search_;
            nodes_.push_back(n);
        }
    }

public:
    layers(const donorSet& donors, label seed)
        : donors_(donors)
    {
        ++search_;
        meet(seed);
    }

    //- False when nothing is left to add
    bool grow()
    {
        const std::size_t end = nodes_.size();
        for (; outerStart_ < end; ++outerStart_)
        {
            const label n = nodes_[outerStart_];
            for (label i = 0; i < donors_.graph.nNeighbours(n); ++i)
            {
                const label next = donors_.graph.neighbour(n, i);
                if (isPassable(donors_, next))
                {
                    meet(next);
                }
            }
        }
        return nodes_.size() > end;
    }

    const std::vector<label>& nodes() const { return nodes_; }
};

} // namespace

label nearestNode(const donorSet& donors, const target& t)
{
    donorGraph& graph = donors.graph;
    const point position = leaned(graph, t, t.seed);

    // In thin, skewed layers the nearest centre in metres is many cells away
    const cellMetric metric = metricAt(graph, t.seed);
    const auto distanceOf = [&](label n)
    {
        return isPassable(donors, n)
                   ? magSqr(metric(graph.centre(n) - position))
                   : VGREAT;
    };

    label nearest = t.seed;
    scalar least = distanceOf(nearest);
    for (label n = noNode; n != nearest;)
    {
        n = nearest;
        for (label i = 0; i < graph.nNeighbours(n); ++i)
        {
            const label next = graph.neighbour(n, i);
            if (const scalar distance = distanceOf(next); distance < least)
            {
                least = distance;
                nearest = next;
            }
        }
    }
    return nearest;
}

std::vector<label> nearDonors(
    const donorSet& donors, const target& t, label count)
{
    donorGraph& graph = donors.graph;
    const label seed = nearestNode(donors, t);

    // One layer round a tetrahedron is too lopsided to measure the cells by
    layers around(donors, seed);
    around.grow();
    around.grow();
    symmTensor moment = Zero;
    for (const label n : around.nodes())
    {
        moment += sqr(graph.centre(n) - graph.centre(seed));
    }
    const cellMetric metric(moment / scalar(around.nodes().size()));

    // Layers are diamonds, so it takes a surplus to hold the nearest ball
    while (label(around.nodes().size()) < 5 * count / 2 && around.grow())
    {
    }

    const point position = leaned(graph, t, seed);
    std::vector<std::pair<scalar, label>> ranked;
    for (const label n : around.nodes())
    {
        if (donors.has(n))
        {
            ranked.emplace_back(magSqr(metric(graph.centre(n) - position)), n);
        }
    }
    std::vector<label> nearest(min(count, label(ranked.size())));
    std::partial_sort(
        ranked.begin(), ranked.begin() + nearest.size(), ranked.end());
    for (std::size_t i = 0; i < nearest.size(); ++i)
    {
        nearest[i] = ranked[i].second;
    }
    return nearest;
}

void widen(weightRow& row, const donorSet& donors, const target& t, label count)
{
    for (const label n : nearDonors(donors, t, count))
    {
        row.add(n, 0);
    }
    row.merge();
}

} // namespace Foam::bfecc
