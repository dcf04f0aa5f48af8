// SPDX-License-Identifier: GPL-3.0-or-later
// A multigrid hierarchy over all zones, which can serve later matrices too.

#include "hierarchy.H"
#include "oversetZones.H"
#include "wholeMatrix.H"

namespace Foam::bfecc
{

namespace
{

//- Added to the acceptors' rows, so that no part of the domain is singular
constexpr scalar leak = 1e-8;

//- A coarse row is a sum of fine ones. At full weight, an acceptor's row would
//  drown the balance of the cells beside it, above all of a liquid's beside a
//  gas.
constexpr scalar acceptorWeight = 0.07;

labelList liveCells(const labelUList& cellTypes)
{
    DynamicList<label> cells(cellTypes.size());
    forAll(cellTypes, celli)
    {
        if (cellTypes[celli] != holeCell)
        {
            cells.append(celli);
        }
    }
    return labelList(std::move(cells));
}

} // namespace

hierarchy::hierarchy(
    const multigridLibrary& library,
    const oversetMatrix& matrix,
    bool coarsensFast)
    : cells_(liveCells(matrix.cellTypes)),
      diagonal_(matrix.solver.matrix().diag(), cells_)
{
    scalarField diagonal(matrix.solver.matrix().diag());
    forAll(matrix.fringe.acceptors, row)
    {
        diagonal[matrix.fringe.acceptors[row]] +=
            leak * matrix.fringe.scales[row];
    }
    if (const closedDomain* domain = matrix.domain;
        domain && domain->referenceCell >= 0)
    {
        diagonal[domain->referenceCell] -=
            (1 - domain->shares[domain->referenceCell]) * domain->pin;
    }
    sparseRows rows = wholeMatrix(
        matrix.mesh, matrix.solver, diagonal, matrix.fringe, cells_);

    scalarField weights(diagonal.size(), 1);
    forAll(matrix.fringe.acceptors, row)
    {
        const label celli = matrix.fringe.acceptors[row];
        const scalar share = min(
            mag(matrix.fringe.scales[row] / stabilise(diagonal[celli], VSMALL)),
            scalar(1));
        weights[celli] = 1 / (1 - share + share / acceptorWeight);
    }
    forAll(cells_, row)
    {
        diagonal_[row] *= weights[cells_[row]];
        for (int i = rows.starts[row]; i < rows.starts[row + 1]; ++i)
        {
            rows.values[i] *= weights[cells_[row]];
        }
    }
    cycle_ = library.setUp(
        std::move(rows), coarsensFast ? matrix.mesh.nGeometricD() : 2);
    if (returnReduce(!cycle_, orOp<bool>()))
    {
        cycle_.reset();
    }
}

void hierarchy::runCycle(
    const scalarField& diagonal,
    const scalarField& residual,
    scalarField& correction) const
{
    // Where the cycle fails, this is left: the solve stalls, and falls back
    divide(correction, residual, diagonal);
    if (!cycle_)
    {
        return;
    }

    // Rows may have been scaled since the set-up, as by a new time step
    double* const source = cycle_->residual();
    forAll(cells_, row)
    {
        source[row] = correction[cells_[row]] * diagonal_[row];
    }
    const double* const result = cycle_->apply();
    forAll(cells_, row)
    {
        if (std::isless(std::abs(result[row]), ROOTVGREAT / GREAT))
        {
            correction[cells_[row]] = result[row];
        }
    }
}

void hierarchy::followOffset(const oversetMatrix& matrix)
{
    const closedDomain& domain = *matrix.domain;
    const scalarField& diagonal = matrix.solver.matrix().diag();
    scalarField source(diagonal.size(), Zero);
    for (const label celli : domain.acceptors)
    {
        source[celli] = domain.shares[celli] * diagonal[celli];
    }
    response_.resize(source.size());
    runCycle(diagonal, source, response_);
    responseSum_ = sumOverCells(response_);
}

scalar hierarchy::sumOverCells(const scalarField& values) const
{
    scalar sum = 0;
    for (const label celli : cells_)
    {
        sum += values[celli];
    }
    return returnReduce(sum, sumOp<scalar>());
}

void hierarchy::precondition(
    const oversetMatrix& matrix,
    const scalarField& residual,
    scalarField& correction) const
{
    runCycle(matrix.solver.matrix().diag(), residual, correction);
    if (!matrix.domain || responseSum_ == 0)
    {
        return;
    }

    // The leak turns the mass defect into a vast level. Take off the offset
    // that cancels it, and give the acceptors that offset as their mean.
    const scalar offset = sumOverCells(correction) / responseSum_;
    forAll(correction, celli)
    {
        correction[celli] -= offset * response_[celli];
    }
    const scalar level =
        offset - gAverage(scalarField(correction, matrix.domain->acceptors));
    forAll(correction, celli)
    {
        correction[celli] += matrix.cellTypes[celli] == holeCell ? 0 : level;
    }
}

} // namespace Foam::bfecc
