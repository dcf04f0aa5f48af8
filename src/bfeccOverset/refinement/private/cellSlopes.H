// SPDX-License-Identifier: GPL-3.0-or-later
// Gradients that hold beside a change of level, and beside a hole.

#pragma once

#include "fringeView.H"

namespace Foam::bfecc
{

//- By least squares over a cell's neighbours. A cell that is no hole leaves holes out.
class cellSlopes
{
    const cellLinks& links_;
    const labelUList& types_;
    const labelList typesBeyond_;
    const List<point> centresBeyond_;

public:
    //- Collective
    explicit cellSlopes(const fringeView& fringe)
        : links_(fringe.links()),
          types_(fringe.cellTypes()),
          typesBeyond_(beyondBoundary(fringe.mesh(), types_)),
          centresBeyond_(
              beyondBoundary<point>(fringe.mesh(), fringe.mesh().cellCentres()))
    {
    }

    //- For each neighbour: the face to it, and what its difference adds to the gradient
    void weigh(
        label celli, std::vector<std::pair<label, vector>>& weights) const
    {
        const polyMesh& mesh = links_.mesh();
        weights.clear();

        // A direction with no neighbour gets no slope
        symmTensor spread = 1e-9 * symmTensor::I;
        for (const label facei : mesh.cells()[celli])
        {
            if (links_.kind(facei) == faceKind::inner
                && (types_[celli] == holeCell
                    || links_.across<label>(celli, facei, types_, typesBeyond_)
                           != holeCell))
            {
                const vector arm = links_.flat(
                    links_.across<point>(
                        celli, facei, mesh.cellCentres(), centresBeyond_)
                    - mesh.cellCentres()[celli]);
                spread += sqr(arm) / magSqr(arm);
                weights.emplace_back(facei, arm / magSqr(arm));
            }
        }
        spread += sqr(vector(vector::one - links_.flat(vector::one)));
        const symmTensor inverse = cof(spread) / det(spread);
        for (auto& weight : weights)
        {
            weight.second = inverse & weight.second;
        }
    }
};

} // namespace Foam::bfecc
