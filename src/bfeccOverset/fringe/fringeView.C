// SPDX-License-Identifier: GPL-3.0-or-later
// What the features see of the stencil: its state, and interpolation by it.

#include "fringeView.H"

namespace Foam::bfecc
{

fringeView::fringeView(
    const fvMesh& mesh, const dictionary& block, const wordHashSet& exempt)
    : fvMesh_(mesh),
      settings_(block),
      policy_(mesh, exempt),
      limiter_(mesh, settings_.boundedFields),
      geometry_(std::make_shared<zoneGeometry>(mesh))
{
}

const fringeView* fringeView::find(const polyMesh& mesh)
{
    return dynamic_cast<const fringeView*>(
        mesh.cfindObject<regIOobject>("bfeccStencil"));
}

std::shared_ptr<const zoneGeometry> geometryOf(const fvMesh& mesh)
{
    const fringeView* const fringe = fringeView::find(mesh);
    return fringe ? fringe->geometry() : std::make_shared<zoneGeometry>(mesh);
}

void fringeView::publishWeights() const
{
    forAll(state_.acceptorCells, row)
    {
        limiter_.weights(row, weights_[state_.acceptorCells[row]]);
    }
}

void fringeView::followState()
{
    weights_.resize(fvMesh_.nCells());
    forAll(weights_, celli)
    {
        if (state_.shares[celli] == 0)
        {
            weights_[celli].clear();
        }
    }
    limiter_.reset(rows());
    publishWeights();
}

void fringeView::limitAtFronts() const
{
    if (hasRows() && limiter_.update())
    {
        publishWeights();
    }
}

void fringeView::endGuard() const
{
    if (limiter_.isGuarding())
    {
        limiter_.endGuard();
        publishWeights();
    }
}

void fringeView::fillBounded(const word& name, scalarField& values) const
{
    limitAtFronts();
    if (limiter_.focus(name, values))
    {
        publishWeights();
    }
    fillAcceptors(values);
    endGuard();
}

} // namespace Foam::bfecc
