// SPDX-License-Identifier: GPL-3.0-or-later
// One matrix over all zones and ranks, with the donors in it and no holes.

#pragma once

#include "multigridCycle.H"
#include "rowSolver.H"

namespace Foam::bfecc
{

//- Collective. The rows of the cells given, in their order. The solver runs
//  within a rowSolver; the diagonal stands in for its matrix's.
sparseRows wholeMatrix(
    const fvMesh& mesh,
    const lduMatrix::solver& solver,
    const scalarField& diagonal,
    const scaledRows& fringe,
    const labelUList& cells);

} // namespace Foam::bfecc
