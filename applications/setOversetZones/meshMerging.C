// SPDX-License-Identifier: GPL-3.0-or-later
// Adds the meshes of other folders to a case's own.

#include "meshMerging.H"

#include "ListOps.H"
#include "oversetPatches.H"

#include <set>

namespace oversetSetUp
{

namespace
{

using namespace Foam;

//- A folder's mesh, and the parts of the case's that it takes the place of
struct addition
{
    std::string name;
    meshParts mesh;
    labelList replaced;

    //- Patches that join the overset patch of their name, whatever their type
    nameList oversetNames;
};

//- The parts that mergeMeshes would have made from the body, by size and place
labelList findTwins(const meshParts& body, const meshParts& stored)
{
    const labelList sizes = body.partSizes(), storedSizes = stored.partSizes();
    const auto boxes = body.partBoxes(), storedBoxes = stored.partBoxes();
    labelList twins;
    forAll(sizes, part)
    {
        // Points are often written with six digits
        const boundBox& box = boxes[part];
        const scalar slack = 2e-5 * (mag(box.min()) + mag(box.max()));
        forAll(storedSizes, other)
        {
            if (storedSizes[other] == sizes[part]
                && mag(storedBoxes[other].min() - box.min()) < slack
                && mag(storedBoxes[other].max() - box.max()) < slack)
            {
                twins.append(other);
                break;
            }
        }
    }
    return twins.size() == sizes.size() ? twins : labelList();
}

void refuseInvertedCells(const meshParts& mesh, const std::string& where)
{
    // By Gauss's theorem, about a point of each cell
    scalarField volumes(mesh.nCells(), Zero);
    labelList corners(mesh.nCells(), -1);
    forAll(mesh.faces, facei)
    {
        const face& outline = mesh.faces[facei];
        for (const auto& [celli, side] :
             {std::pair(mesh.owner[facei], 1),
              std::pair(mesh.neighbour[facei], -1)})
        {
            if (celli >= 0)
            {
                corners[celli] =
                    corners[celli] < 0 ? outline[0] : corners[celli];
                volumes[celli] += side
                                  * (outline.areaNormal(mesh.points)
                                     & (outline.centre(mesh.points)
                                        - mesh.points[corners[celli]]))
                                  / 3;
            }
        }
    }
    if (const label worst = findMin(volumes); worst >= 0 && volumes[worst] <= 0)
    {
        const point& at = mesh.points[corners[worst]];
        throw inputError(
            "The cell ",
            worst,
            " of ",
            where,
            ", near (",
            at.x(),
            ' ',
            at.y(),
            ' ',
            at.z(),
            "), is inverted: its volume is ",
            volumes[worst],
            ". Mend that mesh; checkMesh marks the cells.");
    }
}

addition readAddition(const fs::path& folder, const meshParts& stored)
{
    addition body{
        word::validate(folder.filename().string(), true),
        readMesh(folder),
        {},
        {}};
    refuseInvertedCells(body.mesh, folder.string());
    const selection* own = body.mesh.findCellZone(body.name);
    if (own && own->members.size() != body.mesh.nCells())
    {
        body.name += "Mesh";
    }

    // Its sets stay behind, as they do with mergeMeshes
    std::vector<selection>& selections = body.mesh.selections;
    selections.erase(
        std::remove_if(
            selections.begin(),
            selections.end(),
            [](const selection& chosen) { return chosen.isSet; }),
        selections.end());
    if (!body.mesh.findCellZone(body.name))
    {
        selections.push_back(
            {element::cell,
             false,
             body.name,
             identity(body.mesh.nCells()),
             {},
             ""});
    }

    const selection* earlier = stored.findCellZone(body.name);
    if (!earlier || earlier->members.empty())
    {
        body.replaced = findTwins(body.mesh, stored);
        return body;
    }
    body.replaced = stored.partsFilledBy(earlier->members);
    if (body.replaced.empty())
    {
        throw inputError(
            "The cells of ",
            folder.string(),
            " would become the cell zone ",
            body.name,
            ", but constant/polyMesh/cellZones has that name for a piece of "
            "another mesh. Rename the folder or that zone.");
    }

    // Only a mesh that was itself an inset may give way to one
    const std::vector<nameList> rims = oversetPatchesOfParts(stored),
                                ownRims = oversetPatchesOfParts(body.mesh);
    const auto lacksRim = [](const nameList& rim) { return rim.empty(); };
    const bool isInset = !std::all_of(ownRims.begin(), ownRims.end(), lacksRim);
    const bool isLast =
        body.replaced.size() == stored.nParts && stored.nParts == 1;
    for (const label part : body.replaced)
    {
        if (rims[part].empty() && (isInset || isLast))
        {
            throw inputError(
                "The mesh of ",
                folder.string(),
                " would take the place of the background, which is the cell "
                "zone ",
                body.name,
                " in constant/polyMesh/cellZones. Rename the folder or that "
                "zone.");
        }
    }
    return body;
}

//- Whether the case has the body as it is now. It then keeps that copy, with
//  any zones and sets that the user has made in it.
bool isUpToDate(const addition& body, const meshParts& stored)
{
    if (body.replaced.size() != body.mesh.nParts)
    {
        return false;
    }
    meshParts held;
    held.patches = stored.patches;
    const label first = min(body.replaced);
    appendParts(
        held,
        stored,
        first,
        first + body.mesh.nParts,
        identity(stored.patches.size()));
    if (held.points != body.mesh.points
        || held.faces.size() != body.mesh.faces.size())
    {
        return false;
    }

    const labelList sizes = body.mesh.patchSizes(),
                    heldSizes = held.patchSizes();
    forAll(sizes, patchi)
    {
        const meshPatch& patch = body.mesh.patches[patchi];
        bool isHeld = !sizes[patchi];
        for (const std::string& suffix :
             nameList{"", "_overset", '_' + body.name})
        {
            const label other = held.findPatch(patch.name + suffix);
            isHeld |= other >= 0 && heldSizes[other] == sizes[patchi]
                      && (held.patches[other].type == patch.type
                          || held.patches[other].isOverset());
        }
        if (!isHeld)
        {
            return false;
        }
    }
    return std::all_of(
        body.mesh.selections.begin(),
        body.mesh.selections.end(),
        [&](const selection& zone)
        {
            const selection* twin = held.findLike(zone);
            return twin && twin->members.size() == zone.members.size();
        });
}

//- Before its earlier mesh goes
void noteEarlierMesh(
    addition& body, const meshParts& stored, caseChanges& changes)
{
    forAll(stored.patchOfFace, facei)
    {
        const label patchi = stored.patchOfFace[facei];
        if (patchi >= 0 && stored.patches[patchi].isOverset()
            && body.replaced.found(stored.partOfFace(facei))
            && !convergence::isAmong(
                stored.patches[patchi].name, body.oversetNames))
        {
            body.oversetNames.push_back(stored.patches[patchi].name);
        }
    }
    if (!body.replaced.empty())
    {
        changes.warn(
            "The mesh of " + body.name
            + " takes the place of an earlier one. Zones and sets that were "
              "made in that after merging lose its cells.");
    }
}

//- The patch of the merged mesh that takes each of the body's
labelList matchPatches(
    const addition& body,
    meshParts& merged,
    std::set<label>& claimed,
    caseChanges& changes)
{
    labelList matches;
    for (meshPatch patch : body.mesh.patches)
    {
        label found = merged.findPatch(patch.name);
        while (found >= 0)
        {
            meshPatch& other = merged.patches[found];
            const bool isAlike =
                other.type == patch.type && other.neighbour == patch.neighbour;
            if (isAlike
                || (other.isOverset()
                    && convergence::isAmong(other.name, body.oversetNames)))
            {
                break;
            }
            if (!claimed.count(found) && !other.isOverset())
            {
                // Left by the body's earlier mesh
                other = patch;
                break;
            }
            if (!patch.neighbour.empty())
            {
                throw inputError(
                    "The coupled patch ",
                    patch.name,
                    " of ",
                    body.name,
                    " has the name of a different patch in another mesh. "
                    "Rename one of them.");
            }
            changes.warn(text(
                "The patch ",
                patch.name,
                " is of type ",
                patch.type,
                " in ",
                body.name,
                ", but ",
                other.type,
                " in another mesh. The first is named ",
                patch.name + '_' + body.name,
                " here."));
            patch.name += '_' + body.name;
            found = merged.findPatch(patch.name);
        }
        if (found < 0)
        {
            found = merged.patches.size();
            merged.patches.push_back(patch);
        }
        claimed.insert(found);
        matches.append(found);
    }
    return matches;
}

//- Drop the patches and zones that only a replaced mesh had
void dropEmptied(meshParts& merged, const meshParts& stored)
{
    const labelList sizes = merged.patchSizes(), before = stored.patchSizes();
    labelList kept;
    forAll(sizes, patchi)
    {
        if (sizes[patchi] || patchi >= before.size() || !before[patchi])
        {
            kept.append(patchi);
        }
    }
    orderPatches(merged, kept);

    for (label i = label(stored.selections.size()) - 1; i >= 0; --i)
    {
        const selection& now = merged.selections[i];
        if (!now.isSet && now.members.empty()
            && !stored.selections[i].members.empty())
        {
            merged.selections.erase(merged.selections.begin() + i);
        }
    }
}

} // namespace

meshParts mergeFolders(
    const meshParts& stored,
    const std::vector<fs::path>& folders,
    const nameList& oversetNames,
    caseChanges& changes)
{
    std::vector<addition> bodies;
    std::set<std::string> names;
    labelList bodyOfPart(stored.nParts, -1);
    for (const fs::path& folder : folders)
    {
        addition body = readAddition(folder, stored);
        if (!names.insert(body.name).second)
        {
            throw inputError(
                "Two of the folders are named ",
                body.name,
                ". Each needs a name of its own, for its cell zone.");
        }
        if (isUpToDate(body, stored))
        {
            continue;
        }
        body.oversetNames = oversetNames;
        noteEarlierMesh(body, stored, changes);
        for (const label part : body.replaced)
        {
            bodyOfPart[part] = bodies.size();
        }
        bodies.push_back(std::move(body));
    }

    if (bodies.empty())
    {
        refuseInvertedCells(stored, meshFolder.string());
        return stored;
    }

    const meshParts& model = stored.nParts ? stored : bodies.front().mesh;
    meshParts merged;
    merged.isBinary = model.isBinary;
    merged.boundaryHead = model.boundaryHead;
    merged.boundaryTail = model.boundaryTail;

    // No parts, but the case's patches and zones in their order
    merged.patches = stored.patches;
    const labelList samePatch = identity(stored.patches.size());
    appendParts(merged, stored, 0, 0, samePatch);
    std::set<label> claimed;
    forAll(stored.patchOfFace, facei)
    {
        if (bodyOfPart[stored.partOfFace(facei)] < 0)
        {
            claimed.insert(stored.patchOfFace[facei]);
        }
    }

    std::set<label> added;
    const auto add = [&](label bodyi)
    {
        if (added.insert(bodyi).second)
        {
            const addition& body = bodies[bodyi];
            const labelList match =
                matchPatches(body, merged, claimed, changes);
            appendParts(merged, body.mesh, 0, body.mesh.nParts, match);
        }
    };
    label keptFrom = 0;
    forAll(bodyOfPart, part)
    {
        if (bodyOfPart[part] >= 0)
        {
            appendParts(merged, stored, keptFrom, part, samePatch);
            add(bodyOfPart[part]);
            keptFrom = part + 1;
        }
    }
    appendParts(merged, stored, keptFrom, stored.nParts, samePatch);
    for (label bodyi = 0; bodyi < label(bodies.size()); ++bodyi)
    {
        add(bodyi);
    }
    dropEmptied(merged, stored);
    refuseInvertedCells(merged, meshFolder.string());
    return merged;
}

} // namespace oversetSetUp
