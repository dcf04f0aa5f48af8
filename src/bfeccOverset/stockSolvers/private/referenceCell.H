// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the pressure's reference valid while the cells change.

#pragma once

#include "fvMesh.H"

namespace Foam::bfecc
{

//- A solver finds that cell's number once, and it could come to lie past the last cell. So before the solver reads fvSolution, make it the first.
inline void takeFirstCellAsReference(const fvMesh& mesh)
{
    for (entry& block : const_cast<dictionary&>(mesh.solutionDict()))
    {
        for (const word& key : block.isDict() ? block.dict().toc() : wordList())
        {
            const bool isPoint = key.ends_with("RefPoint");
            if (isPoint
                || (key.ends_with("RefCell")
                    && block.dict().get<label>(key) != 0))
            {
                Info << "bfeccOverset: as the cells may change, the first cell "
                        "stands in for "
                     << key
                     << " of fvSolution. That shifts only a closed domain's "
                        "level of pressure."
                     << endl;
                block.dict().remove(key);
                block.dict().set(
                    word(key.substr(0, key.rfind("Ref")) + "RefCell"),
                    label(0));
            }
        }
    }
}

} // namespace Foam::bfecc
