// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where a body's wall is about to touch another.

#pragma once

#include "wallScene.H"

namespace Foam::bfecc
{

//- The resistance to squeezing that the mesh misses in a thin film of fluid
class filmResistance
{
    scalar roughness_ = 0, resolvedGap_ = 0;

    //- The resistance times the gap and roughness, at even steps in their log
    static constexpr std::size_t nSteps = 24;
    std::array<scalar, nSteps + 1> table_{};

public:
    //- A piece of the wall, and how much wider than at its least the gap is
    struct piece
    {
        point position;
        scalar area, rise;
    };

    //- How the fluid can leave
    struct outflow
    {
        vector normal;

        //- Across the symmetry planes that bound the film, and a point on them
        tensor mirror;
        point onMirror;

        //- 1 for a channel, 2 for an axisymmetric film, 0 for any film in 3-D
        label nWays;
    };

    //- Where the force acts
    point centre = Zero;

    filmResistance() = default;
    filmResistance(
        const std::vector<piece>& pieces,
        const outflow& ways,
        scalar viscosity,
        scalar roughness,
        scalar resolvedGap);

    bool empty() const { return roughness_ == 0; }

    //- The force over the speed of approach
    scalar operator()(scalar gap) const;
};

//- A place where the gap between two walls is least
struct touch
{
    label one, other;
    point position;

    //- The way that the first wall is pushed
    vector normal;

    scalar gap;

    //- The other wall's, if the contact cannot move it
    vector wallVelocity;

    //- Of the thinner of the walls' cells
    scalar thickness;

    filmResistance film{};
};

class touchSearch
{
    const wallScene& scene_;
    const label one_, other_;
    const smoothWall& wall_;

    //- Of the two walls, from where they are now
    const rigidMove move_, otherMove_;

    const scalar reach_;

    //- The gap over a facet, as a quadratic, and its least value
    struct nearFacet
    {
        vector atCorners, bulges;
        vector place;
        scalar least;

        scalar at(const vector& where) const;
        void findLeast();
    };
    std::vector<std::optional<nearFacet>> near_;

    std::optional<wallPoint> probe(
        const point& unmoved, const wallFacet& facet, scalar reach) const;
    void findNearFacets();
    std::vector<label> basinFrom(label seed, std::vector<bool>& isTaken) const;
    filmResistance filmOver(
        const std::vector<label>& basin,
        const touch& at,
        scalar viscosity,
        scalar roughness) const;
    std::optional<touch> nearestCorner() const;

public:
    //- The mesh resolves the force in a gap of this many wall cells
    static constexpr scalar resolvedCells = 1.5;

    touchSearch(
        const wallScene& scene,
        label one,
        const rigidMove& move,
        label other,
        const rigidMove& otherMove,
        scalar reach);

    //- One for each hollow of the gap. They have films, given a roughness.
    std::vector<touch> touches(scalar roughness = 0) const;
};

} // namespace Foam::bfecc
