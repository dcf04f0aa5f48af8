// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the walls that move, but whose condition leaves the fluid behind.

#include "wallWatch.H"
#include "cleanFields.H"
#include "oversetZones.H"
#include "solverFields.H"
#include "volFields.H"
#include "wallPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

bool stopsNormalFlow(const word& type)
{
    return wordList{
        "noSlip",
        "slip",
        "partialSlip",
        "rotatingWallVelocity",
        "translatingWallVelocity"}
        .found(type);
}

//- Collective. valuesOf is called only for a fixedValue.
template<class Values>
void addIfFixed(
    wallWatch::conditionTable& conditions,
    label patchi,
    const word& type,
    const Values& valuesOf)
{
    if (stopsNormalFlow(type))
    {
        conditions[patchi] = {type, Zero};
    }

    // A rank that has none of the patch's faces may have another type for it
    if (returnReduce(type == "fixedValue", andOp<bool>()))
    {
        const vectorField values(valuesOf());
        const vector least = gMin(values);
        if (least == gMax(values))
        {
            conditions[patchi] = {type, least};
        }
    }
}

} // namespace

wallWatch::conditionTable wallWatch::conditionsInRun(const fvMesh& mesh)
{
    conditionTable conditions;
    const auto* field = mesh.findObject<volVectorField>(solverFields::velocity);
    for (label i = 0; field && i < mesh.boundaryMesh().nNonProcessor(); ++i)
    {
        const fvPatchVectorField& values = field->boundaryField()[i];
        addIfFixed(
            conditions, i, values.type(), [&] { return vectorField(values); });
    }
    return conditions;
}

wallWatch::conditionTable wallWatch::conditionsIn(
    const dictionary& field, const polyMesh& mesh)
{
    conditionTable conditions;
    for (label i = 0; i < mesh.boundaryMesh().nNonProcessor(); ++i)
    {
        const polyPatch& patch = mesh.boundaryMesh()[i];
        const dictionary* found = conditionFor(
            patch.name(),
            {patch.inGroups().begin(), patch.inGroups().end()},
            field);
        const dictionary& given = found ? *found : dictionary::null;
        addIfFixed(
            conditions,
            i,
            given.getOrDefault<word>("type", ""),
            [&] { return vectorField("value", given, patch.size()); });
    }
    return conditions;
}

caseProblem wallWatch::problemOf(
    const polyMesh& mesh, label patchi, const fixedCondition& condition)
{
    const Time& runTime = mesh.time();
    return {
        Time::timeName(runTime.startTime().value()) / solverFields::velocity,
        sentence(
            "the wall ",
            mesh.boundaryMesh()[patchi].name(),
            " moves, but its condition ",
            condition.type,
            " does not follow it, so fluid passes through it and the forces "
            "are wrong."),
        "Give it 'type movingWallVelocity; value uniform (0 0 0);', and the "
        "same in any 0.orig.",
        mesh.boundaryMesh()[patchi].name()};
}

wallWatch::wallWatch(const fvMesh& mesh, const oversetZones& zones, scalar time)
    : mesh_(mesh),
      start_(time)
{
    const pointField& points = mesh.points();
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (polyPatch::constraintType(patch.type())
            || patch.type() == "overset")
        {
            continue;
        }
        for (const label facei : patch.range())
        {
            // A background's far field may well travel through the fluid
            if (isA<wallPolyPatch>(patch)
                || zones.hasRim(zones[mesh.faceOwner()[facei]]))
            {
                const face& corners = mesh.faces()[facei];
                faces_.push_back(
                    {patch.index(),
                     facei,
                     corners.centre(points),
                     corners.unitNormal(points)});
            }
        }
    }
}

problemList wallWatch::check(const conditionTable& conditions) const
{
    const scalar elapsed = mesh_.time().value() - start_;
    labelList nMoved(mesh_.boundaryMesh().nNonProcessor(), Zero),
        nLeaks(nMoved);
    for (const wallFace& then : faces_)
    {
        const auto condition = conditions.find(then.patch);
        if (condition == conditions.end())
        {
            continue;
        }
        const face& corners = mesh_.faces()[then.face];
        const vector shift = corners.centre(mesh_.points()) - then.centre;
        const vector normal =
            (then.normal + corners.unitNormal(mesh_.points())) / 2;
        const vector lag = shift - elapsed * condition->second.velocity;

        // Points that were written with six digits move by as much at a restart
        const scalar noise = 2e-5 * mag(mesh_.points()[corners[0]]) + SMALL;
        nMoved[then.patch] += mag(shift) > noise;
        nLeaks[then.patch] += min(mag(shift & normal), mag(lag & normal))
                              > mag(shift) / 2 + noise;
    }
    oversetZones::sumOverRanks(nMoved);
    oversetZones::sumOverRanks(nLeaks);

    problemList problems;
    for (const auto& [patchi, condition] : conditions)
    {
        // One with a velocity of its own may be an inlet that travels
        const bool mayBlow =
            condition.velocity != vector::zero
            && !isA<wallPolyPatch>(mesh_.boundaryMesh()[patchi]);
        if (100 * nLeaks[patchi] > nMoved[patchi] && !mayBlow)
        {
            problems.push_back(problemOf(mesh_, patchi, condition));
        }
    }
    return problems;
}

} // namespace Foam::bfecc
