// SPDX-License-Identifier: GPL-3.0-or-later
// What the user can choose about a grid study.

#ifndef studySettings_H
#define studySettings_H

#include "noteList.H"
#include "wordTools.H"

#include <filesystem>

namespace gridStudy
{

namespace fs = std::filesystem;
using convergence::inputError;
using convergence::nameList;
using convergence::noteList;
using convergence::text;

//- The environment variable that tells the case's scripts a grid's scale
constexpr const char* scaleVariable = "GRID_SCALE";

struct studySettings
{
    fs::path original;

    //- Empty for a folder named after the case
    fs::path output;

    //- Rising factors on the cells in each direction, and on the time steps
    std::vector<double> scales;

    bool scalesSpace = true;
    bool scalesTime = true;

    //- Below the original. Empty if there is only one.
    fs::path solverCase;

    //- A shell command in place of Allrun
    std::string command;

    //- Mesh dictionaries to leave as they are, below the original
    nameList kept;

    bool prepareOnly = false;

    //- Whether a finished grid of a case that has changed may be replaced
    bool overwrite = false;

    //- For convergenceOrder
    nameList reportOptions;
};

} // namespace gridStudy

#endif
