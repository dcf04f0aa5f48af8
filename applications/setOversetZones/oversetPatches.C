// SPDX-License-Identifier: GPL-3.0-or-later
// Makes patches overset, and finds the meshes that lack one.

#include "oversetPatches.H"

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

//- Where the faces of each patch lie, in each part
class patchSurvey
{
    struct tally
    {
        label faces = 0, inAnother = 0, onAnother = 0;

        //- Three times the volume that they enclose: negative round a body
        scalar outwardness = 0;
    };

    std::vector<std::vector<tally>> tallies_;

public:
    std::vector<boundBox> boxes;
    label largest = 0;

    explicit patchSurvey(const meshParts& mesh)
        : tallies_(mesh.nParts, std::vector<tally>(mesh.patches.size())),
          boxes(mesh.partBoxes())
    {
        for (label part = 0; part < mesh.nParts; ++part)
        {
            largest = boxes[part].mag() > boxes[largest].mag() ? part : largest;
        }
        forAll(mesh.faces, facei)
        {
            const label part = mesh.partOfFace(facei);
            if (mesh.patchOfFace[facei] < 0)
            {
                continue;
            }
            const point centre = mesh.faces[facei].centre(mesh.points);
            bool isIn = false, isOn = false;
            for (label other = 0; other < mesh.nParts; ++other)
            {
                const boundBox& box = boxes[other];
                const scalar depth =
                    cmptMin(min(centre - box.min(), box.max() - centre));
                const scalar slack = 1e-5 * cmptMin(box.span());
                isIn |= other != part && depth > slack;
                isOn |= other != part && mag(depth) <= slack;
            }
            tally& sum = tallies_[part][mesh.patchOfFace[facei]];
            ++sum.faces;
            sum.inAnother += isIn;
            sum.onAnother += isOn && !isIn;
            sum.outwardness += (centre - boxes[part].centre())
                               & mesh.faces[facei].areaNormal(mesh.points);
        }
    }

    bool has(label part, label patchi) const
    {
        return tallies_[part][patchi].faces > 0;
    }

    bool isMostlyCovered(label part, label patchi) const
    {
        const tally& sum = tallies_[part][patchi];
        return 2 * sum.inAnother > sum.faces;
    }

    bool surroundsABody(label part, label patchi) const
    {
        return tallies_[part][patchi].outwardness < 0;
    }

    //- It faces outward, and is no wall shared with another part
    bool looksOverset(label part, label patchi) const
    {
        const tally& sum = tallies_[part][patchi];
        return sum.inAnother > sum.onAnother && sum.outwardness > 0;
    }
};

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
            for (label part = 0; part < mesh.nParts; ++part)
            {
                if (part != survey.largest
                    && survey.surroundsABody(part, patchi))
                {
                    changes.warn(
                        mesh.patches[patchi].name
                        + " looks like the wall of a body, not the outside of "
                          "its mesh.");
                }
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
        { return other.mag() > box.mag() && other.contains(box.centre()); };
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
