// SPDX-License-Identifier: GPL-3.0-or-later
// The walls of the free bodies, and all others that they could meet.

#pragma once

#include "oversetZones.H"
#include "periodicity.H"
#include "smoothWall.H"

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
    const cellLinks links_;

    //- Neither is there without overset patches
    std::optional<oversetZones> zones_;
    std::optional<periodicity> periods_;

    const std::vector<bodyOutline> bodies_;
    std::vector<std::unique_ptr<smoothWall>> walls_;

    //- For each wall, the zones that it lies in
    std::vector<labelHashSet> wallZones_;

    six resolved_;
    vector radial_;
    scalar wedgeShare_ = 1;

    void addWall(const labelUList& faces);

public:
    //- Collective
    wallScene(const fvMesh& mesh, std::vector<bodyOutline> bodies);

    //- Collective. Follow the mesh.
    void update();

    //- Collective
    void noteFlow(const volVectorField& U, const volScalarField& viscosity);

    const fvMesh& mesh() const { return mesh_; }
    const cellLinks& links() const { return links_; }
    const oversetZones& zones() const { return zones_.value(); }

    label nBodies() const { return label(bodies_.size()); }
    label nWalls() const { return label(walls_.size()); }
    const bodyOutline& body(label i) const { return bodies_[i]; }
    const smoothWall& wall(label i) const { return *walls_[i]; }
    bool spansZones(label i) const { return wallZones_[i].size() > 1; }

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
        return periods_ ? periods_->rounded(distance) : vector::zero;
    }

    //- 1 for each of the six motions that the mesh can show, and 0 for the rest
    const six& resolved() const { return resolved_; }

    //- As wedgeRadial
    const vector& radial() const { return radial_; }

    //- The part of the full circle that a wedge mesh holds, or else 1
    scalar wedgeShare() const { return wedgeShare_; }
};

//- Collective. As wallScene::resolved.
six resolvedMotions(const polyMesh& mesh);

} // namespace Foam::bfecc
