// SPDX-License-Identifier: GPL-3.0-or-later
// Finds what makes a zone unsolvable, and the advice that fits the case.

#include "zoneFaults.H"
#include "StringStream.H"
#include "Time.H"
#include "meshMotion.H"

namespace Foam::bfecc
{

namespace
{

const char* const divergenceAdvice =
    "If forces move it, the run has diverged: give it 'solver { type "
    "addedMass; }',\nor shorten the time step. If its motion is prescribed, "
    "check that in\nconstant/dynamicMeshDict.";

//- Collective
const std::vector<zoneExtent>& measureZones(const faultContext& context)
{
    std::vector<zoneExtent>& extents = context.extents;
    if (!extents.empty())
    {
        return extents;
    }
    const fvMesh& mesh = context.mesh;
    const pointField& now = mesh.points();
    const pointField& before =
        context.pointsBefore.empty() ? now : context.pointsBefore;
    extents.resize(context.zones.size());
    forAll(mesh.faces(), facei)
    {
        zoneExtent& extent = extents[context.zones[mesh.faceOwner()[facei]]];
        for (const label pointi : mesh.faces()[facei])
        {
            extent.before.add(before[pointi]);
            extent.now.add(now[pointi]);
            extent.stride =
                max(extent.stride, mag(now[pointi] - before[pointi]));
        }
    }
    for (zoneExtent& extent : extents)
    {
        extent.before.reduce();
        extent.now.reduce();
        reduce(extent.stride, maxOp<scalar>());
    }
    return extents;
}

std::string describeLeap(const std::vector<zoneExtent>& extents)
{
    OStringStream text;
    text.precision(3);
    for (std::size_t zone = 0; zone < extents.size(); ++zone)
    {
        const scalar size = cmptMax(extents[zone].before.span());
        if (extents[zone].stride > size / 2)
        {
            text << "Zone " << label(zone) << " has moved by "
                 << extents[zone].stride << " in one step, though it is only "
                 << size << " across." << nl << divergenceAdvice;
            break;
        }
    }
    return text.str();
}

bool standsAlone(label zone, const std::vector<zoneExtent>& extents)
{
    return std::none_of(
        extents.begin(),
        extents.end(),
        [&](const zoneExtent& other) {
            return &other != &extents[zone]
                   && other.now.overlaps(extents[zone].now);
        });
}

bool sticksOut(label zone, const std::vector<zoneExtent>& extents)
{
    return std::none_of(
        extents.begin(),
        extents.end(),
        [&](const zoneExtent& other)
        {
            boundBox around(other.now);
            around.inflate(1e-6);
            return &other != &extents[zone]
                   && around.contains(extents[zone].now);
        });
}

std::string overlapCure(bool hasRun)
{
    return hasRun ? "It did before, so it has moved out. Extend the background "
                    "over its whole path.\nIf forces move it and it should not "
                    "have gone so far, the run has diverged."
                  : "Check zoneID, and extend the meshes until each overset "
                    "patch lies about four\ncells inside another mesh.";
}

std::string emptyZoneCure(bool isNative, bool hasRun)
{
    if (!isNative)
    {
        return "Stock connectivity blanks zones that share a wall, and floods "
               "those that\noverlap too little: set 'connectivity native;' in "
               "the oversetInterpolation\nblock, or widen the overlap.";
    }
    return hasRun ? "It has moved behind the walls of another zone, or out of "
                    "the background.\nIf forces move it and it should not have "
                    "gone so far, the run has diverged."
                  : "It lies behind the walls of another zone, or is too thin "
                    "to have cells beyond\nits fringe. Check where the meshes "
                    "lie, and which patches are cuttingPatches.";
}

} // namespace

runFault findRunaway(const faultContext& context)
{
    const pointField& now = context.mesh.points();
    scalar reach = 0, stride = 0;
    bool isFinite = true;
    forAll(context.pointsBefore, pointi)
    {
        const point& p = now[pointi];
        isFinite = isFinite && std::isfinite(p.x() + p.y() + p.z());
        if (isFinite)
        {
            const point& before = context.pointsBefore[pointi];
            reach =
                max(reach, cmptMax(cmptMag(before - context.pointsBefore[0])));
            stride = max(stride, cmptMax(cmptMag(p - before)));
        }
    }
    if (!returnReduce(isFinite, andOp<bool>()))
    {
        return {
            std::string("The points of a zone are no longer finite.\n")
            + divergenceAdvice};
    }

    constexpr scalar wildFactor = 100;
    const bool isWild = returnReduce(stride, maxOp<scalar>())
                        > wildFactor * returnReduce(reach, maxOp<scalar>());
    return {isWild ? describeLeap(measureZones(context)) : ""};
}

boolList findSleepers(
    const faultContext& context,
    const fringeCounts& counts,
    const labelUList& cellTypes,
    const boolList& slept)
{
    const oversetZones& zones = context.zones;
    boolList sleeps(zones.size(), false);

    // A zone that has slept shows that there is motion, without reading a file
    if (!counts.nCalculated.found(0)
        || !(slept.found(true) || caseHasMotion(context.mesh)))
    {
        return sleeps;
    }

    // A zone may also be too thin for a calculated cell, or flooded by stock
    const labelList nHoles =
        zones.count([&](label celli) { return cellTypes[celli] == holeCell; });
    const std::vector<zoneExtent>& extents = measureZones(context);
    forAll(sleeps, zone)
    {
        sleeps[zone] = zones.hasRim(zone) && !counts.nCalculated[zone]
                       && nHoles[zone]
                       && (context.isNative || sticksOut(zone, extents));
    }
    return sleeps;
}

runFault findZoneFault(
    const faultContext& context,
    const fringeCounts& counts,
    const std::string& flood)
{
    const label zone = counts.firstUnsolvable();
    if (zone < 0 && flood.empty() && !counts.sleeps.found(true))
    {
        return {};
    }

    // A leap explains whatever else has gone wrong
    const std::vector<zoneExtent>& extents = measureZones(context);
    if (const std::string leap = describeLeap(extents); !leap.empty())
    {
        return {leap};
    }
    if (zone < 0)
    {
        return {flood};
    }

    const bool hasRun =
        context.mesh.time().timeIndex() > 0 || startsFromAStop(context.mesh);
    const std::string subject = "Zone " + std::to_string(zone);
    if (standsAlone(zone, extents))
    {
        return {
            subject + " does not overlap another zone.\n" + overlapCure(hasRun),
            false};
    }
    if (!counts.nCalculated[zone])
    {
        return {
            subject + " is left with no calculated cell.\n"
            + emptyZoneCure(context.isNative, hasRun)};
    }
    return {
        subject + " does not overlap another zone: none of its "
        + std::to_string(counts.nOrphans[zone]) + " acceptors has a donor.\n"
        + overlapCure(hasRun)};
}

} // namespace Foam::bfecc
