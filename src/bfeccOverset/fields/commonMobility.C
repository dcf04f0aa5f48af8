// SPDX-License-Identifier: GPL-3.0-or-later
// Gives overlapping zones one mobility, so that a steady pressure correction
// keeps mass.

#include "commonMobility.H"
#include "caseFacts.H"
#include "fringeView.H"
#include "weightField.H"

namespace Foam::bfecc
{

void commonMobility::findLayers()
{
    const fvMesh& mesh = fringe_.mesh();
    auto& weight = fringe_.part<weightField>();
    weight.follow();
    boolList isShared = cellsWhere(
        mesh,
        [&](label celli)
        {
            return weight.field()[celli] < 1
                   && fringe_.cellTypes()[celli] == calculatedCell;
        });

    // The other zone's last acceptors have donors beyond those
    constexpr label donorReach = 2;
    const auto isSolved = [&](label celli)
    { return fringe_.cellTypes()[celli] == calculatedCell; };
    for (label i = 0; i < donorReach; ++i)
    {
        const cellLayer next(fringe_.links(), isShared, isSolved);
        for (const auto& one : next.cells())
        {
            isShared[one.first] = true;
        }
    }

    boolList isReached = cellsWhere(
        mesh,
        [&](label celli)
        {
            return fringe_.cellTypes()[celli] == acceptorCell
                   && fringe_.donorRoles()[celli] != holeCell;
        });
    layers_.clear();
    while (true)
    {
        cellLayer layer(
            fringe_.links(),
            isReached,
            [&](label celli) { return isShared[celli]; });
        if (!globalSum(layer.cells().size()))
        {
            return;
        }
        for (const auto& one : layer.cells())
        {
            isReached[one.first] = true;
        }
        layers_.push_back(std::move(layer));
    }
}

scalarField commonMobility::factors(const scalarField& mobility)
{
    if (!isSteady(fringe_.mesh()) || !fringe_.state().isExact
        || !fringe_.findPart<weightField>())
    {
        return {};
    }
    if (std::exchange(revision_, fringe_.revision()) != fringe_.revision())
    {
        findLayers();
    }

    const rowTable& rows = fringe_.rows();
    scalarField others(mobility);
    fringe_.fillOnce(others, [&](label row) { return rows.convex(row); });

    // More would be that of thin cells on a wall, whose flux is small anyway
    constexpr scalar mostFactor = 4;
    scalarField found(mobility.size(), 1);
    for (const cellLayer& layer : layers_)
    {
        layer.fill(others);
        for (const auto& one : layer.cells())
        {
            const label celli = one.first;
            found[celli] = mobility[celli] > 0 ? std::clamp(
                               others[celli] / mobility[celli], 1.0, mostFactor)
                                               : 1;
        }
    }
    return found;
}

} // namespace Foam::bfecc
