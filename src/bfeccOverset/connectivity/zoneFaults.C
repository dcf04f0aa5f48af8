// SPDX-License-Identifier: GPL-3.0-or-later
// Finds what makes a zone unsolvable, and the advice that fits the case.

#include "zoneFaults.H"
#include "StringStream.H"
#include "Time.H"
#include "meshMotion.H"
#include "exchange.H"
#include "caseFacts.H"

namespace Foam::bfecc
{

namespace
{

std::string divergenceAdvice(const fvMesh& mesh)
{
    if (motionNames(mesh, "addedMass"))
    {
        return "The run has diverged: shorten the time step, and check the "
               "body's mass,\ninertia and restraints in "
               "constant/dynamicMeshDict.";
    }
    return motionNames(mesh, "igidBodyMotion")
               ? "If forces move it, the run has diverged: give it 'solver { "
                 "type addedMass; }',\nor shorten the time step."
               : "Check its motion in constant/dynamicMeshDict.";
}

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

std::string describeLeap(const faultContext& context)
{
    const std::vector<zoneExtent>& extents = measureZones(context);
    OStringStream text;
    text.precision(3);
    for (std::size_t zone = 0; zone < extents.size(); ++zone)
    {
        const scalar size = cmptMax(extents[zone].before.span());
        if (extents[zone].stride > size / 2)
        {
            text << "Zone " << label(zone) << " has moved by "
                 << extents[zone].stride << " in one step, though it is only "
                 << size << " across." << nl
                 << divergenceAdvice(context.mesh).c_str();
            break;
        }
    }
    return text.str();
}

//- Collective. There must be some.
std::string describeInvertedCells(
    const polyMesh& mesh, const oversetZones& zones)
{
    struct inverted
    {
        scalar volume;
        label zone;
        point centre;
    };
    std::vector<inverted> all;
    forAll(mesh.cellVolumes(), celli)
    {
        if (mesh.cellVolumes()[celli] <= 0)
        {
            // The centre of such a cell can be anywhere
            all.push_back(
                {mesh.cellVolumes()[celli],
                 zones[celli],
                 mesh.faceCentres()[mesh.cells()[celli][0]]});
        }
    }
    all = gatherAll(all);

    const inverted& worst = *std::min_element(
        all.begin(),
        all.end(),
        [](const auto& a, const auto& b) { return a.volume < b.volume; });
    OStringStream text;
    text.precision(4);
    text << "A cell of zone " << worst.zone << " near " << worst.centre
         << " is inverted: its volume is " << worst.volume
         << ".\nInverted cells in all: " << label(all.size()) << '.';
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
    const scalarField& volumes = context.mesh.cellVolumes();
    label nInfinite = !isFinite;
    label nInverted = isFinite && !volumes.empty() && min(volumes) <= 0;
    sumOverRanks(nInfinite, nInverted);
    if (nInfinite)
    {
        return {
            std::string("The points of a zone are no longer finite.\n")
            + divergenceAdvice(context.mesh)};
    }

    constexpr scalar wildFactor = 100;
    const bool isWild = returnReduce(stride, maxOp<scalar>())
                        > wildFactor * returnReduce(reach, maxOp<scalar>());
    if (isWild || !nInverted)
    {
        return {isWild ? describeLeap(context) : ""};
    }
    return {
        describeInvertedCells(context.mesh, context.zones)
            + ("\nThe motion has folded the mesh. Make the cells on the "
               "moving wall thicker, or\nits neighbourhood stiffer."),
        false};
}

boolList findSleepers(
    const faultContext& context,
    const fringeCounts& counts,
    const labelUList& cellTypes,
    const boolList& slept)
{
    const oversetZones& zones = context.zones;
    boolList sleeps(zones.size(), false);

    if (!counts.nCalculated.found(0))
    {
        return sleeps;
    }

    // A zone that has slept shows that there is motion, without reading a file
    const bool canWake = slept.found(true) || caseHasMotion(context.mesh);
    const boolList isBlock = zonesWithoutWalls(context.mesh, zones);

    // A zone may also be too thin for a calculated cell, or flooded by stock
    const labelList nHoles =
        zones.count([&](label celli) { return cellTypes[celli] == holeCell; });
    const std::vector<zoneExtent>& extents = measureZones(context);
    forAll(sleeps, zone)
    {
        sleeps[zone] =
            zones.hasRim(zone) && !counts.nCalculated[zone] && nHoles[zone]
            && (canWake ? context.isNative || sticksOut(zone, extents)
                        : context.isNative && isBlock[zone]
                              && !standsAlone(zone, extents));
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
    if (const std::string leap = describeLeap(context); !leap.empty())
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
