// SPDX-License-Identifier: GPL-3.0-or-later
// PBiCGStab, preconditioned by a multigrid that spans the zones.

#pragma once

#include "hierarchy.H"
#include "plainTrial.H"
#include "rebuildRule.H"

namespace Foam::bfecc
{

//- What one field's solves pass on to each other
struct keptHierarchy
{
    std::unique_ptr<hierarchy> levels;
    rebuildRule rule;

    //- For each of a step's solves, and how many of those have begun
    std::vector<plainTrial> trials;
    std::size_t nSolves = 0;

    label timeIndex = -1;

    //- No longer used: the write times must not change the answer
    bool isWriteTime = false;

    bool followsOffset = false;

    //- Of the solves with a fresh hierarchy. Fast coarsening is given up if it converges slowly.
    scalar cycles = 0, decades = 0;
    bool coarsensFast = true;

    label nFallbacks = 0;
    label nSetUps = 0;
};

//- What multigridSolver needs beyond the matrix
struct multigridJob
{
    const fvMesh& mesh;
    const labelUList& cellTypes;
    const multigridLibrary& library;
    keptHierarchy& kept;

    //- Their pockets are all but singular, and GAMG can overflow on them
    bool hasGaps = false;
};

//- It runs within a rowSolver. The controls that it wraps are its fallback.
class multigridSolver : public wrappingSolver<multigridJob>
{
    //- Go on from where the performance says, with its own iterations counted
    //  against maxIter. Leaves psi alone if it makes it worse.
    void goOn(
        dictionary controls,
        label mostIterations,
        scalarField& psi,
        const scalarField& source,
        solverPerformance& soFar) const;

    bool isFinished(const solverPerformance& soFar) const;

    //- How far the residual has still to fall
    scalar decadesLeft(const solverPerformance& soFar) const;

    //- PBiCGStab with this preconditioner
    dictionary controlsWith(const word& preconditioner) const;

    //- With DILU, while that is on course to cost less than the multigrid
    void tryPlain(
        scalarField& psi,
        const scalarField& source,
        solverPerformance& soFar) const;

    void finishWithCycles(
        scalarField& psi,
        const scalarField& source,
        solverPerformance& soFar) const;

public:
    TypeName("bfeccMultigridSolver");

    using wrappingSolver::wrappingSolver;

    //- Whether the user asks for GAMG, as solver or as preconditioner
    static bool isWanted(const dictionary& user);

    //- Select this solver round controls that are fit for a matrixTerm
    static dictionary wrap(const dictionary& fallback);

    solverPerformance solve(
        scalarField& psi,
        const scalarField& source,
        direction cmpt) const override;
};

} // namespace Foam::bfecc
