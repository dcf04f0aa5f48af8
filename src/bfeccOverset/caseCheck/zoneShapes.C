// SPDX-License-Identifier: GPL-3.0-or-later
// Checks each zone's outline: its units, its wall and its outer patches.

#include "cyclicAMIPolyPatch.H"
#include "meshChecks.H"
#include "oversetPolyPatch.H"
#include "patchTally.H"
#include "wallPolyPatch.H"

namespace Foam::bfecc
{

namespace
{

class zoneOutlines
{
    const cellLinks& links_;
    const oversetZones& zones_;
    const zoneBoundaries& boundaries_;
    const polyMesh& mesh_;
    const polyBoundaryMesh& patches_;
    const tallyTable all_;
    std::vector<boundBox> boxes_;

    scalar extentOf(label zone) const
    {
        return cmptMax(links_.flat(boxes_[zone].span()));
    }

    template<class Predicate>
    bool anyTally(const Predicate& passes) const
    {
        return std::any_of(
            all_.begin(),
            all_.end(),
            [&](const auto& entry)
            { return passes(entry.second, patches_[entry.second.patch]); });
    }

    bool lacksWall(label zone) const
    {
        return zones_.hasRim(zone)
               && !anyTally(
                   [&](const patchTally& sum, const polyPatch& patch)
                   {
                       return sum.zone == zone && !isA<oversetPolyPatch>(patch)
                              && !polyPatch::constraintType(patch.type());
                   });
    }

    //- Closed round a hollow, or nearly so, as on half of a body
    bool wrapsAHollow(const patchTally& sum) const
    {
        const scalar radius = cmptMax(links_.flat(sum.box.span())) / 2;
        return sum.outwardness()
               < (sum.isClosed() ? 0 : -0.6 * radius * sum.area);
    }

    //- Whether another inset mesh lies in the hollow
    bool isFilled(const patchTally& sum) const
    {
        for (label other = 0; other < zones_.size(); ++other)
        {
            if (other != sum.zone && zones_.hasRim(other)
                && extentOf(other) < extentOf(sum.zone)
                && boxes_[other].overlaps(sum.box))
            {
                return true;
            }
        }
        return false;
    }

    //- Whether a patch is the whole outside of a zone, and no container. That
    //  would be a wall, and shut off no inlet.
    bool wrapsItsZone(const patchTally& sum) const
    {
        const bool hasOpening = anyTally(
            [&](const patchTally& other, const polyPatch& patch)
            { return other.zone != sum.zone && patch.type() == "patch"; });
        return sum.isClosed() && sum.outwardness() > 0
               && extentOf(sum.zone) < largestBackground()
               && (!isA<wallPolyPatch>(patches_[sum.patch]) || hasOpening);
    }

    scalar largestBackground() const
    {
        scalar largest = 0;
        for (label zone = 0; zone < zones_.size(); ++zone)
        {
            largest = max(largest, zones_.hasRim(zone) ? 0 : extentOf(zone));
        }
        return largest;
    }

    //- The faces where a zone's outside is not overset. A body's own wall lies
    //  in the other zone's fluid too, but does not meet the overset patches.
    std::vector<label> outerFaces() const
    {
        const bitSet atRim(mesh_.nCells(), zones_.rimCells());
        std::vector<label> faces;
        for (const auto& [key, sum] : all_)
        {
            const polyPatch& patch = patches_[sum.patch];
            if (isA<oversetPolyPatch>(patch) || isA<cyclicAMIPolyPatch>(patch))
            {
                continue;
            }
            const bool isOutside = wrapsItsZone(sum);
            for (const label facei : patch.range())
            {
                const label celli = mesh_.faceOwner()[facei];
                if (zones_[celli] == sum.zone
                    && (isOutside || atRim.test(celli))
                    && (links_.kind(facei) == faceKind::boundary
                        || links_.isPeriodic(facei)))
                {
                    faces.push_back(facei);
                }
            }
        }
        return faces;
    }

