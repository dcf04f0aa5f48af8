// SPDX-License-Identifier: GPL-3.0-or-later
// A wall as a smooth surface, whole on the ranks that need it.

#pragma once

#include "bodyAlgebra.H"
#include "boxTree.H"
#include "cellLinks.H"
#include "volFields.H"

#include <array>
#include <optional>

namespace Foam::bfecc
{

//- A triangle. In 2-D it is a line, whose last two corners are the same.
struct wallFacet
{
    std::array<label, 3> corners;

    //- Into the fluid: its own, and the smooth surface's at each corner
    vector normal;
    std::array<vector, 3> cornerNormals;

    scalar area, width;

    //- Of the cell on it
    scalar thickness;

    label patch;

    //- Among this wall's faces, rank after rank
    label face;
};

//- The point of a wall that is nearest to another point
struct wallPoint
{
    point position;
    vector normal;

    //- Negative behind the wall
    scalar gap;

    const wallFacet* facet;
};

//- A polygon would not roll, so facets that meet at a slight angle are curved
//  to fit each other. It is gathered again only if it changes its shape.
//  Positions are flat, in the sense of cellLinks::flat.
class smoothWall
{
    const cellLinks& links_;

    // This rank's part, and where its points were when it was gathered
    const labelList faces_;
    labelList meshPoints_;
    pointField pointsThen_;

    //- Whether this rank is to hold it when it is next gathered, and those that do
    bool isWanted_;
    std::vector<label> holders_;

    //- Since it was gathered. What follows is as it was then.
    rigidMove move_;

    std::vector<point> points_;
    std::vector<wallFacet> facets_;
    std::vector<std::vector<label>> pointFacets_;
    std::vector<label> sharpPoints_;

    //- For each point, the projection across the symmetry planes that it is on
    std::vector<tensor> mirrors_;

    boxTree tree_;

    //- Every rank knows these
    struct measures
    {
        boundBox bounds = boundBox::invertedBox;
        point centre = Zero;
        scalar area = 0, radius = 0, extent = 0, width = 0, thickness = 0;
    } whole_;

    struct faceFlow
    {
        vector velocity;
        scalar viscosity;
    };
    std::vector<faceFlow> flow_;

    void findCornerNormals();

    //- Collective
    void measure();

    //- A place is the weights of the corners
    point flatPoint(const wallFacet& facet, const vector& place) const;
    point curvedPoint(const wallFacet& facet, const vector& place) const;
    vector nearestPlace(const wallFacet& facet, const point& sample) const;

public:
    //- Collective. From this rank's boundary faces.
    smoothWall(
        const cellLinks& links, const labelUList& faces, bool isWanted = true);

    //- True if it is wanted here, and has yet to be gathered. A rank that does not hold it has no facets.
    bool want(bool isWanted)
    {
        return (isWanted_ = isWanted || !faces_.empty()) && facets_.empty();
    }

    //- Collective
    void gather();

    //- Collective. Follow the mesh.
    void update();

    //- Collective. Note the velocity and the dynamic viscosity on each face.
    void noteFlow(const volVectorField& U, const volScalarField& viscosity);

    //- Zero until the flow is noted
    faceFlow flowOn(const wallFacet& facet) const
    {
        return flow_.empty() ? faceFlow{Zero, 0} : flow_[facet.face];
    }

    const labelList& faces() const { return faces_; }
    const std::vector<wallFacet>& facets() const { return facets_; }
    label nPoints() const { return label(points_.size()); }
    const std::vector<label>& sharpPoints() const { return sharpPoints_; }
    const std::vector<label>& facetsAt(label pointi) const
    {
        return pointFacets_[pointi];
    }
    const tensor& mirrorAt(label pointi) const { return mirrors_[pointi]; }

    // As it is now

    point corner(label pointi) const { return move_(points_[pointi]); }
    point at(const wallFacet& facet, const vector& place) const
    {
        return move_(curvedPoint(facet, place));
    }
    vector normalOf(const wallFacet& facet) const
    {
        return move_.rotation & facet.normal;
    }
    point centre() const { return links_.flat(move_(whole_.centre)); }
    point boxCentre() const
    {
        return links_.flat(move_(whole_.bounds.centre()));
    }
    const rigidMove& move() const { return move_; }

    scalar area() const { return whole_.area; }

    //- The RMS distance from the centre
    scalar radius() const { return whole_.radius; }

    //- The greatest
    scalar extent() const { return whole_.extent; }

    //- Of the widest facet, and of the thickest cell
    scalar width() const { return whole_.width; }
    scalar thickness() const { return whole_.thickness; }

    //- Of facets that are as near, it takes the one that faces a normal best
    std::optional<wallPoint> nearest(
        const point& position, scalar reach, const vector& normal) const;
};

//- On a wedge mesh the unit vector away from its axis, or else zero
vector wedgeRadial(const polyMesh& mesh);

} // namespace Foam::bfecc
