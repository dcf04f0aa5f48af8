// SPDX-License-Identifier: GPL-3.0-or-later
// What the command line asks of setFreeBody.

#pragma once

#include "caseChanges.H"
#include "vector.H"

namespace oversetSetUp
{

using Foam::scalar;
using Foam::vector;

struct bodyRequest
{
    fs::path root;
    std::string name;

    //- It does the same again, in the case
    std::string command;

    std::optional<scalar> mass, density, fluidDensity, freeSurface;
    std::optional<vector> centre, gyration;

    //- 1 for each axis that is named
    std::optional<vector> along, about;

    bool isAfloat = false, isDryRun = false;

    bodyRequest(int argc, char** argv);
};

} // namespace oversetSetUp