    //- Collective. Those in another zone, and clear of every other's boundary.
    labelHashSet inOpenFluid(const std::vector<label>& faces) const
    {
        updateNear(boundaries_);
        const auto near = nearZones(boundaries_);
        std::vector<pointQuery> queries;
        for (const label facei : faces)
        {
            const label celli = mesh_.faceOwner()[facei];
            const point at = links_.leaned(mesh_.faceCentres()[facei], celli);
            for (const label zone : near[zones_[celli]])
            {
                queries.push_back({at, zones_[celli], zone, -1, false});
            }
        }
        const std::vector<location> found =
            cellLocator(links_, boundaries_, false).locate(queries);

        labelHashSet open;
        std::size_t i = 0;
        for (const label facei : faces)
        {
            const scalar width = links_.widths(mesh_.faceOwner()[facei]).second;
            bool isHeld = false, isBounded = false;
            for (const std::size_t end =
                     i + near[zones_[mesh_.faceOwner()[facei]]].size();
                 i < end;
                 ++i)
            {
                const zoneBoundary& other = *boundaries_[queries[i].zone];
                isHeld = isHeld || found[i].cell >= 0;
                isBounded = isBounded || found[i].isSolid;
                for (const boundarySurface* surface :
                     {&other.walls(), &other.others(), &other.periodicEnds()})
                {
                    isBounded = isBounded
                                || (!surface->empty()
                                    && surface->nearest(
                                        queries[i].position + found[i].shift,
                                        max(width, found[i].width)));
                }
            }
            if (isHeld && !isBounded)
            {
                open.insert(facei);
            }
        }
        return open;
    }

public:
    explicit zoneOutlines(const zoneGeometry& geometry)
        : links_(geometry.links),
          zones_(geometry.zones),
          boundaries_(*geometry.boundaries),
          mesh_(links_.mesh()),
          patches_(mesh_.boundaryMesh()),
          all_(tallyPatches(mesh_, zones_)),
          boxes_(zones_.size(), boundBox::invertedBox)
    {
        for (const auto& [key, sum] : all_)
        {
            boxes_[sum.zone].add(sum.box);
        }
    }

    problemList oversizedZones() const
    {
        constexpr scalar mostRatio = 5;
        const scalar room = largestBackground();
        problemList problems;
        for (label zone = 0; zone < zones_.size(); ++zone)
        {
            if (room > 0 && extentOf(zone) > mostRatio * room)
            {
                problems.push_back(
                    {"constant/polyMesh/points",
                     sentence(
                         "zone ",
                         zone,
                         " is ",
                         extentOf(zone),
                         " across, and the background only ",
                         room,
                         '.'),
                     unitsCure});
            }
        }
        return problems;
    }

    problemList lostWalls() const
    {
        problemList problems;
        label bare = -1;
        for (const auto& [key, sum] : all_)
        {
            const polyPatch& patch = patches_[sum.patch];
            if (!isA<oversetPolyPatch>(patch) || !lacksWall(sum.zone))
            {
                continue;
            }
            bare = sum.zone;
            if (wrapsAHollow(sum) && !isFilled(sum))
            {
                problems.push_back(
                    {boundaryFile,
                     sentence(
                         "zone ",
                         sum.zone,
                         " has no wall: the patch ",
                         patch.name(),
                         " round its hollow is overset, so the fluid passes "
                         "through."),
                     "If that is a body, make the meshes and 0 again, and "
                     "name only the outside in -oversetPatches."});
            }
        }
        for (label i = 0; bare >= 0 && i < patches_.nNonProcessor(); ++i)
        {
            const auto isThis = [&](const patchTally& sum, const polyPatch&)
            { return sum.patch == i; };
            if (isA<wallPolyPatch>(patches_[i]) && !anyTally(isThis))
            {
                problems.push_back(
                    {boundaryFile,
                     sentence(
                         "the wall ",
                         patches_[i].name(),
                         " has no faces, and zone ",
                         bare,
                         " has no wall."),
                     "If the mesher has missed the body, check the place and "
                     "the units of its surface, and mesh it again."});
            }
        }
        return problems;
    }

    problemList strayPatches() const
    {
        const std::vector<label> faces = outerFaces();
        if (!globalSum(faces.size()))
        {
            return {};
        }
        const auto tallyOf = [&](const labelHashSet& chosen)
        {
            return tallyPatches(
                mesh_,
                zones_,
                [&](const polyPatch&, label facei)
                { return chosen.found(facei); });
        };
        labelHashSet outer;
        outer.insert(faces.begin(), faces.end());
        const tallyTable tried = tallyOf(outer);

        problemList problems;
        for (const auto& [key, sum] : tallyOf(inOpenFluid(faces)))
        {
            // Where meshes share a wall, a face in a corner may miss it
            const polyPatch& patch = patches_[sum.patch];
            if (10 * sum.nFaces > tried.at(key).nFaces)
            {
                problems.push_back(
                    {boundaryFile,
                     sentence(
                         "the patch ",
                         patch.name(),
                         ", of type ",
                         patch.type(),
                         ", ends zone ",
                         sum.zone,
                         " in the open fluid of another zone, in the box ",
                         cornersOf(sum.box),
                         '.'),
                     "Give those faces the type overset, or extend that mesh "
                     "to the other's boundary."});
            }
        }
        return problems;
    }
};

} // namespace

problemList checkZoneShapes(const zoneGeometry& geometry)
{
    const zoneOutlines outlines(geometry);
    problemList problems = outlines.oversizedZones();
    problems += outlines.lostWalls();
    problems += outlines.strayPatches();
    return problems;
}

} // namespace Foam::bfecc
