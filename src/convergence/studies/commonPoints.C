// SPDX-License-Identifier: GPL-3.0-or-later
// The points at which the grids are compared, grouped into regions.

#include "commonPoints.H"

#include <cmath>

namespace
{

using namespace convergence;
using cellRole = finishedCase::cellRole;

//- Cells in an excluded box are left out of stencils too, or a singularity
//  would reach the points beside the box
std::vector<bool> usableCells(
    const finishedCase& grid, const studyOptions& options)
{
    std::vector<bool> usable(grid.grid().size());
    for (int cell = 0; cell < grid.grid().size(); ++cell)
    {
        usable[cell] = grid.roles()[cell] != cellRole::hole
                       && std::none_of(
                           options.excludedBoxes.begin(),
                           options.excludedBoxes.end(),
                           [&](const alignedBox& box)
                           { return box.contains(grid.grid().centres[cell]); });
    }
    return usable;
}

//- Each point's stencil on a finer grid. Throws if a zone lies elsewhere.
std::vector<sampleStencil> stencilsOn(
    const finishedCase& finer,
    const finishedCase& coarse,
    const std::vector<int>& cells,
    const studyOptions& options)
{
    const std::vector<bool> usable = usableCells(finer, options);
    zoneSampler sampler(finer.grid(), finer.zones(), usable);

    std::vector<sampleStencil> stencils;
    stencils.reserve(cells.size());
    std::map<int, int> inZone;
    std::map<int, int> outside;
    for (const int cell : cells)
    {
        const int zone = coarse.zones()[cell];
        const position& centre = coarse.grid().centres[cell];
        stencils.push_back(sampler.stencilAt(centre, zone));
        ++inZone[zone];

        // Many thin cells can lie between a curved wall and its coarse facets
        outside[zone] +=
            stencils.back().where == sampleStencil::place::outside
            && sampler.distanceTo(centre, zone) > coarse.grid().width(cell) / 2;
    }

    for (const auto& [zone, count] : outside)
    {
        if (count > inZone[zone] / 20)
        {
            throw inputError(
                "The cases have different domains: ",
                count,
                " of ",
                inZone[zone],
                " cell centres in zone",
                zone,
                " of ",
                coarse.name(),
                " lie outside that zone of ",
                finer.name(),
                ". Check that the zones have the same shape, numbers and"
                " motion.");
        }
    }
    return stencils;
}

} // namespace

void convergence::pointCounts::operator+=(const pointCounts& other)
{
    candidates += other.candidates;
    inBoxes += other.inBoxes;
    inFinerHoles += other.inFinerHoles;
    outsideFiner += other.outsideFiner;
    belowCubic += other.belowCubic;
    outsideReference += other.outsideReference;
}

convergence::commonPoints::commonPoints(
    const caseTriple& cases,
    const finishedCase* referenceCase,
    const studyOptions& options)
{
    checkSameDomain(cases);
    const auto ratios = zoneRatios(cases, options.ratios);
    choosePoints(cases, options);
    if (referenceCase)
    {
        coverByReference(*cases[0], *referenceCase, options);
    }
    makeRegions(*cases[0], ratios, options);

    for (std::size_t point = 0; point < coarseCells_.size(); ++point)
    {
        counts_.belowCubic += std::any_of(
            stencils_.begin(),
            stencils_.end(),
            [&](const std::vector<sampleStencil>& stencils)
            {
                return !stencils.empty() && stencils[point].covered()
                       && stencils[point].degree < 3;
            });
    }
}

