// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a matrix whose acceptors' donors are kept beside it, not in it.

#pragma once

#include "fieldRows.H"
#include "fvMeshPrimitiveLduAddressing.H"
#include "rowTable.H"
#include "wrappingSolver.H"

namespace Foam::bfecc
{

//- What rowSolver needs beyond the matrix
struct scaledRows
{
    const rowTable& rows;

    //- Each row's cell
    const labelUList& acceptors;

    //- By cell, as limited for this solve
    const List<scalarList>& weights;

    //- By row: its coefficient on the diagonal
    scalarField scales;

    fieldRows own{};

    const scalarList& weightsOf(label row) const
    {
        return own.weightsOr(row, weights[acceptors[row]]);
    }
};

//- The mesh's own addressing, with the acceptors as one more patch. Solvers
//  scale their residuals by the row sums, and find the donors' part there.
class acceptorAddressing : public fvMeshPrimitiveLduAddressing
{
    const label nPatches_;
    const labelUList& acceptors_;

public:
    acceptorAddressing(const fvMesh& mesh, const labelUList& acceptors)
        : fvMeshPrimitiveLduAddressing(mesh),
          nPatches_(mesh.boundary().size()),
          acceptors_(acceptors)
    {
    }

    const labelUList& patchAddr(const label patch) const override
    {
        return patch == nPatches_
                   ? acceptors_
                   : fvMeshPrimitiveLduAddressing::patchAddr(patch);
    }
};

//- In the matrix, each donor is a face: sorted anew whenever the mesh moves,
//  stored both ways, and visited by every sweep of the preconditioner. Here it
//  is one multiplication in each product, and the equations are the same.
//  The matrix must have an acceptorAddressing, and acceptors with no donors.
class rowSolver : public wrappingSolver<scaledRows>
{
public:
    TypeName("bfeccRowSolver");

    using wrappingSolver::wrappingSolver;

    //- Whether the chosen solver can do without the donors' coefficients
    static bool serves(const dictionary& user);

    //- Select this solver round controls that are fit for a matrixTerm
    static dictionary wrap(const dictionary& inner);

    solverPerformance solve(
        scalarField& psi,
        const scalarField& source,
        direction cmpt) const override;
};

} // namespace Foam::bfecc
