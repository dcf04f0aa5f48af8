// SPDX-License-Identifier: GPL-3.0-or-later
// The walls of the free bodies, and all others that they could meet.

#pragma once

#include "smoothWall.H"
#include "zoneGeometry.H"

#include <memory>

namespace Foam::bfecc
{

//- What dynamicMeshDict says of one body's wall
struct bodyOutline
{
    word name;
    labelList patches;

    //- The patches that it may pass through
    labelHashSet ignored{};
};

//- The bodies come first. Then each zone has one wall, of its other patches.
class wallScene
{
    const fvMesh& mesh_;

    //- The mesh's, or links of our own if it has no overset patch
    std::shared_ptr<zoneGeometry> geometry_;
    std::optional<cellLinks> ownLinks_;
    label generation_ = -1;

    const std::vector<bodyOutline> bodies_;
    std::vector<std::unique_ptr<smoothWall>> walls_;

    //- For each wall, the zones that it lies in
    std::vector<labelHashSet> wallZones_;

    //- For each body: the walls in its sight, and the first rank with a face of it
    std::vector<std::vector<label>> neighbours_;
    std::vector<label> leads_;

    six resolved_;
    vector radial_;
    scalar wedgeShare_ = 1;

    // All collective
    void addWall(const labelUList& faces);
    void makeWalls();
    void findNeighbours();

public:
    //- Collective
    wallScene(const fvMesh& mesh, std::vector<bodyOutline> bodies);

    //- Collective. Follow the mesh.
    void update();

    //- Collective
    void noteFlow(const volVectorField& U, const volScalarField& viscosity);

    const fvMesh& mesh() const { return mesh_; }
    const cellLinks& links() const
    {
        return geometry_ ? geometry_->links : *ownLinks_;
    }
    const zoneGeometry& geometry() const { return *geometry_; }
    const oversetZones& zones() const { return geometry_->zones; }

    label nBodies() const { return label(bodies_.size()); }
    label nWalls() const { return label(walls_.size()); }
    const bodyOutline& body(label i) const { return bodies_[i]; }
    const smoothWall& wall(label i) const { return *walls_[i]; }
    bool spansZones(label i) const { return wallZones_[i].size() > 1; }

    //- How far a body looks. The crowding of its added mass ends at three radii, and its films within eight cells.
    scalar sight(label body) const
    {
        return 3 * wall(body).radius() + 8 * wall(body).thickness();
    }

    //- The walls that a body can meet and may see, in order. Each rank with a face of it holds them, and one of those leads.
    const std::vector<label>& neighbours(label body) const
    {
        return neighbours_[body];
    }
    bool leads(label body) const { return leads_[body] == Pstream::myProcNo(); }

    //- Walls of one zone move as one, and so cannot meet
    bool canMeet(label one, label other) const;

    //- Whether either wall may pass through the other's patch
    bool ignores(label one, label patch, label other, label otherPatch) const;

    //- As smoothWall's, for a wall that may repeat across cyclics
    std::optional<wallPoint> nearest(
        label wall,
        const point& position,
        scalar reach,
        const vector& normal) const;

    //- The whole periods that come nearest to a distance
    vector periodsIn(const vector& distance) const
    {
        return geometry_
                   ? geometry_->boundaries->front()->periods().rounded(distance)
                   : vector::zero;
    }

    //- 1 for each of the six motions that the mesh can show, and 0 for the rest
    const six& resolved() const { return resolved_; }

    //- As wedgeRadial
    const vector& radial() const { return radial_; }

    //- The part of the full circle that a wedge mesh holds, or else 1
    scalar wedgeShare() const { return wedgeShare_; }
};

//- Collective. Null without overset patches.
std::shared_ptr<zoneGeometry> geometryIfOverset(const fvMesh& mesh);

//- Collective. As wallScene::resolved.
six resolvedMotions(const polyMesh& mesh);

} // namespace Foam::bfecc
