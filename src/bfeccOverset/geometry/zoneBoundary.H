// SPDX-License-Identifier: GPL-3.0-or-later
// The whole boundary of one zone, which tells inside from solid.

#pragma once

#include "boundarySurface.H"
#include "periodicity.H"

#include <unordered_map>

namespace Foam::bfecc
{

//- For each patch, whether it can cut holes: all but the constraint types
boolList patchesThatCanCut(const polyBoundaryMesh& patches);

//- While a zone moves rigidly its surfaces and their trees are kept, and the
//  queries are moved instead. A rank holds them only while the zone is near.
class zoneBoundary
{
    const cellLinks& links_;
    const oversetZones& zones_;
    const label zone_;
    const periodicity periods_;

    // This rank's part
    std::vector<label> wallFaces_, rimFaces_, otherFaces_, periodicFaces_;
    labelList points_;

    //- Those on faces between ranks; the box round both kinds; and the widest cell
    labelList seamPoints_;
    boundBox localBounds_;
    scalar widest_ = 0;

    //- Each face of an ACMI is there twice, open and shut. These are all of them,
    //  with their lists, which hold the one that has most of the area.
    std::vector<std::pair<label, std::vector<label>*>> twinFaces_;
    std::vector<bool> isListed_;

    pointField pointsThen_;

    rigidMotion motion_;
    boundarySurface walls_, rim_, others_, periodicEnds_;
    label nGathers_ = 0;
    bool wallsMeetRim_ = false;
    boundBox bounds_, wallBounds_;
    scalar thickest_ = 0;

    //- The last time index at which this rank needed the surfaces; unset while it does not hold them
    std::optional<label> neededAt_;

    //- Three far-apart points, by their index in points_; -1 on other ranks
    FixedList<label, 3> anchors_;
    tensor anchorsThen_;

    //- The plane that touches the rim where it is nearest to a cell
    struct rimPlane
    {
        point position;
        vector inwards;
        scalar thickness;
    };
    mutable std::unordered_map<label, rimPlane> rimPlanes_;

    //- True if any has changed on this rank
    bool chooseTwins();

    // zoneBoundaryUpdate.C has these
    struct outline;
    outline ownOutline();
    tensor ownAnchors() const;
    bool isRigid() const;
    void restart();
    void chooseAnchors();
    void share(const outline& whole, bool isWanted);

    std::optional<surfaceHit> faceAlong(
        const surfaceHit& other, const vector& normal) const;

public:
    //- Collective. cuts tells which patches cut holes.
    zoneBoundary(
        const cellLinks& links,
        const oversetZones& zones,
        label zone,
        const boolList& cuts);

    //- Collective. Every rank then holds the surfaces.
    void update() { updateAll({this}, VGREAT, 0); }

    //- Collective, in two reductions for all zones that are rigid. A rank then holds the zones that any of its own meets.
    static void updateAll(
        const std::vector<zoneBoundary*>& zones,
        scalar reach,
        scalar wallCells);

    //- No rule looks further than this for a wall, in widths of its own cell
    static constexpr scalar cellsOfSight = 4;

    //- Whether this rank's cells of the zone may lie in another, or near its walls: within a reach, within sight, or within some of the cells on either wall
    bool meets(
        const zoneBoundary& other,
        scalar reach = 0,
        scalar wallCells = 0) const;

    //- Whether a point, once shifted into the box, can lie in the zone or in its solid
    bool mayHold(const point& position) const
    {
        return rim_.empty() || bounds_.contains(position);
    }

    //- Since the surfaces were last gathered, and how often they have been
    const rigidMotion& motion() const { return motion_; }
    label nGathers() const { return nGathers_; }

    //- The faces that cut holes
    const boundarySurface& walls() const { return walls_; }
    const std::vector<label>& localWallFaces() const { return wallFaces_; }

    //- The overset patches
    const boundarySurface& rim() const { return rim_; }

    //- Symmetry planes, other cyclics, and patches that cut nothing
    const boundarySurface& others() const { return others_; }

    //- The cyclics beyond which a background repeats
    const boundarySurface& periodicEnds() const { return periodicEnds_; }

    const periodicity& periods() const { return periods_; }

    //- The whole periods that take a point into the zone's box, if any can
    vector shiftInto(const point& position) const
    {
        return periods_.empty() || bounds_.contains(position)
                   ? vector::zero
                   : periods_.rounded(bounds_.centre() - position);
    }

    //- False for a body that its mesh wraps all round
    bool wallsMeetRim() const { return wallsMeetRim_; }

    //- The zone's bounding box, with a small margin
    const boundBox& bounds() const { return bounds_; }

    //- The box round its walls, and the thickest cell on them
    const boundBox& wallBounds() const { return wallBounds_; }
    scalar thickest() const { return thickest_; }

    //- Whether this zone ends where another does, facing the same way. The
    //  shift takes the other's face to this zone.
    bool shares(const surfaceHit& other, const vector& shift = Zero) const;

    //- The nearest wall that another zone, a shift away, does not share
    std::optional<surfaceHit> nearestOwnWall(
        const point& position,
        scalar reach,
        const zoneBoundary& other,
        const vector& shift) const;

    //- Whether a point of another zone, a shift away, sees the back of one of
    //  this zone's walls. Across a bend of a duct, its own wall hides them all.
    bool showsBackOfWall(
        const point& position,
        const surfaceHit& nearest,
        const zoneBoundary& other,
        const vector& shift) const;

    //- The other side of a baffle, an interior AMI or a very thin body
    std::optional<surfaceHit> backOf(const surfaceHit& own) const;

    //- For a point in a local cell: its distance from the rim, and the
    //  thickness of the rim's cells there
    std::pair<scalar, scalar> clearance(
        label celli, const point& position) const;
};

} // namespace Foam::bfecc
