// SPDX-License-Identifier: GPL-3.0-or-later
// Three cases that must be one problem on ever finer grids.

#include "gridFamily.H"

#include <cmath>

namespace
{

using namespace convergence;

//- Spacings closer than this count as equal
constexpr double leastRatio = 1.001;

//- The size of a mesh, or of one of its zones
struct gridSize
{
    int cells = 0;

    //- Total volume, area or length
    double measure = 0;

    double spacing(int dimension) const
    {
        return std::pow(measure / cells, 1.0 / dimension);
    }
};

std::map<int, gridSize> zoneSizes(const finishedCase& grid)
{
    std::map<int, gridSize> sizes;
    for (int cell = 0; cell < grid.grid().size(); ++cell)
    {
        gridSize& size = sizes[grid.zones()[cell]];
        ++size.cells;
        size.measure += grid.grid().measure(cell);
    }
    return sizes;
}

gridSize wholeSize(const std::map<int, gridSize>& zones)
{
    gridSize whole;
    for (const auto& [zone, size] : zones)
    {
        whole.cells += size.cells;
        whole.measure += size.measure;
    }
    return whole;
}

std::string zoneNames(const std::map<int, gridSize>& zones)
{
    std::vector<std::string> names;
    names.reserve(zones.size());
    for (const auto& [zone, size] : zones)
    {
        names.push_back(text("zone", zone));
    }
    return listed(names);
}

std::string shown(const alignedBox& box)
{
    const auto corner = [](const position& p)
    { return text('(', p[0], ' ', p[1], ' ', p[2], ')'); };
    return corner(box.min) + " to " + corner(box.max);
}

//- Cases i and i + 1, for a message
std::string pairOf(
    const caseTriple& cases, const std::array<gridSize, 3>& sizes, int i)
{
    const auto one = [&](int j)
    { return text(cases[j]->name(), " (", sizes[j].cells, " cells)"); };
    return one(i) + " and " + one(i + 1);
}

//- zone is empty for the whole mesh
refinementRatios ratiosOf(
    const caseTriple& cases,
    const std::array<gridSize, 3>& sizes,
    const std::string& zone)
{
    const int dimension = cases[0]->grid().dimension;
    std::array<double, 2> ratios{};
    for (int i = 0; i < 2; ++i)
    {
        ratios[i] =
            sizes[i].spacing(dimension) / sizes[i + 1].spacing(dimension);
        const std::string pair = pairOf(cases, sizes, i);
        if (ratios[i] < leastRatio && !zone.empty())
        {
            throw inputError(
                zone,
                " is not refined between ",
                pair,
                ". Refine every zone, or give the ratios with -ratios.");
        }
        if (ratios[i] < leastRatio)
        {
            throw inputError(
                pair,
                " have equal grids. An order needs three different spacings;"
                " for a study of time steps, give their ratios with -ratios.");
        }
    }
    return {ratios[0], ratios[1]};
}

} // namespace

convergence::gridDescription convergence::describe(const finishedCase& grid)
{
    const gridSize size = wholeSize(zoneSizes(grid));
    return {
        grid.name(),
        size.cells,
        size.spacing(grid.grid().dimension),
        grid.nParts()};
}

void convergence::checkSameDirections(
    const finishedCase& a, const finishedCase& b)
{
    const int dimension = a.grid().dimension;
    if (b.grid().dimension != dimension)
    {
        throw inputError(
            "The cases have different domains: ",
            a.name(),
            " is ",
            dimension,
            "-D, and ",
            b.name(),
            " is ",
            b.grid().dimension,
            "-D.");
    }
    for (int flat = dimension; flat < 3; ++flat)
    {
        const position shared = b.grid().alongAxes(a.grid().axes[flat]);
        if (dot(shared, shared) > 1e-4)
        {
            throw inputError(
                "The cases have different domains: ",
                a.name(),
                " and ",
                b.name(),
                " do not extend in the same directions.");
        }
    }
}

void convergence::checkSameDomain(const caseTriple& cases)
{
    // Room for the facets of a curved boundary
    constexpr double tolerance = 0.02;

    const cellGrid& coarse = cases[0]->grid();
    for (const finishedCase* other : {cases[1], cases[2]})
    {
        checkSameDirections(*cases[0], *other);
        const alignedBox& bounds = other->grid().bounds;
        for (int i = 0; i < 3; ++i)
        {
            // The thickness of a 2-D mesh is free
            position direction{};
            direction[i] = 1;
            const position along = coarse.alongAxes(direction);
            const double gap = std::max(
                std::abs(bounds.min[i] - coarse.bounds.min[i]),
                std::abs(bounds.max[i] - coarse.bounds.max[i]));
            if (dot(along, along) > 0.99
                && gap > tolerance * (bounds.max[i] - bounds.min[i]))
            {
                throw inputError(
                    "The cases have different domains: ",
                    cases[0]->name(),
                    " spans ",
                    shown(coarse.bounds),
                    ", and ",
                    other->name(),
                    " spans ",
                    shown(bounds),
                    ".");
            }
        }
    }
}

convergence::refinementRatios convergence::meshRatios(
    const caseTriple& cases, const std::optional<refinementRatios>& given)
{
    std::array<gridSize, 3> sizes;
    for (int i = 0; i < 3; ++i)
    {
        sizes[i] = wholeSize(zoneSizes(*cases[i]));
    }
    for (int i = 0; i < 2; ++i)
    {
        if (sizes[i].cells > sizes[i + 1].cells)
        {
            throw inputError(
                "The cases are in the wrong order: ",
                pairOf(cases, sizes, i),
                ". Give them as coarse, medium, fine.");
        }
    }
    return given ? *given : ratiosOf(cases, sizes, "");
}

std::map<int, convergence::refinementRatios> convergence::zoneRatios(
    const caseTriple& cases, const std::optional<refinementRatios>& given)
{
    std::array<std::map<int, gridSize>, 3> zones;
    for (int i = 0; i < 3; ++i)
    {
        zones[i] = zoneSizes(*cases[i]);
        if (!std::equal(
                zones[i].begin(),
                zones[i].end(),
                zones[0].begin(),
                zones[0].end(),
                [](const auto& a, const auto& b)
                { return a.first == b.first; }))
        {
            throw inputError(
                "The cases have different domains: by their zoneID, ",
                cases[0]->name(),
                " has ",
                zoneNames(zones[0]),
                ", and ",
                cases[i]->name(),
                " has ",
                zoneNames(zones[i]),
                ".");
        }
    }

    // A fault of the whole meshes has the clearer message
    meshRatios(cases, given);

    std::map<int, refinementRatios> ratios;
    for (const auto& [zone, size] : zones[0])
    {
        ratios[zone] = given ? *given
                             : ratiosOf(
                                 cases,
                                 {size, zones[1][zone], zones[2][zone]},
                                 text("zone", zone));
    }
    return ratios;
}
