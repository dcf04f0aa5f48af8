// SPDX-License-Identifier: GPL-3.0-or-later
// One kind of a zone's boundary, whole where it is held, for geometric search.

#pragma once

#include "autoPtr.H"
#include "boxTree.H"
#include "cellLinks.H"
#include "planarSides.H"
#include "rigidMotion.H"

#include <optional>
#include <vector>

namespace Foam
{

class triSurface;
class triSurfaceSearch;

namespace bfecc
{

struct surfaceHit
{
    point position;

    //- Out of the zone
    vector normal;

    //- The global number of the cell at the face
    label cell;

    //- The face's width, and its cell's thickness
    scalar width;
    scalar thickness;

    //- The face's global number among the boundary faces
    label face = -1;

    //- False for an inlet, an outlet or a constraint
    bool isWall = false;
};

//- Positions are flat, in the sense of cellLinks::flat
class boundarySurface
{
    //- A face's triangle, as it was when gathered
    struct facet
    {
        point a, b, c;
        label cell;
        scalar width;
        scalar thickness;
        label face;
        bool isWall;
    };

    const rigidMotion& motion_;
    std::vector<facet> facets_;
    planarSides planes_;

    //- Whether it has faces, though this rank does not hold them
    bool isElsewhere_ = false;

    // The tree sees the surface about the origin and of unit size, as its
    // tolerances assume.
    point centre_ = Zero;
    scalar size_ = 1;
    mutable autoPtr<triSurface> triangles_;
    mutable autoPtr<triSurfaceSearch> search_;

    //- Each triangle's, in the tree's frame
    mutable std::vector<boundBox> boxes_;
    mutable boxTree boxTree_;

    //- The last answer of nearest, which is seldom far from the next
    mutable label lastNearest_ = 0;

    static std::vector<facet> facetsOf(
        const cellLinks& links, const std::vector<label>& faces);
    void hold(std::vector<facet> facets);

    const triSurfaceSearch& search() const;
    point toTree(const point& now) const;
    surfaceHit hitAt(label facet, const point& inTree) const;

    //- The first crossing of a face whose normal is near this one, unless zero
    std::optional<surfaceHit> crossing(
        const point& from, const point& to, const vector& normal) const;

public:
    explicit boundarySurface(const rigidMotion& motion);
    ~boundarySurface();

    //- Collective. Take these boundary faces from every rank.
    void gather(const cellLinks& links, const std::vector<label>& faces);

    //- Collective. The same on these ranks alone, and as the faces were before the motion.
    void sendTo(
        const std::vector<label>& ranks,
        const cellLinks& links,
        const std::vector<label>& faces);

    //- Until it is sent again, no search here finds anything
    void drop(bool hasFaces)
    {
        hold({});
        isElsewhere_ = hasFaces;
    }

    //- On all ranks
    bool empty() const { return facets_.empty() && !isElsewhere_; }

    //- The triangles that this rank holds
    label nHeld() const { return label(facets_.size()); }

    //- It passes over faces that face much the same way as a shunned normal
    std::optional<surfaceHit> nearest(
        const point& position,
        scalar reach,
        const std::vector<vector>& shunned = {}) const;

    //- How far a point lies inside, up to a reach; 0 if it is outside
    scalar depthOf(const point& position, scalar reach) const;

    //- Call visit(side, its normal now, a point's distance) for each flat side.
    //  A curved surface has none.
    template<class Visit>
    void visitSides(const point& position, const Visit& visit) const
    {
        const point then = motion_.backwards(position);
        for (const planarSides::side& side : planes_.sides())
        {
            visit(
                side, motion_.rotation & side.normal, mag(side.depthOf(then)));
        }
    }

    //- Whether it is a closed and convex one of flat sides, which needs no search
    bool isBoxLike() const { return planes_.depthOf(Zero).has_value(); }

    //- The box round the surface as it is now, and its thickest cell
    std::pair<boundBox, scalar> extent() const;

    //- The thickest cell of the faces that lie within some cells of a box, if
    //  no cell counts as thinner than the least; or 0
    scalar thickestNear(const boundBox& box, scalar cells, scalar least) const;

    //- The first crossing on the way from one point to another
    std::optional<surfaceHit> crossing(
        const point& from, const point& to) const;

    //- A face that passes within a reach of a point, and faces much the same
    //  way as a unit normal
    std::optional<surfaceHit> facing(
        const point& position, const vector& normal, scalar reach) const;
};

} // namespace bfecc
} // namespace Foam
