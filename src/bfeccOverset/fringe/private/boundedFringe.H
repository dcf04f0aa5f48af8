// SPDX-License-Identifier: GPL-3.0-or-later
// Interpolates under the rows' own weights, as they are limited at fronts.

#pragma once

#include "fringeInterpolator.H"
#include "frontLimiter.H"
#include "fvMatrices.H"
#include <functional>

namespace Foam::bfecc
{

class boundedFringe : public fringeInterpolator
{
    mutable frontLimiter limiter_{mesh(), settings().boundedFields};

    //- The fields of which the log has said that a solve was repeated
    mutable wordHashSet repeated_;

    //- By cell, as OpenFOAM wants them, and as limited now
    mutable List<scalarList> weights_;

    void publishWeights() const;
    void endGuard() const;

protected:
    //- Call once the state has changed
    void followState();

public:
    using fringeInterpolator::fillAcceptors;
    using fringeInterpolator::fringeInterpolator;

    const frontLimiter& limiter() const { return limiter_; }

    //- Whether the donors stay beside the matrices, as rowSolver has it. Only
    //  then can a field have rows of its own.
    bool rowsAreSeparate() const { return limiter_.keepsFieldsApart(); }
    void allowRowsByField(bool allowed) { limiter_.keepFieldsApart(allowed); }
    bool followsSurfaces() const
    {
        return rowsAreSeparate() && settings().sharpSurface;
    }

    //- Whether the run has any of the bounded fields
    bool watchesFronts() const
    {
        return !mesh().names<volScalarField>(settings().boundedFields).empty();
    }

    //- Collective. Limit the weights for the fronts that the fields have now.
    void limitAtFronts() const;
    const List<scalarList>& weights() const { return weights_; }

    //- Collective. Run a field's matrix solve, on rows that keep it bounded.
    template<class Solve>
    auto whileSolving(const volScalarField& field, const Solve& solve) const
    {
        if (limiter_.guard(field))
        {
            publishWeights();
        }
        auto result = solve();
        endGuard();
        return result;
    }

    //- Collective. Interpolate in place, where stock copies the whole field.
    template<class Type>
    void fillAcceptors(Field<Type>& values) const
    {
        if (hasRows())
        {
            limitAtFronts();
            fillAcceptors(
                values,
                [&](label row) -> const scalarList&
                { return weights_[state_.acceptorCells[row]]; });
        }
    }

    //- Collective. The same, and where the solve has left the bounds, it is done again.
    solverPerformance solveWithinBounds(
        fvScalarMatrix& equation,
        const std::function<solverPerformance()>& solve) const;

    //- Bound this field too, though the settings do not name it
    void addTracer(const word& name) { limiter_.addTracer(name); }

    //- Collective. Interpolate a field, on rows that keep it bounded.
    void fillBounded(const word& name, scalarField& values) const;
};

} // namespace Foam::bfecc
