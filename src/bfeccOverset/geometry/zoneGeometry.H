// SPDX-License-Identifier: GPL-3.0-or-later
// The one owner of a mesh's zones, links and boundaries, for all who search.

#pragma once

#include "cellLocator.H"
#include "fvMesh.H"
#include <map>

namespace Foam::bfecc
{

//- References to its members, and to its lists of boundaries, outlast a change of the mesh
struct zoneGeometry
{
    oversetZones zones;
    cellLinks links;

    //- Counts those changes. What is kept by cell is void when it rises.
    label generation = 0;

private:
    //- For each zone, its patches, and its boundary for each choice of walls among them
    using patchList = std::vector<label>;
    std::vector<patchList> patchesOf_;
    mutable std::map<std::pair<label, patchList>, std::shared_ptr<zoneBoundary>>
        made_;
    mutable std::map<patchList, std::shared_ptr<zoneBoundaries>> lists_;

    // Both are collective
    static std::vector<patchList> findPatches(
        const polyMesh& mesh, const oversetZones& zones);
    zoneBoundaries listFor(const patchList& walls) const;

public:
    //- With all patches as walls that can be. Whoever searches updates them.
    const sharedBoundaries boundaries;

    //- Collective
    explicit zoneGeometry(const fvMesh& mesh);

    //- Collective. There is one for a mesh, for as long as anyone holds it.
    static std::shared_ptr<zoneGeometry> of(const fvMesh& mesh);

    //- Collective. With only these patches as walls.
    sharedBoundaries withWalls(const labelUList& patches) const;

    //- Collective. Follow a mesh that has other cells now.
    void renew(oversetZones newZones);
};

} // namespace Foam::bfecc
