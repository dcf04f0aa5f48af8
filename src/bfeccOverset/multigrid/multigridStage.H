// SPDX-License-Identifier: GPL-3.0-or-later
// Has a multigrid span the zones where GAMG is asked for, or advises it.

#pragma once

#include "hypreLoader.H"
#include "multigridSolver.H"
#include "solverAdvice.H"
#include "stage.H"
#include "termControls.H"

namespace Foam::bfecc
{

class multigridStage : public stage
{
    std::map<word, keptHierarchy> hierarchies_;
    solverAdvice advice_;

    bool suits(const scalarSolve& solve) const
    {
        // A transport equation converges before a hierarchy could be set up
        return fringe_.settings().spanningMultigrid && fringe_.rowsAreSeparate()
               && solve.spansZones() && rowSolver::serves(solve.chosen)
               && (solve.equation.symmetric() || solve.isPressure());
    }

public:
    using stage::stage;

    void afterMeshChange(const meshChange&) override
    {
        for (auto& [field, kept] : hierarchies_)
        {
            kept.levels.reset();
        }
    }

    void beforeSolve(scalarSolve& solve) override
    {
        if (fringe_.blend().nBlended && solve.isPressure())
        {
            advice_.checkFinalTolerance(
                solve.name, mesh_.solutionDict().subDict("solvers"));
        }
        if (!suits(solve) || !multigridSolver::isWanted(solve.chosen)
            || !loadHypre())
        {
            return;
        }
        const auto [kept, isNew] = hierarchies_.try_emplace(solve.name);
        if (isNew)
        {
            Info << "bfeccOverset: PBiCGStab solves " << solve.name
                 << ", preconditioned by hypre's BoomerAMG across the zones in "
                    "place of GAMG, or by DILU where that is less work"
                 << endl;
        }

        // A field that is solved now and then, as for output, must not pass
        // anything on
        if (!mesh_.foundObject<volScalarField>(solve.name)
            && kept->second.timeIndex != mesh_.time().timeIndex())
        {
            kept->second.levels.reset();
            kept->second.rule = {};
            kept->second.trials.clear();
            kept->second.cycles = kept->second.decades = 0;
        }

        // With ghosts in them, the coarse levels would join a gap's two sides
        solve.hold<multigridSolver::scope>(solve.hold<multigridJob>(
            mesh_,
            fringe_.donorRoles(),
            *loadHypre(),
            kept->second,
            fringe_.gaps().nGhosts > 0));
        solve.controls =
            multigridSolver::wrap(controlsForTerms(solve.controls));
    }

    void afterSolve(scalarSolve& solve) override
    {
        if (solve.isPressure() && suits(solve)
            && !multigridSolver::isWanted(solve.chosen))
        {
            advice_.note(solve.performance, mesh_.time().timeIndex());
        }
    }
};

} // namespace Foam::bfecc
