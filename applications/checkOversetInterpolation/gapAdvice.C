// SPDX-License-Identifier: GPL-3.0-or-later
// Says how narrow a gap the meshes resolve.

#include "gapAdvice.H"
#include "StringStream.H"
#include "bfeccStencil.H"
#include "wallPolyPatch.H"
#include "caseFacts.H"

namespace Foam::bfecc
{

namespace
{

//- Across fewer cells than this, the force can be over 5 % wrong
constexpr scalar resolvingCells = 4;

//- Collective. For each zone, the thinnest and the thickest cell on its walls.
std::vector<std::pair<scalar, scalar>> wallThicknesses(
    const bfeccStencil& stencil)
{
    const fvMesh& mesh = stencil.mesh();
    std::vector<std::pair<scalar, scalar>> ranges(
        stencil.zones().size(), {GREAT, 0});
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0; isA<wallPolyPatch>(patch) && i < patch.size(); ++i)
        {
            const label celli = patch.faceCells()[i];
            const scalar thickness =
                2
                * (stencil.links().outward(celli, patch.start() + i)
                   & (patch.faceCentres()[i] - mesh.cellCentres()[celli]));
            auto& [least, most] = ranges[stencil.zones()[celli]];
            least = min(least, thickness);
            most = max(most, thickness);
        }
    }
    for (auto& [least, most] : ranges)
    {
        reduce(least, minOp<scalar>());
        reduce(most, maxOp<scalar>());
    }
    return ranges;
}

//- Collective. The zones that sleep only because finer ones solve their place.
boolList spareBlocks(const bfeccStencil& stencil)
{
    boolList isSpare = zonesWithoutWalls(stencil.mesh(), stencil.zones());
    const zoneBoundaries& all = *stencil.geometry()->boundaries;
    const auto liesUnderAnother = [&](label zone)
    {
        for (label other = 0; other < isSpare.size(); ++other)
        {
            if (stencil.zones().liesOver(other, zone)
                && !stencil.sleeps()[other]
                && all[other]->bounds().contains(all[zone]->bounds().centre()))
            {
                return true;
            }
        }
        return false;
    };
    forAll(isSpare, zone)
    {
        isSpare[zone] =
            isSpare[zone] && stencil.sleeps()[zone] && liesUnderAnother(zone);
    }
    return isSpare;
}

std::string span(scalar least, scalar most)
{
    OStringStream text;
    text.precision(3);
    text << least;
    if (most > 1.05 * least)
    {
        text << " to " << most;
    }
    return text.str();
}

} // namespace

problemList sleepingZones(const bfeccStencil& stencil)
{
    problemList problems;
    const boolList isSpare = spareBlocks(stencil);
    forAll(stencil.sleeps(), zone)
    {
        if (stencil.sleeps()[zone] && !isSpare[zone])
        {
            problems.push_back(
                {"constant/polyMesh/points",
                 sentence(
                     "zone ",
                     zone,
                     " lies outside the fluid, and takes no part in the flow."),
                 "Check where its mesh lies. If it is meant to move in later, "
                 "-motion sees whether it does.",
                 sentence("sleep ", zone)});
        }
    }
    return problems;
}

void excuseWokenZones(const bfeccStencil& stencil, problemList& problems)
{
    forAll(stencil.sleeps(), zone)
    {
        const auto isExcused = [&](const caseProblem& one) {
            return !stencil.sleeps()[zone]
                   && one.subject == sentence("sleep ", zone);
        };
        problems.erase(
            std::remove_if(problems.begin(), problems.end(), isExcused),
            problems.end());
    }
}

std::string gapAdvice(const bfeccStencil& stencil)
{
    if (stencil.settings().connectivity != "native"
        || stencil.settings().holes.gapCells == 0)
    {
        return {};
    }
    const auto ranges = wallThicknesses(stencil);
    OStringStream text;
    text.precision(4);
    for (std::size_t high = 1; high < ranges.size(); ++high)
    {
        for (std::size_t low = 0; low < high; ++low)
        {
            const scalar least = min(ranges[low].first, ranges[high].first);
            const scalar most = min(ranges[low].second, ranges[high].second);
            if (most > 0)
            {
                text << "The narrowest gap that is resolved between the walls "
                        "of zones "
                     << label(low) << " and " << label(high) << " is "
                     << span(resolvingCells * least, resolvingCells * most)
                            .c_str()
                     << '.' << nl << "    A gap closes at "
                     << span(least, most).c_str()
                     << ", the thickness of the finer cells on those walls."
                     << nl;
            }
        }
    }

    const gapCells& gaps = stencil.gaps();
    if (gaps.nUnserved)
    {
        text
            << gaps.nUnserved
            << " cells beside another zone's wall have no donor, and meet that "
            << "wall directly.\n    If it is no gap, extend the mesh round the "
               "body."
            << nl;
    }
    for (const gapEvent& event : gaps.events)
    {
        text << "The walls of zones " << min(event.zone, event.otherZone)
             << " and " << max(event.zone, event.otherZone) << " touch near "
             << event.position << '.' << nl;
    }
    const boolList isSpare = spareBlocks(stencil);
    forAll(stencil.sleeps(), zone)
    {
        if (isSpare[zone])
        {
            text << "Zone " << zone
                 << " has no wall, and other zones cover it, so it sleeps."
                 << nl;
        }
        else if (stencil.sleeps()[zone])
        {
            text << "Zone " << zone
                 << " lies outside the fluid of the other zones, and sleeps "
                 << "until it moves in.\n    If it should overlap them now, "
                    "check where its mesh lies."
                 << nl;
        }
    }
    return text.str();
}

} // namespace Foam::bfecc
