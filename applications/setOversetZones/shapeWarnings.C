// SPDX-License-Identifier: GPL-3.0-or-later
// Warns of the slips that the shapes of the joined meshes give away.

#include "shapeWarnings.H"

#include "oversetPatches.H"
#include "patchSurvey.H"

#include "polyPatch.H"

namespace oversetSetUp
{

namespace
{

const char* const scalingAdvice =
    " If it is in other units, scale it with 'transformPoints -case FOLDER "
    "-scale FACTOR', and repeat this command.";

template<class Predicate>
bool hasPatch(
    const meshParts& mesh,
    const patchSurvey& survey,
    label part,
    const Predicate& passes)
{
    for (label patchi = 0; patchi < label(mesh.patches.size()); ++patchi)
    {
        if (survey.has(part, patchi) && passes(mesh.patches[patchi]))
        {
            return true;
        }
    }
    return false;
}

bool isOrdinary(const meshPatch& patch)
{
    return !patch.isOverset() && !Foam::polyPatch::constraintType(patch.type);
}

void warnOfOversetWalls(
    const meshParts& mesh,
    const patchSurvey& survey,
    label part,
    caseChanges& changes)
{
    // A ring round another mesh has an overset patch on its inside
    const Foam::boundBox& box = survey.boxes[part];
    const auto liesInside = [&](const Foam::boundBox& other)
    { return other.mag() < box.mag() && box.contains(other.centre()); };
    const bool isBare =
        !hasPatch(mesh, survey, part, isOrdinary)
        && std::none_of(survey.boxes.begin(), survey.boxes.end(), liesInside);
    for (label patchi = 0; patchi < label(mesh.patches.size()); ++patchi)
    {
        const meshPatch& patch = mesh.patches[patchi];
        if (patch.isOverset() && survey.surroundsABody(part, patchi)
            && (patch.isRetyped || isBare))
        {
            changes.warn(
                patch.name
                + " looks like the wall of a body, not the outside of its "
                  "mesh, "
                  "but is overset. To undo that, make the case's mesh again, "
                  "remove 0, and name only the outside in -oversetPatches.");
        }
    }
}

void noteSharedWalls(
    const meshParts& mesh, const patchSurvey& survey, caseChanges& changes)
{
    for (label patchi = 0; patchi < label(mesh.patches.size()); ++patchi)
    {
        label nMeshes = 0, nBodies = 0;
        for (label part = 0; part < mesh.nParts; ++part)
        {
            nMeshes += survey.has(part, patchi);
            nBodies += survey.surroundsABody(part, patchi);
        }
        if (isOrdinary(mesh.patches[patchi]) && nBodies && nMeshes > 1)
        {
            changes.note(text(
                "The patches named ",
                mesh.patches[patchi].name,
                " in ",
                nMeshes,
                " meshes are merged into one, with one condition and one "
                "force. Rename them in their meshes to keep them apart."));
        }
    }
}

} // namespace

std::string describeUnits(const meshParts& mesh, label part)
{
    const patchSurvey survey(mesh);
    Foam::scalar others = 0;
    bool isBackground = !survey.hasBody(part);
    for (label other = 0; other < mesh.nParts; ++other)
    {
        if (other != part)
        {
            // It may be far larger than the meshes in its fluid
            const Foam::boundBox& box = survey.boxes[other];
            others = Foam::max(others, box.mag());
            isBackground = isBackground || survey.hasBody(other)
                           || survey.mayBeInFluid(part, box.centre());
        }
    }
    const std::vector<nameList> rims = oversetPatchesOfParts(mesh);
    const bool hasOnlyRim =
        !rims[part].empty()
        && std::count(rims.begin(), rims.end(), nameList()) == mesh.nParts - 1;
    if (others == 0 || (isBackground && !hasOnlyRim)
        || survey.boxes[part].mag() < 5 * others)
    {
        return "";
    }
    return text(
        "The mesh in ",
        boxText(survey.boxes[part]),
        " looks like a body's, but is ",
        std::lround(survey.boxes[part].mag() / others),
        " times as large as the background.",
        scalingAdvice);
}

void warnOfShapes(
    const meshParts& mesh, const meshParts& stored, caseChanges& changes)
{
    const patchSurvey survey(mesh);
    const auto isEmpty = [](const meshPatch& patch)
    { return patch.type == "empty"; };
    const auto isFlat = [](const meshPatch& patch)
    { return patch.type == "empty" || patch.type == "wedge"; };
    const auto isRim = [](const meshPatch& patch) { return patch.isOverset(); };
    const std::string units = describeUnits(mesh, survey.largest);
    if (!units.empty() && hasPatch(mesh, survey, survey.largest, isRim))
    {
        changes.warn(units);
    }
    for (label part = 0; part < mesh.nParts; ++part)
    {
        if (part == survey.largest)
        {
            continue;
        }
        warnOfOversetWalls(mesh, survey, part, changes);
        if (hasPatch(mesh, survey, survey.largest, isEmpty)
            && !hasPatch(mesh, survey, part, isFlat))
        {
            changes.warn(text(
                "The background is 2-D, but the mesh in ",
                boxText(survey.boxes[part]),
                " has no empty patch. Give its flat sides that type in its "
                "constant/polyMesh/boundary, and repeat this command."));
        }
    }
    if (mesh.neighbour != stored.neighbour)
    {
        noteSharedWalls(mesh, survey, changes);
    }
}

} // namespace oversetSetUp
