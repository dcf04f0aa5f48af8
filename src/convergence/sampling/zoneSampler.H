// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolation to any point from the cells of one zone of a grid.

#ifndef zoneSampler_H
#define zoneSampler_H

#include "nearestCentre.H"

#include <map>

namespace convergence
{

//- How to get the value at one point from cell values
struct sampleStencil
{
    enum class place
    {
        covered,
        inHole,
        outside
    };

    place where = place::outside;

    //- Polynomials up to this degree come out exactly
    int degree = 0;

    std::vector<int> cells;
    std::vector<double> weights;

    bool covered() const { return where == place::covered; }

    double sample(const std::vector<double>& cellValues) const;
};

class zoneSampler
{
    const cellGrid& grid_;
    const std::vector<int>& zones_;
    const std::vector<bool>& usable_;
    std::map<int, nearestCentre> searches_;

    //- A cell belongs to the current walk if its mark equals walk_
    std::vector<unsigned> marks_;
    unsigned walk_ = 0;

    //- True the first time that the current walk comes to the cell
    bool visit(int cell, int zone);

    //- The cells that hold the point: several if it is on a face or a corner
    std::vector<int> cellsAround(const position& point, int zone);

    //- Append the usable neighbours of the cells from index `from` on
    void addLayer(std::vector<int>& cells, std::size_t from, int zone);

    //- Grow the stencil from the seeds until a fit of this degree is sound
    bool fit(
        const position& point,
        const std::vector<int>& seeds,
        int degree,
        sampleStencil& stencil);

public:
    //- zones and usable have an entry per cell; cells that are not usable act
    //  as holes. All three must outlive the sampler.
    zoneSampler(
        const cellGrid& grid,
        const std::vector<int>& zones,
        const std::vector<bool>& usable);

    sampleStencil stencilAt(const position& point, int zone);

    //- From the point to the zone's nearest cell centre
    double distanceTo(const position& point, int zone) const;

    //- From the highest-numbered zone that covers the point
    sampleStencil stencilAt(const position& point);
};

} // namespace convergence

#endif
