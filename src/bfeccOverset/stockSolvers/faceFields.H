// SPDX-License-Identifier: GPL-3.0-or-later
// The face fields that solvers carry from step to step, and their cell fields.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- The volume that a face of a moving mesh sweeps in unit time
scalar meshFlux(const fvMesh& mesh, label facei);

//- Those that this run has so far
wordList carriedFaceFields(const fvMesh& mesh);

//- Have such a field keep its present values as an old level, if it has none
void keepOldLevel(const fvMesh& mesh, const word& name);

//- Collective. On these faces, in rising order, make every time level of such a
//  field agree with the cells. ddtCorr then finds nothing to correct there.
void matchFacesToCells(
    const fvMesh& mesh, const word& name, const labelUList& faces);

//- Collective. The same for the old levels alone.
void matchPastToCells(
    const fvMesh& mesh, const word& name, const labelUList& faces);

} // namespace Foam::bfecc
