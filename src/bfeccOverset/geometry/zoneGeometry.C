// SPDX-License-Identifier: GPL-3.0-or-later
// The one owner of a mesh's zones, links and boundaries, for all who search.

#include "zoneGeometry.H"
#include "connectedParts.H"
#include <array>

namespace Foam::bfecc
{

zoneGeometry::zoneGeometry(const fvMesh& mesh)
    : zones(mesh),
      links(mesh),
      patchesOf_(findPatches(mesh, zones)),
      boundaries(
          withWalls(findIndices(patchesThatCanCut(mesh.boundaryMesh()), true)))
{
}

std::shared_ptr<zoneGeometry> zoneGeometry::of(const fvMesh& mesh)
{
    static std::map<const fvMesh*, std::weak_ptr<zoneGeometry>> all;
    std::shared_ptr<zoneGeometry> geometry = all[&mesh].lock();
    if (!geometry)
    {
        all[&mesh] = geometry = std::make_shared<zoneGeometry>(mesh);
    }
    return geometry;
}

std::vector<zoneGeometry::patchList> zoneGeometry::findPatches(
    const polyMesh& mesh, const oversetZones& zones)
{
    std::set<std::array<label, 2>> pairs;
    for (label patchi = 0; patchi < mesh.boundaryMesh().nNonProcessor();
         ++patchi)
    {
        for (const label celli : mesh.boundaryMesh()[patchi].faceCells())
        {
            pairs.insert({zones[celli], patchi});
        }
    }
    std::vector<patchList> patches(zones.size());
    for (const auto& [zone, patchi] : unitedOverRanks(pairs))
    {
        patches[zone].push_back(patchi);
    }
    return patches;
}

zoneBoundaries zoneGeometry::listFor(const patchList& walls) const
{
    boolList isWall(links.mesh().boundaryMesh().size(), false);
    for (const label patchi : walls)
    {
        isWall[patchi] = true;
    }
    zoneBoundaries list(zones.size());
    for (label zone = 0; zone < zones.size(); ++zone)
    {
        patchList own;
        std::copy_if(
            patchesOf_[zone].begin(),
            patchesOf_[zone].end(),
            std::back_inserter(own),
            [&](label patchi) { return isWall[patchi]; });
        auto& made = made_[{zone, own}];
        list[zone] = made =
            made ? made
                 : std::make_shared<zoneBoundary>(links, zones, zone, isWall);
    }
    return list;
}

sharedBoundaries zoneGeometry::withWalls(const labelUList& patches) const
{
    // The patches between ranks come and go
    const label nLasting = links.mesh().boundaryMesh().nNonProcessor();
    patchList walls;
    std::copy_if(
        patches.begin(),
        patches.end(),
        std::back_inserter(walls),
        [&](label patchi) { return patchi < nLasting; });
    auto& list = lists_[walls];
    return list =
               list ? list : std::make_shared<zoneBoundaries>(listFor(walls));
}

void zoneGeometry::renew(oversetZones newZones)
{
    zones = std::move(newZones);
    links = cellLinks(links.mesh());
    ++generation;
    patchesOf_ = findPatches(links.mesh(), zones);
    made_.clear();
    for (const auto& [walls, list] : lists_)
    {
        *list = listFor(walls);
    }
}

} // namespace Foam::bfecc
