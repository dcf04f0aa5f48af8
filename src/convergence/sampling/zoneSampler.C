// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolation to any point from the cells of one zone of a grid.

#include "zoneSampler.H"

#include "polynomialFit.H"

#include <algorithm>
#include <cmath>
#include <queue>

namespace
{

//- One above cubic, so that sampling errors stay well below third-order ones
constexpr int highestDegree = 4;

//- The most by which a stencil may amplify noise. A quartic is not worth much
//  of that; a cubic needs it to reach the edge of a hole.
double amplificationLimit(int degree)
{
    return degree == highestDegree ? 6 : 40;
}

} // namespace

double convergence::sampleStencil::sample(
    const std::vector<double>& cellValues) const
{
    // Working from one value makes a uniform field exact
    const double base = cellValues[cells.front()];
    double sum = 0;
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        sum += weights[i] * (cellValues[cells[i]] - base);
    }
    return base + sum;
}

convergence::zoneSampler::zoneSampler(
    const cellGrid& grid,
    const std::vector<int>& zones,
    const std::vector<bool>& usable)
    : grid_(grid),
      zones_(zones),
      usable_(usable),
      marks_(grid.size(), 0)
{
    std::map<int, std::vector<int>> members;
    for (int cell = 0; cell < grid.size(); ++cell)
    {
        members[zones[cell]].push_back(cell);
    }
    for (auto& [zone, cells] : members)
    {
        searches_.try_emplace(zone, grid, std::move(cells));
    }
}

bool convergence::zoneSampler::visit(int cell, int zone)
{
    if (cell < 0 || marks_[cell] == walk_ || zones_[cell] != zone)
    {
        return false;
    }
    marks_[cell] = walk_;
    return true;
}

std::vector<int> convergence::zoneSampler::cellsAround(
    const position& point, int zone)
{
    constexpr double onFace = 1.02;
    // Faceted walls and warped faces leave some points just outside all cells
    constexpr double justOutside = 1.25;
    constexpr int longestWalk = 300;

    // Among stretched cells the nearest centre is only a place to start
    using candidate = std::pair<double, int>;
    std::priority_queue<candidate, std::vector<candidate>, std::greater<>> open;
    const int start = searches_.at(zone).find(point);
    ++walk_;
    visit(start, zone);
    candidate best{grid_.reach(start, point), start};
    open.push(best);

    std::vector<int> found;
    for (int step = 0; step < longestWalk && !open.empty(); ++step)
    {
        const auto [reach, cell] = open.top();
        best = std::min(best, open.top());
        open.pop();
        if (reach <= onFace)
        {
            found.push_back(cell);
        }
        else if (!found.empty())
        {
            break;
        }
        for (auto i = grid_.firstSide[cell]; i < grid_.firstSide[cell + 1]; ++i)
        {
            const int next = grid_.sides[i].neighbour;
            if (visit(next, zone))
            {
                open.emplace(grid_.reach(next, point), next);
            }
        }
    }
    if (found.empty() && best.first <= justOutside)
    {
        found.push_back(best.second);
    }
    return found;
}

void convergence::zoneSampler::addLayer(
    std::vector<int>& cells, std::size_t from, int zone)
{
    for (const std::size_t end = cells.size(); from < end; ++from)
    {
        const int cell = cells[from];
        for (auto i = grid_.firstSide[cell]; i < grid_.firstSide[cell + 1]; ++i)
        {
            const int next = grid_.sides[i].neighbour;
            if (visit(next, zone) && usable_[next])
            {
                cells.push_back(next);
            }
        }
    }
}

bool convergence::zoneSampler::fit(
    const position& point,
    const std::vector<int>& seeds,
    int degree,
    sampleStencil& stencil)
{
    const int zone = zones_[seeds.front()];
    const std::size_t terms = polynomialTerms(grid_.dimension, degree);
    std::vector<int>& cells = stencil.cells;
    cells = seeds;
    ++walk_;
    for (const int cell : cells)
    {
        visit(cell, zone);
    }

    // Whole layers of neighbours follow stretched cells, never cross a wall,
    // and do not depend on how the cells are numbered
    std::vector<position> offsets;
    for (std::size_t layerStart = 0; layerStart < cells.size();)
    {
        const std::size_t layerEnd = cells.size();
        addLayer(cells, layerStart, zone);
        layerStart = layerEnd;
        if (2 * cells.size() < 3 * terms && cells.size() > layerEnd)
        {
            continue;
        }

        while (offsets.size() < cells.size())
        {
            const position& centre = grid_.centres[cells[offsets.size()]];
            offsets.push_back(grid_.alongAxes(difference(centre, point)));
        }
        stencil.weights = polynomialFit(offsets, grid_.dimension, degree);
        double amplification = 0;
        for (const double weight : stencil.weights)
        {
            amplification += std::abs(weight);
        }
        if (amplification > 0 && amplification <= amplificationLimit(degree))
        {
            return true;
        }
        if (cells.size() > (degree == highestDegree ? 5 : 15) * terms)
        {
            break;
        }
    }
    return false;
}

convergence::sampleStencil convergence::zoneSampler::stencilAt(
    const position& point, int zone)
{
    sampleStencil stencil;
    const std::vector<int> around = cellsAround(point, zone);
    if (around.empty())
    {
        return stencil;
    }

    std::vector<int> seeds;
    std::copy_if(
        around.begin(),
        around.end(),
        std::back_inserter(seeds),
        [this](int cell) { return usable_[cell]; });
    if (seeds.empty())
    {
        stencil.where = sampleStencil::place::inHole;
        return stencil;
    }

    stencil.where = sampleStencil::place::covered;
    for (stencil.degree = highestDegree; stencil.degree > 0; --stencil.degree)
    {
        if (fit(point, seeds, stencil.degree, stencil))
        {
            stencil.cells.shrink_to_fit();
            return stencil;
        }
    }
    stencil.cells = seeds;
    stencil.weights.assign(seeds.size(), 1.0 / seeds.size());
    return stencil;
}

convergence::sampleStencil convergence::zoneSampler::stencilAt(
    const position& point)
{
    sampleStencil stencil;
    for (auto search = searches_.rbegin();
         search != searches_.rend() && !stencil.covered();
         ++search)
    {
        stencil = stencilAt(point, search->first);
    }
    return stencil;
}

double convergence::zoneSampler::distanceTo(
    const position& point, int zone) const
{
    const position& nearest = grid_.centres[searches_.at(zone).find(point)];
    return magnitude(grid_.alongAxes(difference(nearest, point)));
}
