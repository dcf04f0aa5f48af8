// SPDX-License-Identifier: GPL-3.0-or-later
// The height of the free surface, at the faces and cells near it.

#pragma once

#include "fringeView.H"
#include "twoPhases.H"
#include "vector2DField.H"

namespace Foam::bfecc
{

//- Heights are up() & x. freeSurface/README.md has the method.
class surfaceLevels
{
public:
    //- A weighted mean that is being summed
    struct mean
    {
        scalar sum = 0, weight = 0;

        void add(const mean& other, scalar factor = 1)
        {
            sum += factor * other.sum;
            weight += factor * other.weight;
        }
        scalar value() const { return sum / weight; }
    };

    //- Every level takes in this much of those round it. A thin smear then lies level with the surface under it, and does not slide down tilted cells.
    static constexpr scalar traceShare = 0.2;

    struct mixedCell
    {
        label cell;

        //- The liquid's part, and the height that it would settle to
        scalar liquid, level;

        //- From 1 where the liquid lies under the gas, to 0 where it lies over it
        scalar upright;
    };

private:
    vector up_ = Zero;
    scalar densityJump_ = 0;
    List<mean> faces_;
    vector2DField cells_;
    scalarField ownLevels_;
    std::vector<mixedCell> mixed_;

    //- Those that have been asked for since the points last moved; the others are zero
    mutable List<vector2D> spans_;
    mutable int64_t spansAt_ = -1;

    //- Collective. The liquid's fractions.
    scalarField findLiquid(const fringeView& fringe, const twoPhases& phases);

    //- Collective
    void spread(const cellLinks& links);

public:
    //- Collective
    void measure(const fringeView& fringe, const twoPhases& phases);

    void forget() { *this = {}; }
    bool isKnown() const { return up_ != vector::zero; }

    const vector& up() const { return up_; }

    //- A cell's bottom and top, from its centre
    const vector2D& spanOf(const polyMesh& mesh, label celli) const;

    //- The first phase's density less the second's
    scalar densityJump() const { return densityJump_; }

    const std::vector<mixedCell>& mixedCells() const { return mixed_; }

    //- Its weight is 0 far from the surface, and falls steeply with the distance
    mean atCell(label celli) const
    {
        return {cells_[celli].x(), cells_[celli].y()};
    }
    const List<vector2D>& atCells() const { return cells_; }

    //- By cell: the height to which its own liquid would settle, or that of its centre
    const scalarField& ownLevels() const { return ownLevels_; }

    //- As far as it follows from the face's own two cells
    const mean& atFace(label facei) const { return faces_[facei]; }

    //- Collective. As atCell, for each boundary face's other side.
    List<mean> beyondFaces(const polyMesh& mesh) const;

    //- Collective. Nothing if there is no surface.
    std::optional<scalar> overall() const;
};

} // namespace Foam::bfecc
