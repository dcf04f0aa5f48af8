// SPDX-License-Identifier: GPL-3.0-or-later
// The parts into which closed gaps divide the fluid.

#include "fluidParts.H"
#include "connectedParts.H"
#include "holeNeighbours.H"

#include <array>

namespace Foam::bfecc
{

labelList fluidParts::donorParts(const fringeView& stencil) const
{
    const rowTable& rows = stencil.rows();
    labelList found(parts_.size(), -1), known(parts_);

    // The second pass serves the acceptors whose donors are acceptors
    for (label pass = 0; pass <= label(stencil.hasChains()); ++pass)
    {
        const labelList atSlots = rows.withRemoteDonors(known);
        forAll(stencil.interpolationCells(), row)
        {
            const label celli = stencil.interpolationCells()[row];
            scalar most = 0;
            forAll(rows.slots(row), i)
            {
                const label part = atSlots[rows.slots(row)[i]];
                if (part >= 0 && rows.weights(row)[i] > most
                    && stencil.donorRoles()[celli] != holeCell)
                {
                    most = rows.weights(row)[i];
                    found[celli] = part;
                }
            }
            known[celli] = parts_[celli] < 0 ? found[celli] : parts_[celli];
        }
    }
    return found;
}

fluidParts::fluidParts(const fringeView& stencil)
{
    const fvMesh& mesh = stencil.mesh();
    boolList isSolved = cellsWhere(
        mesh,
        [&](label celli)
        {
            return stencil.donorRoles()[celli] != holeCell
                   && stencil.cellInterpolationWeight()[celli] < 1;
        });
    parts_ = connectedParts(mesh, isSolved);
    const labelList donors = donorParts(stencil);
    const auto partAcross = stencil.links().acrossFaces(parts_);

    std::set<std::array<label, 2>> links;
    const auto link = [&](label reader, label read)
    {
        if (reader >= 0 && read >= 0)
        {
            links.insert({reader, read});
        }
    };
    label last = -1;
    for (const label part : parts_)
    {
        if (std::exchange(last, part) != part)
        {
            link(part, part);
        }
    }
    for (const label celli : stencil.interpolationCells())
    {
        // A blend that has hardly begun would leave a part all but singular
        constexpr scalar leastShare = 0.01;
        link(
            stencil.cellInterpolationWeight()[celli] > leastShare
                ? parts_[celli]
                : -1,
            donors[celli]);
        for (const label facei : mesh.cells()[celli])
        {
            if (!isSolved[celli])
            {
                link(partAcross(celli, facei), donors[celli]);
            }
        }
    }

    // All that lies on an AMI counts as joined
    std::set<label> onAMI;
    for (const label celli : cellsOnAMI(mesh))
    {
        onAMI.insert(parts_[celli]);
    }
    onAMI = unitedOverRanks(onAMI);
    for (const label reader : onAMI)
    {
        for (const label read : onAMI)
        {
            link(reader, read);
        }
    }

    for (const auto& [reader, read] : unitedOverRanks(links))
    {
        reads_[reader].insert(read);
    }
}

std::map<label, label> fluidParts::pockets(
    const std::set<label>& anchoredHere) const
{
    const std::set<label> anchored = unitedOverRanks(anchoredHere);

    // All that each part depends on, itself too
    std::map<label, std::set<label>> reached;
    for (const auto& entry : reads_)
    {
        std::set<label>& all = reached[entry.first];
        for (std::vector<label> left{entry.first}; !left.empty();)
        {
            const label part = left.back();
            left.pop_back();
            if (all.insert(part).second && !anchored.count(part))
            {
                left.insert(
                    left.end(), reads_.at(part).begin(), reads_.at(part).end());
            }
        }
    }

    // A pocket's parts read only each other. One that reads several pockets
    // does not join them, and goes with the first.
    const auto isInPocket = [&](label part)
    {
        const std::set<label>& all = reached[part];
        return std::all_of(
            all.begin(),
            all.end(),
            [&](label other) { return reached[other].count(part); });
    };
    std::map<label, label> numbers, pocketOf;
    for (const auto& [part, all] : reached)
    {
        if (std::none_of(
                all.begin(),
                all.end(),
                [&](label other) { return anchored.count(other); }))
        {
            const label first =
                *std::find_if(all.begin(), all.end(), isInPocket);
            pocketOf[part] =
                numbers.try_emplace(first, label(numbers.size())).first->second;
        }
    }
    return pocketOf;
}

} // namespace Foam::bfecc
