// SPDX-License-Identifier: GPL-3.0-or-later
// PBiCGStab, preconditioned by a multigrid that spans the zones.

#pragma once

#include "hierarchy.H"
#include "rebuildRule.H"

namespace Foam::bfecc
{

//- What one field's solves pass on to each other
struct keptHierarchy
{
    std::unique_ptr<hierarchy> levels;
    rebuildRule rule;

    label timeIndex = -1;

    //- No longer used: the write times must not change the answer
    bool isWriteTime = false;

    bool followsOffset = false;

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
