// SPDX-License-Identifier: GPL-3.0-or-later
// The spacings of three or more cases, from their meshes or from the options.

#include "caseGrids.H"

#include "folderEntries.H"

namespace
{

using namespace convergence;
namespace fs = std::filesystem;

//- The given ratios of case i and the next two
std::optional<refinementRatios> givenRatios(
    const studyOptions& options, std::size_t i)
{
    if (options.everyRatio.empty())
    {
        return options.ratios;
    }
    return refinementRatios{
        options.everyRatio.at(i), options.everyRatio.at(i + 1)};
}

//- The ratios run from coarse to fine
quantityTable spacedBy(const std::vector<double>& ratios, double finest)
{
    quantityTable table;
    table.grids.push_back({finest, {}, {}});
    for (auto ratio = ratios.rbegin(); ratio != ratios.rend(); ++ratio)
    {
        table.grids.push_back({table.grids.back().spacing * *ratio, {}, {}});
    }
    return table;
}

constexpr const char* relativeLabel = "Spacing over that of the finest grid";

} // namespace

bool convergence::hasMesh(const fs::path& folder, const std::string& region)
{
    const nameList entries = entriesOf(folder);
    return std::any_of(
        entries.begin(),
        entries.end(),
        [&](const std::string& name)
        {
            return beginsWith(name, "processor")
                   || fs::exists(folder / name / "polyMesh")
                   || fs::exists(folder / name / region / "polyMesh");
        });
}

convergence::quantityTable convergence::gridsOf(
    const std::vector<finishedCase*>& cases, const studyOptions& options)
{
    // The first time, at which moving meshes are in the same place
    for (finishedCase* grid : cases)
    {
        grid->readMesh(
            grid->times().empty() ? timeFolder{"0", 0} : grid->times().front());
    }
    std::vector<double> ratios(cases.size() - 1);
    for (std::size_t i = 0; i + 2 < cases.size(); ++i)
    {
        const caseTriple three{cases[i], cases[i + 1], cases[i + 2]};
        checkSameDomain(three);
        const refinementRatios found =
            meshRatios(three, givenRatios(options, i));

        // A zone that stays the same adds an error that no difference shows
        if (!options.ratios)
        {
            zoneRatios(three, {});
        }
        ratios[i] = found.coarse;
        ratios[i + 1] = found.fine;
    }

    // Given ratios need not be those of the cell counts
    quantityTable table =
        spacedBy(ratios, options.ratios ? 1 : describe(*cases.back()).spacing);
    table.dimension = cases.back()->grid().dimension;
    table.spacingLabel = options.ratios ? relativeLabel : table.spacingLabel;
    for (std::size_t i = 0; !options.ratios && i < cases.size(); ++i)
    {
        table.grids[i].cells = cases[cases.size() - 1 - i]->grid().size();
    }
    return table;
}

convergence::quantityTable convergence::gridsWithoutMeshes(
    const pathList& cases, const studyOptions& options)
{
    const std::vector<double>& cells = options.cells;
    std::vector<double> ratios(cases.size() - 1);
    for (std::size_t i = 0; i < ratios.size(); ++i)
    {
        ratios[i] = cells.empty() ? options.everyRatio.at(i)
                                  : std::pow(
                                      cells.at(i + 1) / cells.at(i),
                                      1.0 / options.dimension.value_or(3));
    }

    quantityTable table = spacedBy(ratios, 1);
    table.dimension = options.dimension;
    table.spacingLabel = relativeLabel;
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        table.grids[i].cells = cells[cells.size() - 1 - i];
    }
    return table;
}
