// SPDX-License-Identifier: GPL-3.0-or-later
// How bfeccOversetFvMesh solves a matrix.

#include "GAMGAgglomeration.H"
#include "bfeccOversetFvMesh.H"
#include "fringeSolver.H"
#include "gapPressure.H"
#include "hypreLoader.H"
#include "massFluxInterface.H"
#include "momentumWalls.H"
#include "solverAdvice.H"
#include "multigridSolver.H"
#include "oversetFvPatchField.H"
#include "phaseBalance.H"
#include "pinnedEquation.H"
#include "pressureEquation.H"
#include "releaseHabits.H"
#include "rowSolver.H"
#include "solverFields.H"
#include "termControls.H"
#include "weightField.H"

namespace Foam
{

namespace
{

template<class Type>
label firstOversetPatch(const fvMatrix<Type>& equation)
{
    const auto& patches = equation.psi().boundaryField();
    forAll(patches, patchi)
    {
        if (isA<oversetFvPatchField<Type>>(patches[patchi]))
        {
            return patchi;
        }
    }
    return -1;
}

//- Each acceptor's coefficient on the diagonal
template<class Type>
scalarField rowScales(
    const fvMatrix<Type>& equation,
    const scalarField& stockScales,
    const bfeccStencil& fringe)
{
    // In a blend the scale sets the answer. Stock's counts a face between two
    // ranks once for each component, and so depends on the decomposition.
    const scalarField diagonal(equation.D());
    const labelUList& acceptors = fringe.interpolationCells();
    scalarField scales(acceptors.size());
    forAll(acceptors, row)
    {
        const label celli = acceptors[row];
        const scalar share = fringe.cellInterpolationWeight()[celli];
        scales[row] = share * (share < 1 ? diagonal : stockScales)[celli];
    }
    return scales;
}

} // namespace

bool bfeccOversetFvMesh::updateAddressing() const
{
    if (!rowsAreSeparate_)
    {
        return dynamicOversetFvMesh::updateAddressing();
    }
    if (!lduPtr_.valid())
    {
        lduPtr_.reset(new bfecc::acceptorAddressing(
            *this, stencil().interpolationCells()));
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        allInterfaces_ = fvMesh::interfaces();
        reverseFaceMap_ = identity(nInternalFaces());
        stencilFaces_ = labelListList(nCells());
        stencilPatches_ = labelListList(nCells());
    }
    return true;
}

void bfeccOversetFvMesh::prepareFor(
    const word& field, const dictionary& controls, bool isClosed) const
{
    const word chosen = controls.get<word>("solver");
    if (rowsAreSeparate_
        && !bfecc::rowSolver::serves(bfecc::innermost(controls)))
    {
        Info << "bfeccOverset: separateRows is off from here on, which is "
             << "slower, and gives all fields the same rows: " << chosen
             << ", the solver for " << field
             << ", needs the donors in the matrix" << endl;
        rowsAreSeparate_ = false;
        stencil().allowRowsByField(false);
        updateAddressing();
        GAMGAgglomeration::Delete(*this);
    }

    const word used = bfecc::solverForTerms(controls);
    if ((rowsAreSeparate_ || isClosed) && used != chosen
        && replacedSolvers_.insert(field))
    {
        Info << "bfeccOverset: " << used << " solves " << field
             << (chosen == "GAMG" ? ", preconditioned by " : " in place of ")
             << chosen << endl;
    }
}

template<class Type>
SolverPerformance<Type> bfeccOversetFvMesh::solveBesideRows(
    fvMatrix<Type>& equation, const dictionary& controls) const
{
    const bfeccStencil& fringe = stencil();
    const labelUList& acceptors = fringe.interpolationCells();

    // A fraction's matrix keeps the convex rows, which cannot leave [0, 1]
    const bfecc::fieldRows* const own =
        fringe.surface().of(equation.psi().name(), nullptr);
    const bfecc::scaledRows rows{
        fringe.rows(),
        acceptors,
        fringe.cellInterpolationWeights(),
        rowScales(equation, normalisation(equation), fringe),
        own ? *own : bfecc::fieldRows()};
    const scalarField original(equation.diag(), acceptors);

    const bfecc::rowSolver::scope solving(rows);
    SolverPerformance<Type> performance = fringe.withDonorsHidden(
        [&]
        {
            return dynamicOversetFvMesh::solve(
                equation, bfecc::rowSolver::wrap(controls));
        });

    bfecc::leaveDiagonalAsStock(
        equation.diag(), acceptors, original, rows.scales);
    return performance;
}

template<class Type>
SolverPerformance<Type> bfeccOversetFvMesh::solveOpen(
    fvMatrix<Type>& equation, const dictionary& controls) const
{
    if (stencil().filler().policy().concernsMotion(equation.psi().name()))
    {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        return fvMesh::solve(equation, controls);
    }
    if (firstOversetPatch(equation) >= 0)
    {
        prepareFor(equation.psi().name(), controls, false);
        if (rowsAreSeparate_)
        {
            return solveBesideRows(equation, bfecc::controlsForTerms(controls));
        }
    }
    return dynamicOversetFvMesh::solve(equation, controls);
}

bool bfeccOversetFvMesh::leaksIntoHoles(const fvMatrix<scalar>& equation) const
{
    const label nFaces = bfecc::countFacesIntoHoles(
        equation, stencil().cellTypes(), stencil().cellInterpolationWeight());
    if (nFaces
        && std::exchange(leakReportedAt_, time().timeIndex())
               != time().timeIndex())
    {
        Info << "bfeccOverset: conserveMass is not in effect in this step: "
             << equation.psi().name() << " sees holes through " << nFaces
             << " faces of cells that found no donor. A wider overlap helps"
             << (stencil().settings().connectivity == "native"
                     ? ""
                     : ", or connectivity native")
             << endl;
    }
    return nFaces > 0;
}

SolverPerformance<scalar> bfeccOversetFvMesh::solveClosed(
    fvMatrix<scalar>& equation,
    const dictionary& controls,
    const bfecc::referencePin& pin) const
{
    const word& name = equation.psi().name();
    prepareFor(name, controls, true);
    if (closedFields_.insert(name))
    {
        offsets_.writeOpt() = IOobject::AUTO_WRITE;
        Info << "bfeccOverset: the domain is closed, so the interface's mass "
             << "defect in " << name << " is cancelled at the fringe, with "
             << bfecc::solverForTerms(bfecc::innermost(controls)) << endl;
    }

    const bfeccStencil& fringe = stencil();
    scalar offset = offsets_.getOrDefault<scalar>(name, 0);
    const bfecc::closedDomain domain{
        fringe.cellTypes(),
        fringe.interpolationCells(),
        fringe.cellInterpolationWeight(),
        firstOversetPatch(equation),
        pin.cell,
        pin.coefficient,
        pin.value,
        offset};
    const bfecc::fringeSolver::scope solving(domain);
    const dictionary wrapped = bfecc::fringeSolver::wrap(controls);
    SolverPerformance<scalar> performance =
        rowsAreSeparate_ ? solveBesideRows(equation, wrapped)
                         : dynamicOversetFvMesh::solve(equation, wrapped);
    offsets_.set(name, offset);
    bfecc::moveOffsetIntoFlux(
        equation, sign(returnReduce(pin.coefficient, sumOp<scalar>())));
    return performance;
}

SolverPerformance<scalar> bfeccOversetFvMesh::solveOpenOrClosed(
    fvMatrix<scalar>& equation,
    const dictionary& controls,
    const pinIfAny& pin) const
{
    const bfeccStencil& fringe = stencil();
    if (pin && fringe.cancelsDefect() && !leaksIntoHoles(equation))
    {
        return solveClosed(equation, controls, *pin);
    }
    return fringe.whileSolving(
        equation.psi(), [&] { return solveOpen(equation, controls); });
}

bool bfeccOversetFvMesh::suitsMultigrid(
    const fvMatrix<scalar>& equation, const dictionary& controls) const
{
    // A transport equation converges before a hierarchy could be set up
    const word& name = equation.psi().name();
    return stencil().settings().spanningMultigrid && rowsAreSeparate_
           && firstOversetPatch(equation) >= 0
           && bfecc::rowSolver::serves(controls)
           && !stencil().filler().policy().concernsMotion(name)
           && (equation.symmetric() || bfecc::solverFields::isPressure(name));
}

SolverPerformance<scalar> bfeccOversetFvMesh::solveAsChosen(
    fvMatrix<scalar>& equation,
    const dictionary& controls,
    const pinIfAny& pin) const
{
    const word& name = equation.psi().name();
    if (!suitsMultigrid(equation, controls))
    {
        return solveOpenOrClosed(equation, controls, pin);
    }
    if (!bfecc::multigridSolver::isWanted(controls))
    {
        SolverPerformance<scalar> performance =
            solveOpenOrClosed(equation, controls, pin);
        if (bfecc::solverFields::isPressure(name))
        {
            advice_->note(performance, time().timeIndex());
        }
        return performance;
    }
    const bfecc::multigridLibrary* const library = bfecc::loadHypre();
    if (!library)
    {
        return solveOpenOrClosed(equation, controls, pin);
    }

    auto& kept = hierarchies_[name];
    if (!kept)
    {
        kept = std::make_unique<bfecc::keptHierarchy>();
        Info << "bfeccOverset: PBiCGStab solves " << name << ", preconditioned "
             << "by hypre's BoomerAMG across the zones in place of GAMG"
             << endl;
    }

    // With ghosts in them, the coarse levels would join a gap's two sides
    const bfecc::multigridJob job{
        *this, stencil().donorRoles(), *library, *kept};
    const bfecc::multigridSolver::scope solving(job);
    return solveOpenOrClosed(
        equation,
        bfecc::multigridSolver::wrap(bfecc::controlsForTerms(controls)),
        pin);
}

SolverPerformance<scalar> bfeccOversetFvMesh::solve(
    fvMatrix<scalar>& equation, const dictionary& controls) const
{
    // Not every solver updates the mesh, but each solves for some scalar
    weight().refreshIfNeeded();
    solvedAt_ = time().timeIndex();

    const word& name = equation.psi().name();
    if (phases_ && bfecc::solverFields::isPressure(name))
    {
        phases_->noteStep();
    }
    if (stencil().blend().nBlended && bfecc::solverFields::isPressure(name))
    {
        advice_->checkFinalTolerance(name, solutionDict().subDict("solvers"));
    }
    const bool isOverset = firstOversetPatch(equation) >= 0;
    if (massFlux_ && isOverset && bfecc::solverFields::isPressure(name))
    {
        massFlux_->correctPrediction(equation);
    }

    if (!isOverset || stencil().filler().policy().concernsMotion(name))
    {
        return solveAsChosen(equation, controls, {});
    }
    if (stencil().gaps().nGhosts)
    {
        bfecc::constrainMomentumAtWalls(*this);
    }
    if (bfecc::solverFields::isPressure(name))
    {
        const pinIfAny pin = gapPressure_->beforeSolve(equation);
        SolverPerformance<scalar> performance =
            solveAsChosen(equation, controls, pin);
        gapPressure_->afterSolve(equation);
        return performance;
    }

    const pinIfAny pin =
        stencil().cancelsDefect() ? bfecc::findPin(equation) : std::nullopt;

    // A fraction's fluxes must match its solution, so it reads the ghosts
    bfecc::wallFaceTerms<scalar> walls;
    if (stencil().gaps().nGhosts && !bfecc::solverFields::isPhaseFraction(name))
    {
        walls.addAll(equation, stencil());
    }
    SolverPerformance<scalar> performance =
        solveAsChosen(equation, controls, pin);
    walls.restore();
    return performance;
}

SolverPerformance<vector> bfeccOversetFvMesh::solve(
    fvMatrix<vector>& equation, const dictionary& controls) const
{
    return solveOpen(equation, controls);
}

SolverPerformance<symmTensor> bfeccOversetFvMesh::solve(
    fvMatrix<symmTensor>& equation, const dictionary& controls) const
{
    return solveOpen(equation, controls);
}

SolverPerformance<tensor> bfeccOversetFvMesh::solve(
    fvMatrix<tensor>& equation, const dictionary& controls) const
{
    return solveOpen(equation, controls);
}

} // namespace Foam
