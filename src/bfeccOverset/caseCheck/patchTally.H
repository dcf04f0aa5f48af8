// SPDX-License-Identifier: GPL-3.0-or-later
// Sums over boundary faces, for each zone and patch.

#pragma once

#include "caseProblem.H"
#include "exchange.H"
#include "oversetZones.H"
#include "polyMesh.H"

#include <map>

namespace Foam::bfecc
{

struct patchTally
{
    label zone = -1, patch = -1, nFaces = 0;
    scalar area = 0;

    //- The sums of Sf, of |Sf| Cf and of Sf . Cf
    vector areaVector = Zero, moment = Zero;
    scalar flux = 0;

    boundBox box = boundBox::invertedBox;

    void add(const patchTally& more)
    {
        zone = more.zone;
        patch = more.patch;
        nFaces += more.nFaces;
        area += more.area;
        areaVector += more.areaVector;
        moment += more.moment;
        flux += more.flux;
        box.add(more.box);
    }

    //- In proportion to the volume that it wraps; negative round a body
    scalar outwardness() const
    {
        return flux - (areaVector & moment) / (area + VSMALL);
    }

    bool isClosed() const { return mag(areaVector) < 1e-3 * area; }
};

using tallyTable = std::map<std::pair<label, label>, patchTally>;

//- Collective. By zone and patch, of the faces that pass a test.
template<class Predicate>
tallyTable tallyPatches(
    const polyMesh& mesh, const oversetZones& zones, const Predicate& counts)
{
    tallyTable table;
    const polyBoundaryMesh& patches = mesh.boundaryMesh();
    for (label patchi = 0; patchi < patches.nNonProcessor(); ++patchi)
    {
        for (const label facei : patches[patchi].range())
        {
            if (counts(patches[patchi], facei))
            {
                const label zone = zones[mesh.faceOwner()[facei]];
                const vector& area = mesh.faceAreas()[facei];
                const point& centre = mesh.faceCentres()[facei];
                table[{zone, patchi}].add(
                    {zone,
                     patchi,
                     1,
                     mag(area),
                     area,
                     mag(area) * centre,
                     area & centre,
                     boundBox(mesh.points(), mesh.faces()[facei], false)});
            }
        }
    }

    std::vector<patchTally> own;
    for (const auto& entry : std::exchange(table, {}))
    {
        own.push_back(entry.second);
    }
    for (const patchTally& part : gatherAll(own))
    {
        table[{part.zone, part.patch}].add(part);
    }
    return table;
}

//- Collective. Of all faces.
inline tallyTable tallyPatches(const polyMesh& mesh, const oversetZones& zones)
{
    return tallyPatches(
        mesh, zones, [](const polyPatch&, label) { return true; });
}

inline std::string cornersOf(const boundBox& box)
{
    const auto corner = [](const point& p)
    { return sentence('(', p.x(), ' ', p.y(), ' ', p.z(), ')'); };
    return corner(box.min()) + ' ' + corner(box.max());
}

inline const char* const boundaryFile = "constant/polyMesh/boundary";

inline const char* const unitsCure =
    "If that mesh is in other units, scale it with transformPoints, and join "
    "the meshes again.";

} // namespace Foam::bfecc
