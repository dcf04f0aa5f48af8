// SPDX-License-Identifier: GPL-3.0-or-later
// A field that lives on walls, sampled at the coarse faces of each patch.

#include "patchSamples.H"

#include "roundOff.H"

namespace
{

using namespace convergence;

//- Without the faces of holes and those in excluded boxes
patchField usablePart(
    const patchField& whole,
    const finishedCase& grid,
    const studyOptions& options)
{
    patchField part;
    for (const fieldComponent& component : whole.components)
    {
        part.components.push_back({component.name, {}});
    }
    for (std::size_t i = 0; i < whole.faces.size(); ++i)
    {
        const int cell = whole.faces[i].cell;
        const auto excludes = [&](const alignedBox& box)
        { return box.contains(grid.grid().centres[cell]); };
        if (grid.roles()[cell] == finishedCase::cellRole::hole
            || std::any_of(
                options.excludedBoxes.begin(),
                options.excludedBoxes.end(),
                excludes))
        {
            continue;
        }
        part.faces.push_back(whole.faces[i]);
        for (std::size_t j = 0; j < part.components.size(); ++j)
        {
            part.components[j].values.push_back(whole.components[j].values[i]);
        }
    }
    return part;
}

bool isZero(const patchField& patch)
{
    return std::all_of(
        patch.components.begin(),
        patch.components.end(),
        [](const fieldComponent& component)
        {
            const std::vector<double>& values = component.values;
            return std::count(values.begin(), values.end(), 0.0)
                   == long(values.size());
        });
}

patchSamples sampleAtCoarseFaces(
    const std::array<patchField, 3>& patch, const caseTriple& cases)
{
    patchSamples samples;
    samples.zone = cases[0]->zones()[patch[0].faces.front().cell];
    samples.digits = fullDigits;
    for (int grid = 0; grid < 3; ++grid)
    {
        int digits = 0;
        for (const fieldComponent& component : patch[grid].components)
        {
            digits = std::max(digits, writtenDigits(component.values));
            samples.values[grid].push_back({component.name, {}});
        }
        samples.digits = std::min(samples.digits, digits);
    }

    const patchSampler medium(patch[1].faces, cases[1]->grid());
    const patchSampler fine(patch[2].faces, cases[2]->grid());
    for (int i = 0; i < int(patch[0].faces.size()); ++i)
    {
        const patchFace& face = patch[0].faces[i];
        const std::array<std::vector<std::pair<int, double>>, 3> stencils{
            {{{i, 1}}, medium.stencilAt(face), fine.stencilAt(face)}};
        if (stencils[1].empty() || stencils[2].empty())
        {
            continue;
        }
        samples.areas.push_back(magnitude(face.area));
        for (int grid = 0; grid < 3; ++grid)
        {
            for (std::size_t j = 0; j < patch[grid].components.size(); ++j)
            {
                double& value = samples.values[grid][j].values.emplace_back(0);
                for (const auto& [donor, weight] : stencils[grid])
                {
                    value += weight * patch[grid].components[j].values[donor];
                }
            }
        }
    }
    return samples;
}

} // namespace

std::vector<convergence::patchSamples> convergence::samplePatches(
    const std::string& field,
    const caseTriple& cases,
    const studyOptions& options,
    noteList& notes)
{
    std::map<std::string, std::array<patchField, 3>> patches;
    for (int grid = 0; grid < 3; ++grid)
    {
        for (const auto& [name, patch] : cases[grid]->readPatches(field))
        {
            patches[name][grid] = usablePart(patch, *cases[grid], options);
        }
    }

    std::vector<patchSamples> result;
    for (const auto& [name, patch] : patches)
    {
        if (std::all_of(patch.begin(), patch.end(), isZero))
        {
            continue;
        }
        const bool lacking = std::any_of(
            patch.begin(),
            patch.end(),
            [](const patchField& one) { return one.faces.empty(); });
        patchSamples samples =
            lacking ? patchSamples() : sampleAtCoarseFaces(patch, cases);
        samples.patch = name;
        if (lacking || samples.areas.size() < patch[0].faces.size())
        {
            notes.add(
                field,
                ": the faces of patch ",
                name,
                " that some grid lacks are left out.");
        }
        result.push_back(std::move(samples));
    }
    return result;
}
