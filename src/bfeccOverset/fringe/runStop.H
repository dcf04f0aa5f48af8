// SPDX-License-Identifier: GPL-3.0-or-later
// Stops a run, after writing what the user needs to see why.

#pragma once

#include "fvMesh.H"

#include <string>

namespace Foam::bfecc
{

struct runFault
{
    //- The cause and the cure; empty if all is well
    std::string message;

    //- False where the mesh alone shows what is wrong
    bool showsInCells = true;
};

//- Collective. In a run it writes the present time. At the start it only adds
//  the cell types to the fields that are there.
void stopRun(
    const fvMesh& mesh, const labelUList& cellTypes, const runFault& fault);

//- Collective. Whether stopRun wrote the time that the run started from.
bool startsFromAStop(const fvMesh& mesh);

//- Collective. Such a time pairs one step's mesh with the last one's fields.
void refuseToGoOnFromAStop(const fvMesh& mesh);

} // namespace Foam::bfecc
