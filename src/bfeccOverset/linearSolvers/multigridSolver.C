// SPDX-License-Identifier: GPL-3.0-or-later
// PBiCGStab, preconditioned by a multigrid that spans the zones.

#include "multigridSolver.H"
#include "Time.H"
#include "solverWork.H"

namespace Foam::bfecc
{

namespace
{

//- A sound hierarchy gains a decade in two iterations or fewer
constexpr label mostFreshIterations = 50;

constexpr label mostPlainIterations = 8;

//- Fast coarsening needs about 2.5 cycles a decade on cubes, and over 4 on flat cells
constexpr scalar mostCyclesPerDecade = 3.5, cyclesJudged = 30;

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
            kept.levels = std::make_unique<hierarchy>(
                job_.library, matrix_, kept.coarsensFast);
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
        kept.nSolves = 0;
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
    controls.set(
        "tolerance", max(tolerance_, relTol_ * soFar.initialResidual()));
    controls.set("relTol", 0);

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
    result.initialResidual() = soFar.initialResidual();
    result.nIterations() += done;
    soFar = result;
}

scalar multigridSolver::decadesLeft(const solverPerformance& soFar) const
{
    const scalar aim =
        max(tolerance_, relTol_ * soFar.initialResidual()) + ROOTVSMALL;
    return std::log10(max(soFar.finalResidual() / aim, scalar(1)));
}

dictionary multigridSolver::controlsWith(const word& preconditioner) const
{
    dictionary controls(controlDict_.subDict("inner"));
    controls.set("solver", word("PBiCGStab"));
    controls.set("preconditioner", preconditioner);
    return controls;
}

void multigridSolver::tryPlain(
    scalarField& psi, const scalarField& source, solverPerformance& soFar) const
{
    // It slows down as it goes, so each round must keep the pace by itself
    constexpr label round = 2;
    const label budget =
        min(label(solverWork::ofMultigrid(decadesLeft(soFar), minIter_)),
            mostPlainIterations);
    const dictionary controls = controlsWith("DILU");
    for (bool isOnCourse = true; isOnCourse;)
    {
        const scalar before = decadesLeft(soFar);
        goOn(
            controls,
            max(round, minIter_ - soFar.nIterations()),
            psi,
            source,
            soFar);
        const scalar left = decadesLeft(soFar);
        isOnCourse =
            !isFinished(soFar) && before > left
            && (before - left) * (budget - soFar.nIterations()) > left * round;
    }
}

void multigridSolver::finishWithCycles(
    scalarField& psi,
    const scalarField& source,
    solverPerformance& performance) const
{
    keptHierarchy& kept = context().kept;
    const dictionary spanning = controlsWith(spanningCycle::typeName);

    const auto iterate = [&](label most)
    {
        const scalar before = performance.finalResidual();
        spanningCycle::nCycles = 0;
        goOn(spanning, most, psi, source, performance);
        if (spanningCycle::nCycles && performance.finalResidual() > 0)
        {
            const scalar decades = std::log10(
                max(before / performance.finalResidual(), scalar(1)));
            kept.rule.noteSolve(spanningCycle::nCycles, decades);
            if (kept.rule.isFresh())
            {
                kept.cycles += spanningCycle::nCycles;
                kept.decades += decades;
            }
        }
        return isFinished(performance);
    };

    if (kept.coarsensFast && context().mesh.nGeometricD() == 3
        && kept.cycles >= cyclesJudged
        && kept.cycles > mostCyclesPerDecade * kept.decades)
    {
        kept.coarsensFast = false;
        kept.levels.reset();
    }
    if (kept.levels)
    {
        // It gets what a fresh one would need, and more if it nearly keeps up
        const scalar freshPace = kept.cycles / max(kept.decades, SMALL);
        const scalar before = decadesLeft(performance);
        const label most = kept.rule.mostCycles() / 2;
        const label fair =
            kept.rule.isFresh()
                ? most
                : label(min(2 + freshPace * before / 2, scalar(most)));
        if (iterate(fair))
        {
            return;
        }
        const scalar left = decadesLeft(performance);
        const scalar pace = 2 * fair / max(before - left, SMALL);
        if (fair < most
            && left * (pace - freshPace) < rebuildRule::setUpCycles / 4.0
            && iterate(most - fair))
        {
            return;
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
        goOn(
            context().hasGaps ? controlsWith("DILU")
                              : controlDict_.subDict("inner"),
            labelMax,
            psi,
            source,
            performance);
    }
}

solverPerformance multigridSolver::solve(
    scalarField& psi, const scalarField& source, direction cmpt) const
{
    keptHierarchy& kept = context().kept;
    followTime(kept, context().mesh.time());
    kept.trials.resize(std::max(kept.trials.size(), kept.nSolves + 1));
    plainTrial& trial = kept.trials[kept.nSolves++];

    solverPerformance performance;
    {
        scalarField product(psi.size()), spare(psi.size());
        matrix_.Amul(product, psi, interfaceBouCoeffs_, interfaces_, cmpt);
        const scalar scale = normFactor(psi, source, product, spare);
        product -= source;
        performance.initialResidual() = performance.finalResidual() =
            gSumMag(product) / scale;
    }

    // A low maxIter is left to the multigrid, which makes more of it
    if (decadesLeft(performance) == 0)
    {
        tryPlain(psi, source, performance);
    }
    else if (maxIter_ > 2 * mostPlainIterations && trial.isDue())
    {
        tryPlain(psi, source, performance);
        trial.note(isFinished(performance));
    }
    if (!isFinished(performance))
    {
        finishWithCycles(psi, source, performance);
    }
    return performance;
}

} // namespace Foam::bfecc
