// SPDX-License-Identifier: GPL-3.0-or-later
// What the command line, and any grid study, ask of makeOversetMesh.

#pragma once

#include "noteList.H"
#include "wordTools.H"

#include <filesystem>
#include <cmath>
#include <optional>

namespace meshMaker
{

namespace fs = std::filesystem;
using convergence::inputError;
using convergence::nameList;
using convergence::noteList;
using convergence::text;

//- Its extension in lower case, before any .gz
inline std::string kindOf(const fs::path& file)
{
    return convergence::lowerCase(
        (file.extension() == ".gz" ? file.stem() : file).extension().string());
}

struct meshRequest
{
    using numbers = std::vector<double>;

    fs::path root, file;

    //- Of the folder, the wall and the cell zone
    std::string name;

    //- It gives the same mesh again, in the case
    std::string command;

    double cellSize = 0, growth = 1.2, scale = 1, maxCells = 5e6;
    std::optional<double> firstHeight, yPlus, reynolds, cornerAngle;
    std::optional<double> backgroundCell, freeSurface;

    //- Empty if not given. Their lengths depend on the background.
    numbers rotate, origin, translate, wake, waves;

    //- How often snappyHexMesh may halve its cells towards the wall
    int wallLevel = 1;

    bool levelBlocks = false, overwrite = false, draws = true;

    //- The meshes are laid out for a study's coarsest grid, whose cells are the
    //  request's over this scale. This grid has 'refinement' times as many.
    double coarsestScale = 1, refinement = 1;

    //- Empty unless that grid is another case
    fs::path coarsestCase;

    meshRequest(int argc, char** argv);

    bool isSurface() const;

    std::string outerPatch() const { return name + "_outer"; }

    //- As asked for, of a body of this length; nothing for the default
    std::optional<double> wantedHeight(double bodyLength) const;
};

} // namespace meshMaker
