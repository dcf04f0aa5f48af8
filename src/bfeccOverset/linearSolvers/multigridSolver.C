// SPDX-License-Identifier: GPL-3.0-or-later
// PBiCGStab, preconditioned by a multigrid that spans the zones.

#include "multigridSolver.H"
#include "Time.H"

namespace Foam::bfecc
{

namespace
{

//- A sound hierarchy gains a decade in two iterations or fewer
constexpr label mostFreshIterations = 50;

//- It sets the hierarchy up, so a solve that needs no iteration needs none
class spanningCycle : public lduMatrix::preconditioner
{
    const multigridJob& job_ = *multigridSolver::current();
    const oversetMatrix matrix_;

public:
    TypeNameNoDebug("bfeccAMG");

    static inline int nCycles = 0;

    spanningCycle(const lduMatrix::solver& outer, const dictionary&)
        : lduMatrix::preconditioner(outer),
          matrix_{
              job_.mesh,
              job_.cellTypes,
              outer,
              *rowSolver::current(),
              fringeSolver::current()}
    {
        keptHierarchy& kept = job_.kept;
        if (!kept.levels)
        {
            kept.levels = std::make_unique<hierarchy>(job_.library, matrix_);
            kept.rule.noteSetUp();
            kept.followsOffset = false;

            // The first few, and then at every power of two
            if (const label count = ++kept.nSetUps;
                count < 6 || !(count & (count - 1)))
            {
                Info << "bfeccOverset: a new hierarchy for "
                     << outer.fieldName() << ", number " << count << endl;
            }
        }
        if (matrix_.domain && !std::exchange(kept.followsOffset, true))
        {
            kept.levels->followOffset(matrix_);
        }
    }

    void precondition(
        solveScalarField& result,
        const solveScalarField& residual,
        const direction) const override
    {
        ++nCycles;
        job_.kept.levels->precondition(matrix_, residual, result);
    }
};

defineTypeName(spanningCycle);

const lduMatrix::preconditioner::addasymMatrixConstructorToTable<spanningCycle>
    addSpanningCycle;

void followTime(keptHierarchy& kept, const Time& time)
{
    if (std::exchange(kept.timeIndex, time.timeIndex()) != time.timeIndex())
    {
        kept.followsOffset = false;
        kept.rule.beginStep();
    }

    if (kept.rule.isDue())
    {
        kept.levels.reset();
    }
}

} // namespace

defineTypeNameAndDebug(multigridSolver, 0);

static const lduMatrix::solver::addasymMatrixConstructorToTable<multigridSolver>
    addMultigridSolver;

bool multigridSolver::isWanted(const dictionary& user)
{
    const word chosen = user.get<word>("solver");
    return chosen == "GAMG"
           || (chosen != "smoothSolver" && user.found("preconditioner")
               && lduMatrix::preconditioner::getName(user) == "GAMG");
}

dictionary multigridSolver::wrap(const dictionary& fallback)
{
    return around(typeName, fallback);
}

bool multigridSolver::isFinished(const solverPerformance& soFar) const
{
    return soFar.nIterations() >= minIter_
           && (soFar.converged() || soFar.nIterations() >= maxIter_);
}

void multigridSolver::goOn(
    dictionary controls,
    label mostIterations,
    scalarField& psi,
    const scalarField& source,
    solverPerformance& soFar) const
{
    const label done = soFar.nIterations();
    controls.set("maxIter", min(mostIterations, maxIter_ - done));
    controls.set("minIter", minIter_ - done);
    if (done)
    {
        controls.set(
            "tolerance", max(tolerance_, relTol_ * soFar.initialResidual()));
        controls.set("relTol", 0);
    }

    const scalarField start(psi);
    solverPerformance result = lduMatrix::solver::New(
                                   fieldName_,
                                   matrix_,
                                   interfaceBouCoeffs_,
                                   interfaceIntCoeffs_,
                                   interfaces_,
                                   controls)
                                   ->solve(psi, source);
    if (!isFinished(result)
        && result.finalResidual() > result.initialResidual())
    {
        psi = start;
        result.finalResidual() = result.initialResidual();
    }
    if (done)
    {
        result.initialResidual() = soFar.initialResidual();
        result.nIterations() += done;
    }
    soFar = result;
}

solverPerformance multigridSolver::solve(
    scalarField& psi, const scalarField& source, direction) const
{
    keptHierarchy& kept = context().kept;
    followTime(kept, context().mesh.time());

    const dictionary& fallback = controlDict_.subDict("inner");
    dictionary spanning(fallback);
    spanning.set("solver", word("PBiCGStab"));
    spanning.set("preconditioner", spanningCycle::typeName);

    solverPerformance performance;
    const auto iterate = [&](label most)
    {
        const scalar before = performance.finalResidual();
        spanningCycle::nCycles = 0;
        goOn(spanning, most, psi, source, performance);
        if (spanningCycle::nCycles && performance.finalResidual() > 0)
        {
            const scalar from =
                before > 0 ? before : performance.initialResidual();
            kept.rule.noteSolve(
                spanningCycle::nCycles,
                std::log10(max(from / performance.finalResidual(), scalar(1))));
        }
        return isFinished(performance);
    };

    if (kept.levels)
    {
        if (iterate(kept.rule.mostCycles() / 2))
        {
            return performance;
        }
        kept.levels.reset();
    }

    // A tolerance below round-off is no failure of the multigrid
    if (!iterate(mostFreshIterations) && !performance.singular()
        && performance.finalResidual() > SMALL)
    {
        Info << "bfeccOverset: multigrid across the zones left a residual of "
             << performance.finalResidual() << " in " << fieldName_
             << ", so each zone's own goes on; " << ++kept.nFallbacks
             << " times so far" << endl;
        kept.levels.reset();
        goOn(fallback, labelMax, psi, source, performance);
    }
    return performance;
}

} // namespace Foam::bfecc
