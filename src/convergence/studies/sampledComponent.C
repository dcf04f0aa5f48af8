// SPDX-License-Identifier: GPL-3.0-or-later
// The components of a field at the points where the grids are compared.

#include "sampledComponent.H"

namespace
{

using namespace convergence;

void judgeSizes(std::vector<sampledComponent>& components)
{
    double largest = 0;
    for (sampledComponent& component : components)
    {
        for (int grid = 0; grid < 3; ++grid)
        {
            for (const double value : component.values[grid])
            {
                component.largest =
                    std::max(component.largest, std::abs(value));
            }
        }
        largest = std::max(largest, component.largest);
    }

    // The largest component sets a floor: Uz of a 2-D flow is dust, not zero
    for (sampledComponent& component : components)
    {
        for (const double value : component.values[2])
        {
            component.noise.push_back(std::max(
                1e-12 * largest, 1.5 * roundOffOf(value, component.digits)));
        }

        // About what linear solvers leave, at their usual tolerances
        component.negligible = component.largest < 1e-5 * largest;
    }
}

} // namespace

std::vector<convergence::sampledComponent> convergence::sampleField(
    const std::string& field,
    const std::vector<finishedCase*>& cases,
    const commonPoints& points)
{
    std::vector<sampledComponent> components;
    for (int grid = 0; grid < int(cases.size()); ++grid)
    {
        const std::vector<fieldComponent> read = cases[grid]->readField(field);
        if (grid > 0 && read.size() != components.size())
        {
            throw inputError(
                "The field '",
                field,
                "' has different types in ",
                cases[0]->name(),
                " and ",
                cases[grid]->name(),
                ".");
        }
        components.resize(read.size());

        int digits = 0;
        for (const fieldComponent& component : read)
        {
            digits = std::max(digits, writtenDigits(component.values));
        }
        for (std::size_t i = 0; i < read.size(); ++i)
        {
            sampledComponent& component = components[i];
            component.name = read[i].name;
            component.values.push_back(points.sample(grid, read[i].values));
            if (grid != commonPoints::reference)
            {
                component.digits = std::min(component.digits, digits);
            }
        }
    }

    judgeSizes(components);
    return components;
}

std::vector<convergence::sampledComponent> convergence::componentsOf(
    const patchSamples& patch)
{
    std::vector<sampledComponent> components(patch.values[0].size());
    for (std::size_t i = 0; i < components.size(); ++i)
    {
        components[i].name = patch.values[0][i].name;
        components[i].digits = patch.digits;
        for (const std::vector<fieldComponent>& grid : patch.values)
        {
            components[i].values.push_back(grid[i].values);
        }
    }
    judgeSizes(components);
    return components;
}
