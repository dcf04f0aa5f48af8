// SPDX-License-Identifier: GPL-3.0-or-later
// Tries the running program's copies of the field operations that compilers
// get wrong.
//
// OpenFOAM's operators promise __restrict__, and then write their result over
// a temporary operand. A compiler that trusts the promise overwrites components
// that it has yet to read.
//
// The operations are templates, so many files hold a copy, and the loader gives
// everybody the first that it finds. To name one here is to compile a sound
// copy, too. So preloading this library mends all but the program's own.

#pragma once

#include "Time.H"
#include "vector.H"

#include <string>
#include <vector>

namespace Foam::bfecc
{

constexpr const char* transpositionName = "the transposition";

struct wrongOperation
{
    std::string name;

    //- The file that holds the copy
    std::string holder;

    bool isInProgram;
};

//- Collective. 'solved' is 1 in the directions that matter, and 0 in others.
std::vector<wrongOperation> wrongOperations(
    const Time& runTime, const vector& solved);

//- The path of the library to preload
std::string soundOperations();

} // namespace Foam::bfecc
