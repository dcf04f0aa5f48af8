// SPDX-License-Identifier: GPL-3.0-or-later
// Evens out what OpenFOAM's releases do differently at run time.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- With localConsistency, field algebra interpolates the acceptors again but
//  tells no other rank, and the decomposition changes the answer.
void keepAlgebraLocal(const polyMesh& mesh);

//- In v1912 the overset condition leaves a motion solver's field free. In later
//  releases it is coupled to nothing, and so holds the mesh's edge still.
void freeMotionAtFringe(const fvMesh& mesh, const wordList& motionFields);

//- v2412 writes no state for a motion solver outside the block 'solvers', and a
//  restart then puts a free body back where it began
void writeMotionStates(const fvMesh& mesh);

//- Collective. At a restart v2412 reads the mesh's flux, and wipes it if it has
//  yet to work out the geometry. backward needs it as the old level.
void readMeshFluxAgain(const fvMesh& mesh);

//- Call before a step, with the time index of one of CrankNicolson's fields.
//  The last patches of v1912 never advance it, and so update the field at each
//  use. The scheme is then wrong on any mesh, which this says once.
void checkCrankNicolson(const Time& runTime, label fieldTimeIndex);

//- Collective. Warns of each miscompiled operation, the transposition too.
void checkTranspose(const fvMesh& mesh);

//- Call before a stock method runs. Some count five types of cell in a list of
//  three. With 32-bit labels the list's padding takes the rest; with 64-bit
//  ones the heap is spoilt, which this says once.
void checkTypeCount(const word& stockMethod);

//- Collective. In a closed domain v1912 balances the flux through the overset
//  patches, and stops if it all flows in, as the noise in still water can. Call
//  it for H(U) on such a patch: no calculated cell reads those values.
void dropPureInflow(const fvPatch& patch, vectorField& values);

//- After a solve, v1912 leaves the acceptors' rows on the diagonal, and solvers
//  divide by it. Later releases restore it. Do the same for rows that were
//  kept beside the matrix, given their diagonal before the solve.
void leaveDiagonalAsStock(
    scalarField& diagonal,
    const labelUList& acceptors,
    const scalarField& before,
    const scalarField& rowScales);

} // namespace Foam::bfecc
