// SPDX-License-Identifier: GPL-3.0-or-later
// Reads and checks the block adaptiveRefinement.

#pragma once

#include "boundBox.H"
#include "fvMesh.H"
#include <optional>
#include <vector>

namespace Foam::bfecc
{

struct refinementSettings
{
    //- A cell's place in its root must fit a byte
    static constexpr int mostLevels = 8;

    int maxLevel;

    //- In time steps
    label interval;

    scalar maxCells = GREAT;
    bool followsSurface = true;

    //- The change of velocity that rotation may make across a cell, over the range of velocities; 0 for any
    scalar vorticity = 0.015;

    //- The same for the gradients of fields
    std::vector<std::pair<word, scalar>> gradients;

    struct range
    {
        word field;
        scalar low, high;
    };
    std::vector<range> ranges;

    std::vector<std::pair<boundBox, int>> boxes;

    //- Collective. Nothing if constant/dynamicMeshDict has no such block.
    static std::optional<refinementSettings> of(const fvMesh& mesh);
};

//- Collective. A block of constant/dynamicMeshDict, whose errors name that file.
std::optional<dictionary> meshBlock(const fvMesh& mesh, const word& name);

} // namespace Foam::bfecc
