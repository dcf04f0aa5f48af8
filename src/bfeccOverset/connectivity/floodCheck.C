// SPDX-License-Identifier: GPL-3.0-or-later
// Notices when a stock method's holes have spread into the fluid.

#include "floodCheck.H"
#include "StringStream.H"
#include "exchange.H"

#include <map>

namespace Foam::bfecc
{

namespace
{

//- The holes jump if they grow by this part in one update ...
constexpr scalar suddenGrowth = 0.5;

//- ... and that matters if it takes this part of a zone's cells from the fluid
constexpr scalar feltLoss = 0.02;

bool isLost(const zoneSearch::finding& hole)
{
    return !hole.isSolid && !hole.donor.isLive;
}

} // namespace

floodCheck::floodCheck(
    const cellLinks& links, const oversetZones& zones, zoneSearch& search)
    : links_(links),
      zones_(zones),
      search_(search)
{
}

std::string floodCheck::checkPatches(const labelUList& cellTypes)
{
    const polyBoundaryMesh& patches = links_.mesh().boundaryMesh();
    const boolList isPhysical = patchesThatCanCut(patches);

    // A patch may lie in several zones, and each part is judged alone
    using part = std::pair<label, label>;
    std::vector<label> holes;
    for (const polyPatch& patch : patches)
    {
        for (const label celli : patch.faceCells())
        {
            if (isPhysical[patch.index()] && cellTypes[celli] == holeCell)
            {
                holes.push_back(celli);
            }
        }
    }
    const auto findings = search_.find(holes, cellTypes);
    if (!globalSum(std::count_if(findings.begin(), findings.end(), isLost)))
    {
        return {};
    }

    struct tally
    {
        label patch, zone, nLost, nInFluid;
    };
    std::map<part, tally> parts;
    const auto add = [&](const tally& more)
    {
        tally& sum = parts[{more.patch, more.zone}];
        sum = {
            more.patch,
            more.zone,
            sum.nLost + more.nLost,
            sum.nInFluid + more.nInFluid};
    };
    auto finding = findings.begin();
    for (const polyPatch& patch : patches)
    {
        for (label i = 0; isPhysical[patch.index()] && i < patch.size(); ++i)
        {
            const label celli = patch.faceCells()[i];
            const bool isHole = cellTypes[celli] == holeCell;
            const bool lost = isHole && isLost(*finding++);
            add({patch.index(), zones_[celli], lost, lost || !isHole});
        }
    }
    std::vector<tally> own;
    for (const auto& entry : std::exchange(parts, {}))
    {
        own.push_back(entry.second);
    }
    for (const tally& fromRank : gatherAll(own))
    {
        add(fromRank);
    }

    OStringStream swallowed, nibbled;
    for (const auto& [where, sum] : parts)
    {
        if (sum.nLost)
        {
            OStringStream& text =
                2 * sum.nLost > sum.nInFluid ? swallowed : nibbled;
            text << (text.str().empty() ? "" : ", ") << sum.nLost << " of the "
                 << sum.nInFluid << " faces of patch '"
                 << patches[sum.patch].name() << "' in zone " << sum.zone;
        }
    }
    if (!swallowed.str().empty())
    {
        return "Holes have swallowed " + swallowed.str()
               + ",\nthough there is fluid there.";
    }
    Info << "bfeccOverset: warning: holes keep the fluid from "
         << nibbled.str().c_str() << "; connectivity native does not" << endl;
    return {};
}

std::string floodCheck::checkGrowth(const labelUList& cellTypes)
{
    wasHole_.resize(cellTypes.size(), false);
    std::vector<label> fresh;
    label nHoles = 0;
    forAll(cellTypes, celli)
    {
        const bool isHole = cellTypes[celli] == holeCell;
        nHoles += isHole;
        if (!std::exchange(wasHole_[celli], isHole) && isHole)
        {
            fresh.push_back(celli);
        }
    }
    nHoles = globalSum(nHoles);
    const label nBefore = std::exchange(nHolesBefore_, nHoles);
    if (nBefore < 0 || nHoles <= (1 + suddenGrowth) * nBefore)
    {
        return {};
    }

    const auto findings = search_.find(fresh, cellTypes);
    labelList nLost(zones_.size(), Zero);
    for (std::size_t i = 0; i < findings.size(); ++i)
    {
        nLost[zones_[fresh[i]]] += isLost(findings[i]);
    }
    oversetZones::sumOverRanks(nLost);
    const labelList sizes = zones_.count([](label) { return true; });
    forAll(sizes, zone)
    {
        if (nLost[zone] > max(feltLoss * sizes[zone], suddenGrowth * nBefore))
        {
            OStringStream text;
            text << "The holes have jumped in number from " << nBefore << " to "
                 << nHoles << ", and " << nLost[zone] << " new ones\nof zone "
                 << zone << " lie in the fluid.";
            return text.str();
        }
    }
    return {};
}

std::string floodCheck::examine(const labelUList& cellTypes)
{
    const std::string growth = checkGrowth(cellTypes);
    return growth.empty() ? checkPatches(cellTypes) : growth;
}

} // namespace Foam::bfecc
