// SPDX-License-Identifier: GPL-3.0-or-later
// Makes patches overset, and finds the meshes that lack one.

#include "oversetPatches.H"

#include "patchSurvey.H"
#include "shapeWarnings.H"

#include "ListOps.H"
#include "polyPatch.H"

namespace oversetSetUp
{

namespace
{

using namespace Foam;

bool canBeOverset(const meshPatch& patch)
{
    return patch.isOverset() || !polyPatch::constraintType(patch.type);
}

labelList findPatches(const meshParts& mesh, const std::string& name)
{
    labelList found;
    nameList choices;
    for (label patchi = 0; patchi < label(mesh.patches.size()); ++patchi)
    {
        const meshPatch& patch = mesh.patches[patchi];
        if (!canBeOverset(patch))
        {
            continue;
        }
        choices.push_back(patch.name);
        if (mesh.findPatch(name) >= 0
                ? patch.name == name
                : wordRe(name, wordRe::DETECT).match(patch.name))
        {
            found.append(patchi);
        }
    }
    if (found.empty())
    {
        const label patchi = mesh.findPatch(name);
        throw inputError(
            "-oversetPatches: ",
            patchi < 0 ? "no patch of the meshes matches '" + name + '\''
                       : name + " is of type " + mesh.patches[patchi].type,
            ". These can be overset: ",
            listed(choices),
            '.');
    }
    return found;
}

void retype(meshPatch& patch)
{
    // In the group wall, it would get the walls' conditions
    nameList& groups = patch.groups;
    groups.erase(
        std::remove(groups.begin(), groups.end(), "wall"), groups.end());
    patch.type = "overset";
    patch.isRetyped = true;
    groups.push_back(patch.type);
}

//- Move the faces of all but one part to an overset patch of their own
void splitOff(
    meshParts& mesh, label patchi, label keptPart, caseChanges& changes)
{
    meshPatch piece = mesh.patches[patchi];
    piece.name += "_overset";
    label target = mesh.findPatch(piece.name);
    const bool isNew = target < 0;
    target = isNew ? label(mesh.patches.size()) : target;

    label moved = 0;
    forAll(mesh.patchOfFace, facei)
    {
        if (mesh.patchOfFace[facei] == patchi
            && mesh.partOfFace(facei) != keptPart)
        {
            mesh.patchOfFace[facei] = target;
            ++moved;
        }
    }
    if (isNew && !moved)
    {
        if (const std::string units = describeUnits(mesh, keptPart);
            !units.empty())
        {
            throw inputError(units);
        }
        throw inputError(
            "-oversetPatches: ",
            mesh.patches[patchi].name,
            " bounds the background, where no other mesh can give it values. ",
            describeMissingPatches(mesh));
    }
    if (isNew)
    {
        changes.warn(text(
            "The background has a patch ",
            mesh.patches[patchi].name,
            " too, which stays as it is. The overset faces are now ",
            piece.name,
            '.'));
        retype(piece);
        mesh.patches.push_back(piece);
    }
}

} // namespace

void makeOverset(meshParts& mesh, const nameList& names, caseChanges& changes)
{
    for (const std::string& name : names)
    {
        const patchSurvey survey(mesh);
        for (const label patchi : findPatches(mesh, name))
        {
            if (mesh.patches[patchi].isOverset())
            {
                continue;
            }
            if (survey.has(survey.largest, patchi)
                && !survey.isMostlyCovered(survey.largest, patchi))
            {
                splitOff(mesh, patchi, survey.largest, changes);
            }
            else
            {
                retype(mesh.patches[patchi]);
            }
        }
    }
}

std::vector<nameList> oversetPatchesOfParts(const meshParts& mesh)
{
    std::vector<nameList> names(mesh.nParts);
    forAll(mesh.patchOfFace, facei)
    {
        const label patchi = mesh.patchOfFace[facei];
        nameList& found = names[mesh.partOfFace(facei)];
        if (patchi >= 0 && mesh.patches[patchi].isOverset()
            && !convergence::isAmong(mesh.patches[patchi].name, found))
        {
            found.push_back(mesh.patches[patchi].name);
        }
    }
    return names;
}

std::string describeMissingPatches(const meshParts& mesh)
{
    const patchSurvey survey(mesh);
    const std::vector<nameList> overset = oversetPatchesOfParts(mesh);
    const bool hasNone = overset == std::vector<nameList>(mesh.nParts);
    const labelList sizes = mesh.partSizes();
    std::string faults;
    nameList allLikely;
    for (label part = 0; part < mesh.nParts; ++part)
    {
        // Backgrounds may lie side by side
        const boundBox& box = survey.boxes[part];
        const auto holdsIt = [&](const boundBox& other)
        {
            return other.mag() > box.mag() && other.contains(box.centre())
                   && !survey.isMade[&other - survey.boxes.data()];
        };
        if (!overset[part].empty() || part == survey.largest
            || !(
                hasNone
                || std::any_of(
                    survey.boxes.begin(), survey.boxes.end(), holdsIt)))
        {
            continue;
        }
        nameList likely, others;
        for (label patchi = 0; patchi < label(mesh.patches.size()); ++patchi)
        {
            const meshPatch& patch = mesh.patches[patchi];
            if (survey.has(part, patchi) && canBeOverset(patch))
            {
                const bool isLikely = survey.looksOverset(part, patchi);
                (isLikely ? likely : others).push_back(patch.name);
                if (isLikely && !convergence::isAmong(patch.name, allLikely))
                {
                    allLikely.push_back(patch.name);
                }
            }
        }
        faults += text(
            "The mesh of ",
            sizes[part],
            " cells in ",
            boxText(box),
            " has no overset patch.\n    Likely: ",
            listed(likely),
            ". Its other patches: ",
            listed(others),
            ".\n");
    }
    if (faults.empty())
    {
        return "";
    }
    return text(
        faults,
        "Name the outer patches, as in -oversetPatches '(",
        allLikely.empty() ? "outer" : convergence::joinedBy(allLikely, " "),
        ")', or remove a mesh that is a stray piece.");
}

labelList oversetFirst(const meshParts& mesh)
{
    labelList order = identity(mesh.patches.size());
    if (!mesh.patches.front().isOverset())
    {
        std::stable_partition(
            order.begin(),
            order.end(),
            [&](label patchi) { return mesh.patches[patchi].isOverset(); });
    }
    return order;
}

} // namespace oversetSetUp
