// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the cell fields over as cells split and merge, and keeps their sums
// and bounds.

#pragma once

#include "cellSlopes.H"
#include "treeMesh.H"
#include <functional>

namespace Foam::bfecc
{

class cellTransfer
{
    //- What a cell that is split hands on of one scalar
    struct profile
    {
        scalar value, least, most;
        vector slope;
    };

    //- One scalar in all cells that are split, and its means in those that merge
    struct captured
    {
        std::vector<profile> profiles;
        scalarList means;
    };

    const fringeView& fringe_;
    fvMesh& mesh_;
    const cellChange& cells_;
    const int nChildren_;
    std::vector<std::vector<std::pair<label, vector>>> weights_;

    //- Each writes one time level of one field. Densities and fractions come first.
    std::vector<std::function<void()>> first_, later_;

    //- Collective. With a density, it is the mass that is kept.
    captured capture(
        const scalarField& values, const scalarField* density) const;

    void spread(
        const captured& old,
        const scalarField* density,
        scalarField& values) const;

    //- A mixed cell's children get the parts of a plane surface
    void cut(const captured& old, scalarField& fractions) const;

    //- With two phases, the density goes with the fraction by this much
    scalar densityJump_ = 0;
    void followFractions() const;

    template<class Type>
    void captureAll();

public:
    //- Collective, and before the mesh changes
    cellTransfer(const fringeView& fringe, const cellChange& cells);

    //- Collective, and after it has
    void finish() const;
};

} // namespace Foam::bfecc
