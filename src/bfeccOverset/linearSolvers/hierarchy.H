// SPDX-License-Identifier: GPL-3.0-or-later
// A multigrid hierarchy over all zones, which can serve later matrices too.

#pragma once

#include "fringeSolver.H"
#include "multigridCycle.H"
#include "rowSolver.H"

namespace Foam::bfecc
{

//- A matrix as the innermost of our solvers sees it
struct oversetMatrix
{
    const fvMesh& mesh;
    const labelUList& cellTypes;
    const lduMatrix::solver& solver;
    const scaledRows& fringe;

    //- Null if the domain is open
    const closedDomain* domain;
};

class hierarchy
{
    //- Those that were no holes at the set-up, and their diagonal in it
    labelList cells_;
    scalarField diagonal_;

    std::unique_ptr<multigridCycle> cycle_;

    //- In a closed domain, what a cycle makes of an offset of one
    scalarField response_;
    scalar responseSum_ = 0;

    //- Collective
    scalar sumOverCells(const scalarField& values) const;

    void runCycle(
        const scalarField& diagonal,
        const scalarField& residual,
        scalarField& correction) const;

public:
    //- Collective
    hierarchy(
        const multigridLibrary& library,
        const oversetMatrix& matrix,
        bool coarsensFast = true);

    //- Collective. Call it when a closed domain's acceptors have changed.
    void followOffset(const oversetMatrix& matrix);

    //- Collective
    void precondition(
        const oversetMatrix& matrix,
        const scalarField& residual,
        scalarField& correction) const;
};

} // namespace Foam::bfecc
