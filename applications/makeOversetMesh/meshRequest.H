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

    fs::path root;

    //- One for each part, and the first of them
    std::vector<fs::path> files;
    fs::path file;

    //- Of the folder, the wall and the cell zone
    std::string name;

    //- Of a part: its place among the files, and its case in the folder
    std::size_t partIndex = 0;
    std::string nearCase = "near";

    //- It gives the same mesh again, in the case
    std::string command;

    double cellSize = 0, growth = 1.2, scale = 1, maxCells = 5e6;
    std::optional<double> firstHeight, yPlus, reynolds, cornerAngle;
    std::optional<double> backgroundCell, freeSurface;

    //- Empty if not given. Their lengths depend on the background.
    numbers rotate, origin, translate, wake, waves, axis, centre;

    //- How often snappyHexMesh may halve its cells towards the wall
    int wallLevel = 1;

    //- And how often more at bends and edges
    int edgeLevel = 1;

    //- Of each part, round the axis
    int copies = 1;

    //- For snappyHexMesh; 0 leaves the choice to the mesh's size
    int cores = 0;

    bool keepsRegions = false;

    //- Whether the background refines itself, and how often it must halve its cells
    bool isAdaptive = false;
    std::optional<int> refinedLevels;

    bool levelBlocks = false, overwrite = false, draws = true;

    //- The meshes are laid out for a study's coarsest grid, whose cells are the
    //  request's over this scale. This grid has 'refinement' times as many.
    double coarsestScale = 1, refinement = 1;

    //- Empty unless that grid is another case
    fs::path coarsestCase;

    meshRequest(int argc, char** argv);

    bool isSurface() const;
    bool isCad() const;
    bool isWing() const { return kindOf(file) == ".sections"; }
    bool isAssembly() const { return files.size() > 1 || copies > 1; }

    //- What is asked of one file, or of a copy of it
    meshRequest forPart(std::size_t index, int copy = 0) const;

    //- Where the folder is made, so that a failure leaves the case as it was
    fs::path unfinished;
    fs::path scratch() const { return unfinished / nearCase; }

    std::string outerPatch() const { return name + "_outer"; }

    //- Whether it passes into a body that was meshed before, and lies over that one's meshes
    bool isGuest = false;

    //- The patch groups of a near mesh's outside, or of the blocks'
    nameList rimGroups(bool ofBlocks = false) const;

    //- As asked for, of a body of this length; nothing for the default
    std::optional<double> wantedHeight(double bodyLength) const;
};

} // namespace meshMaker
