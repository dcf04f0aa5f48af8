// SPDX-License-Identifier: GPL-3.0-or-later
// How bfeccOversetFvMesh solves a matrix.

#include "GAMGAgglomeration.H"
#include "bfeccOversetFvMesh.H"
#include "bfeccStencil.H"
#include "multigridSolver.H"
#include "oversetFvPatchField.H"
#include "releaseHabits.H"
#include "termControls.H"
#include "holeSolver.H"
#include "solverStandIns.H"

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

//- An acceptor's row is scaled by its diagonal. One that has only holes beside it has none, in a solver that masks their faces.
template<class Type>
void holdLoneAcceptors(fvMatrix<Type>& equation, const labelUList& acceptors)
{
    scalarField whole;
    scalar usual = 0;
    for (const label celli : acceptors)
    {
        if (equation.diag()[celli] == 0 && whole.empty())
        {
            whole = equation.D();
            usual = sum(whole) == 0 ? 1 : average(whole);
        }
        if (!whole.empty() && whole[celli] == 0)
        {
            equation.diag()[celli] = usual;
            equation.source()[celli] = usual * equation.psi()[celli];
        }
    }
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
    const bool hasBlend = fringe.blend().nBlended || !fringe.state().isExact;
    const scalarField diagonal(hasBlend ? equation.D()() : scalarField());
    const labelUList& acceptors = fringe.interpolationCells();
    scalarField scales(acceptors.size());
    forAll(acceptors, row)
    {
        const label celli = acceptors[row];
        const scalar share = fringe.cellInterpolationWeight()[celli];
        scales[row] =
            share * (hasBlend && share < 1 ? diagonal : stockScales)[celli];
    }
    return scales;
}

} // namespace

bool bfeccOversetFvMesh::updateAddressing() const
{
    const bfecc::fringeView* const fringe = bfecc::fringeView::find(*this);
    if (!fringe || !fringe->rowsAreSeparate())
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
    const word& field, const dictionary& chosen, bool isClosed) const
{
    const word solver = chosen.get<word>("solver");
    if (stencil().rowsAreSeparate() && !bfecc::rowSolver::serves(chosen))
    {
        Info << "bfeccOverset: separateRows is off from here on, which is "
             << "slower, and gives all fields the same rows: " << solver
             << ", the solver for " << field
             << ", needs the donors in the matrix" << endl;
        stencil().allowRowsByField(false);
        updateAddressing();
        GAMGAgglomeration::Delete(*this);
    }

    // The multigrid across the zones speaks for itself
    const word used = bfecc::solverForTerms(chosen);
    if ((stencil().rowsAreSeparate() || isClosed) && used != solver
        && !bfecc::multigridSolver::current() && replacedSolvers_.insert(field))
    {
        Info << "bfeccOverset: " << used << " solves " << field
             << (solver == "GAMG" ? ", preconditioned by " : " in place of ")
             << solver << endl;
    }
}

template<class Type>
SolverPerformance<Type> bfeccOversetFvMesh::solveBesideRows(
    fvMatrix<Type>& equation, const dictionary& controls) const
{
    const bfeccStencil& fringe = stencil();
    const labelUList& acceptors = fringe.interpolationCells();

    const scalarField* values = nullptr;
    if constexpr (std::is_same_v<Type, scalar>)
    {
        values = &equation.psi().primitiveField();
    }
    const bfecc::fieldRows* const own =
        fringe.surface().ofMatrix(equation.psi().name(), values);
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
                equation,
                bfecc::holeSolver::wrap(bfecc::rowSolver::wrap(controls)));
        });

    bfecc::leaveDiagonalAsStock(
        equation.diag(), acceptors, original, rows.scales);
    return performance;
}

template<class Type>
SolverPerformance<Type> bfeccOversetFvMesh::solveWithRows(
    fvMatrix<Type>& equation,
    const dictionary& chosen,
    const dictionary& controls,
    bool isClosed) const
{
    if (stencil().policy().concernsMotion(equation.psi().name()))
    {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call)
        return fvMesh::solve(equation, controls);
    }
    if (firstOversetPatch(equation) < 0)
    {
        return dynamicOversetFvMesh::solve(equation, controls);
    }
    prepareFor(equation.psi().name(), chosen, isClosed);
    holdLoneAcceptors(equation, stencil().interpolationCells());
    const bfecc::holeSolver::scope solving(stencil().state().idleHoles);
    return stencil().rowsAreSeparate()
               ? solveBesideRows(equation, bfecc::controlsForTerms(controls))
               : dynamicOversetFvMesh::solve(
                   equation, bfecc::holeSolver::wrap(controls));
}

template<class Type>
dictionary bfeccOversetFvMesh::controlsFor(
    const fvMatrix<Type>& equation, const dictionary& chosen) const
{
    const word& field = equation.psi().name();
    const auto standIn = firstOversetPatch(equation) < 0
                                 || stencil().policy().concernsMotion(field)
                             ? std::nullopt
                             : bfecc::standInFor(chosen);
    if (standIn && standIns_.insert(field))
    {
        Info << "bfeccOverset: " << bfecc::describeSolver(*standIn)
             << " stands in for " << bfecc::describeSolver(chosen)
             << " in solving " << field
             << ", as an overset matrix is not symmetric" << endl;
    }
    return standIn.value_or(chosen);
}

SolverPerformance<scalar> bfeccOversetFvMesh::solve(
    fvMatrix<scalar>& equation, const dictionary& chosen) const
{
    const dictionary controls = controlsFor(equation, chosen);
    const word& name = equation.psi().name();
    bfecc::scalarSolve job{
        equation,
        name,
        controls,
        controls,
        stencil().policy().concernsMotion(name) ? -1
                                                : firstOversetPatch(equation)};
    stages_->run(&bfecc::stage::beforeSolve, job);
    job.performance = stencil().solveWithinBounds(
        equation,
        [&] {
            return solveWithRows(
                equation, controls, job.controls, job.isClosed);
        });
    stages_->afterSolve(job);
    return job.performance;
}

SolverPerformance<vector> bfeccOversetFvMesh::solve(
    fvMatrix<vector>& equation, const dictionary& chosen) const
{
    const dictionary controls = controlsFor(equation, chosen);
    return solveWithRows(equation, controls, controls);
}

SolverPerformance<symmTensor> bfeccOversetFvMesh::solve(
    fvMatrix<symmTensor>& equation, const dictionary& chosen) const
{
    const dictionary controls = controlsFor(equation, chosen);
    return solveWithRows(equation, controls, controls);
}

SolverPerformance<tensor> bfeccOversetFvMesh::solve(
    fvMatrix<tensor>& equation, const dictionary& chosen) const
{
    const dictionary controls = controlsFor(equation, chosen);
    return solveWithRows(equation, controls, controls);
}

} // namespace Foam
