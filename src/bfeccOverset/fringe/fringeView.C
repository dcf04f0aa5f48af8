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

solverPerformance fringeView::solveWithinBounds(
    fvScalarMatrix& equation,
    const std::function<solverPerformance()>& solve) const
{
    auto& field = const_cast<volScalarField&>(equation.psi());
    if (!limiter_.guard(field))
    {
        return solve();
    }

    // v1912 leaves the rows in the diagonal and the source
    const scalarField before(field), diagonal(equation.diag()),
        source(equation.source());
    publishWeights();
    solverPerformance performance = solve();
    constexpr label mostRepeats = 4;
    for (label i = 0; i < mostRepeats && limiter_.tighten(field, before); ++i)
    {
        if (repeated_.insert(field.name()))
        {
            Info << "bfeccOverset: " << field.name()
                 << " is solved again, on more convex rows, whenever a new "
                 << "front takes it out of its bounds" << endl;
        }
        field.primitiveFieldRef() = before;
        equation.diag() = diagonal;
        equation.source() = source;
        publishWeights();
        performance = solve();
    }
    endGuard();
    return performance;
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
