// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers the parts of a mesh as overset zones, and gives each a cell zone.

#include "zoneChoice.H"

#include "oversetPatches.H"
#include "shapeWarnings.H"

#include "ListOps.H"
#include "madeMeshes.H"

#include <iomanip>
#include <set>

namespace oversetSetUp
{

namespace
{

using namespace Foam;

//- Empty unless each part has one number, and these count up from 0
labelList storedZoneOfPart(const meshParts& mesh, const scalarField& zoneID)
{
    if (zoneID.size() != mesh.nCells())
    {
        return {};
    }
    labelList zones(mesh.nParts, -1);
    forAll(zoneID, celli)
    {
        const scalar id = zoneID[celli];
        label& zone = zones[mesh.partOfCell[celli]];
        if (!(id >= 0 && id < mesh.nParts) || id != std::floor(id)
            || (zone >= 0 && zone != id))
        {
            return {};
        }
        zone = label(id);
    }
    const std::set<label> used(zones.begin(), zones.end());
    const bool countUp = *used.rbegin() + 1 == label(used.size());
    return used.size() > 1 && countUp ? zones : labelList();
}

std::string unusedName(const meshParts& mesh, const std::string& wanted)
{
    std::string name = wanted;
    for (int suffix = 1; mesh.findCellZone(name); ++suffix)
    {
        name = text(wanted, '_', suffix);
    }
    return name;
}

//- For each part, its place among nested meshes. A zone blanks those before
//  it, so all blocks must go from coarse to fine, and then the bodies. The
//  meshes of a body that passes into another follow, in the same order.
std::vector<std::pair<bool, label>> nestingRanks(const meshParts& mesh)
{
    const auto spanOf = [&](label facei)
    { return boundBox(mesh.points, mesh.faces[facei], false).span(); };
    vector solved = vector::one;
    boolList hasWall(mesh.nParts, false);
    std::vector<std::pair<bool, label>> ranks(mesh.nParts, {false, labelMax});
    std::vector<vector> spans(mesh.nParts, Zero);
    labelList counts(mesh.nParts, Zero);
    forAll(mesh.patchOfFace, facei)
    {
        if (mesh.patchOfFace[facei] < 0)
        {
            continue;
        }
        const meshPatch& patch = mesh.patches[mesh.patchOfFace[facei]];
        const label part = mesh.partOfFace(facei);
        if (patch.isOverset())
        {
            spans[part] += spanOf(facei);
            ++counts[part];
            ranks[part].first =
                convergence::isAmong(gridStudy::guestGroup, patch.groups);
        }
        else if (!convergence::isWordOf(patch.type, "empty wedge"))
        {
            hasWall[part] |= !convergence::beginsWith(patch.type, "symmetry");
        }
        else if (solved == vector::one)
        {
            const vector span = spanOf(facei);
            solved
                [std::min_element(span.cdata(), span.cdata() + 3)
                 - span.cdata()] = 0;
        }
    }

    // In coarse steps, so that like blocks keep their order on every grid
    scalar first = 0;
    forAll(counts, part)
    {
        if (!hasWall[part] && counts[part])
        {
            const scalar size = (spans[part] & solved) / counts[part];
            first = first > 0 ? first : size;
            ranks[part].second = std::lround(3 * std::log2(first / size));
        }
    }
    return ranks;
}

} // namespace

labelList chooseZones(
    const meshParts& mesh,
    const scalarField& storedZoneID,
    caseChanges& changes)
{
    if (mesh.nParts < 2)
    {
        throw inputError(
            "The mesh is all of one piece, and overset needs two or more. Give "
            "the folders of the bodies' meshes, as in 'setOversetZones body'.");
    }
    const std::vector<nameList> patches = oversetPatchesOfParts(mesh);
    const std::vector<boundBox> boxes = mesh.partBoxes();
    const auto isBackground = [&](label part) { return patches[part].empty(); };
    const auto ranksBelow = [&](label a, label b)
    {
        return std::pair(isBackground(a), boxes[a].mag())
               < std::pair(isBackground(b), boxes[b].mag());
    };
    labelList order = identity(mesh.nParts);
    const label first =
        *std::max_element(order.begin(), order.end(), ranksBelow);

    // Where every part has an overset patch, any of them may be zone 0
    labelList zones = storedZoneOfPart(mesh, storedZoneID);
    const bool keepsStored =
        !zones.empty() && (zones[first] == 0 || !isBackground(first));
    if (const std::string missing = describeMissingPatches(mesh);
        !missing.empty())
    {
        if (!keepsStored
            || std::all_of(order.begin(), order.end(), isBackground))
        {
            const std::string units = describeUnits(mesh, first);
            throw inputError(units.empty() ? missing : units);
        }
        changes.warn(missing);
    }

    if (!keepsStored)
    {
        if (mesh.hasBlocks())
        {
            const auto ranks = nestingRanks(mesh);
            std::stable_sort(
                order.begin(),
                order.end(),
                [&](label a, label b) { return ranks[a] < ranks[b]; });
        }
        std::stable_partition(order.begin(), order.end(), isBackground);
        std::stable_partition(
            order.begin(),
            order.end(),
            [&](label part) { return part == first; });
        zones = invert(mesh.nParts, order);
    }
    return renumber(zones, mesh.partOfCell);
}

std::string addCellZones(
    meshParts& mesh, const labelList& zoneOfCell, caseChanges& changes)
{
    const label nZones = max(zoneOfCell) + 1;
    const labelListList cells = invertOneToMany(nZones, zoneOfCell);
    const std::vector<nameList> patches = oversetPatchesOfParts(mesh);
    std::ostringstream table;
    table << "zoneID     cells  cell zone            overset patches\n";
    forAll(cells, zone)
    {
        const labelList parts = mesh.partsFilledBy(cells[zone]);
        nameList whole, partial, rims;
        for (const selection& other : mesh.selections)
        {
            if (other.of != element::cell || other.isSet)
            {
                continue;
            }
            const auto inside = std::count_if(
                other.members.begin(),
                other.members.end(),
                [&](label celli) { return zoneOfCell[celli] == zone; });
            if (inside)
            {
                // A body and its blocks are several zones that move as one
                const bool isWhole =
                    inside == cells[zone].size()
                    && (inside == other.members.size()
                        || (mesh.hasBlocks()
                            && !mesh.partsFilledBy(other.members).empty()));
                (isWhole ? whole : partial).push_back(other.name);
            }
        }
        if (whole.empty())
        {
            whole = {
                unusedName(mesh, zone ? text("zone", zone) : "background")};
            mesh.selections.push_back(
                {element::cell, false, whole[0], cells[zone], {}, ""});
            if (!partial.empty())
            {
                changes.warn(text(
                    "The cell zone ",
                    whole[0],
                    " shares cells with ",
                    listed(partial),
                    ". Solvers allow that, but tools that change the mesh keep "
                    "a cell in one zone only: run those first."));
            }
        }
        for (const label part : parts)
        {
            rims.insert(rims.end(), patches[part].begin(), patches[part].end());
        }
        table << std::right << std::setw(6) << zone << std::setw(10)
              << cells[zone].size() << "  " << std::left << std::setw(20)
              << listed(whole) << ' ' << listed(rims) << '\n';
    }
    return table.str();
}

} // namespace oversetSetUp