void convergence::commonPoints::choosePoints(
    const caseTriple& cases, const studyOptions& options)
{
    const finishedCase& coarse = *cases[0];
    const std::vector<bool> usable = usableCells(coarse, options);
    std::vector<int> cells;
    for (int cell = 0; cell < coarse.grid().size(); ++cell)
    {
        counts_.candidates += coarse.roles()[cell] != cellRole::hole;
        if (usable[cell])
        {
            cells.push_back(cell);
        }
    }
    counts_.inBoxes = counts_.candidates - static_cast<long>(cells.size());

    auto medium = stencilsOn(*cases[1], coarse, cells, options);
    auto fine = stencilsOn(*cases[2], coarse, cells, options);
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        constexpr auto outside = sampleStencil::place::outside;
        if (medium[i].covered() && fine[i].covered())
        {
            coarseCells_.push_back(cells[i]);
            volumes_.push_back(coarse.grid().volumes[cells[i]]);
            stencils_[1].push_back(std::move(medium[i]));
            stencils_[2].push_back(std::move(fine[i]));
        }
        else if (medium[i].where == outside || fine[i].where == outside)
        {
            ++counts_.outsideFiner;
        }
        else
        {
            ++counts_.inFinerHoles;
        }
    }

    if (coarseCells_.empty())
    {
        throw inputError(
            "No point is left to compare: every cell of ",
            coarse.name(),
            " is in an excluded box, or in a hole of one of the grids.");
    }
}

void convergence::commonPoints::coverByReference(
    const finishedCase& coarse,
    const finishedCase& referenceCase,
    const studyOptions& options)
{
    checkSameDirections(coarse, referenceCase);
    const std::vector<bool> usable = usableCells(referenceCase, options);
    zoneSampler sampler(referenceCase.grid(), referenceCase.zones(), usable);
    for (const int cell : coarseCells_)
    {
        stencils_[reference].push_back(
            sampler.stencilAt(coarse.grid().centres[cell]));
        counts_.outsideReference += !stencils_[reference].back().covered();
    }
    if (counts_.outsideReference == static_cast<long>(coarseCells_.size()))
    {
        throw inputError(
            "The cases have different domains: the reference ",
            referenceCase.name(),
            " covers no cell of ",
            coarse.name(),
            ".");
    }
}

void convergence::commonPoints::makeRegions(
    const finishedCase& coarse,
    const std::map<int, refinementRatios>& ratios,
    const studyOptions& options)
{
    const auto add = [&](const std::string& name, const auto& holdsCell)
    {
        pointRegion region;
        region.name = name;

        // Where zones differ in their ratios, take the mean by volume
        double volume = 0;
        refinementRatios logSum{0, 0};
        for (int point = 0; point < int(coarseCells_.size()); ++point)
        {
            const int cell = coarseCells_[point];
            if (!holdsCell(cell))
            {
                continue;
            }
            region.points.push_back(point);
            if (!stencils_[reference].empty()
                && stencils_[reference][point].covered())
            {
                region.referencePoints.push_back(point);
            }
            const refinementRatios& local = ratios.at(coarse.zones()[cell]);
            logSum.coarse += volumes_[point] * std::log(local.coarse);
            logSum.fine += volumes_[point] * std::log(local.fine);
            volume += volumes_[point];
        }
        if (volume > 0)
        {
            region.ratios = {
                std::exp(logSum.coarse / volume),
                std::exp(logSum.fine / volume)};
        }
        regions_.push_back(std::move(region));
    };

    add("all", [](int) { return true; });
    if (coarse.overset())
    {
        for (const auto& entry : ratios)
        {
            add(text("zone", entry.first),
                [&](int cell) { return coarse.zones()[cell] == entry.first; });
        }
    }
    const std::vector<cellRole>& roles = coarse.roles();
    if (coarse.overset()
        || std::count(roles.begin(), roles.end(), cellRole::acceptor))
    {
        add("interface",
            [&](int cell) { return roles[cell] == cellRole::acceptor; });
    }
    for (const std::string& name : options.cellZones)
    {
        const std::vector<bool> inZone = coarse.cellZone(name);
        const bool taken = std::any_of(
            regions_.begin(),
            regions_.end(),
            [&](const pointRegion& region) { return region.name == name; });
        add(taken ? "cellZone:" + name : name,
            [&](int cell) { return inZone[cell]; });
    }
}

std::vector<double> convergence::commonPoints::sample(
    int grid, const std::vector<double>& cellValues) const
{
    std::vector<double> values(coarseCells_.size(), 0);
    for (std::size_t point = 0; point < values.size(); ++point)
    {
        if (grid == 0)
        {
            values[point] = cellValues[coarseCells_[point]];
        }
        else if (stencils_[grid][point].covered())
        {
            values[point] = stencils_[grid][point].sample(cellValues);
        }
    }
    return values;
}
