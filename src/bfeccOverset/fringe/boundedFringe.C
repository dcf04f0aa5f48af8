// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolates under the rows' own weights, as they are limited at fronts.

#include "boundedFringe.H"

namespace Foam::bfecc
{

void boundedFringe::publishWeights() const
{
    forAll(state_.acceptorCells, row)
    {
        limiter_.weights(row, weights_[state_.acceptorCells[row]]);
    }
}

void boundedFringe::followState()
{
    weights_.resize(mesh().nCells());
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

void boundedFringe::limitAtFronts() const
{
    if (hasRows() && limiter_.update())
    {
        publishWeights();
    }
}

void boundedFringe::endGuard() const
{
    if (limiter_.isGuarding())
    {
        limiter_.endGuard();
        publishWeights();
    }
}

solverPerformance boundedFringe::solveWithinBounds(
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

void boundedFringe::fillBounded(const word& name, scalarField& values) const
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
