// SPDX-License-Identifier: GPL-3.0-or-later
// The zones of a mesh, their links and their boundaries, for all who search.

#pragma once

#include "cellLocator.H"
#include "fvMesh.H"

namespace Foam::bfecc
{

struct zoneGeometry
{
    const oversetZones zones;
    cellLinks links;

    //- With all patches as walls that can be. Whoever searches updates them.
    const sharedBoundaries boundaries;

    //- Collective
    explicit zoneGeometry(const fvMesh& mesh)
        : zones(mesh),
          links(mesh),
          boundaries(orNew({}, links, zones))
    {
    }
};

} // namespace Foam::bfecc
