// SPDX-License-Identifier: GPL-3.0-or-later
// Preloaded into a solver, lists its wrong operations and ends it before main.

#include "fieldTrials.H"

#include <cstdlib>
#include <iostream>

namespace
{

[[gnu::constructor]] void listWrongOperations()
{
    // The streams of this file may not be set up yet
    const std::ios_base::Init streams;

    const auto runTime = Foam::Time::New();
    for (const auto& wrong :
         Foam::bfecc::wrongOperations(*runTime, Foam::vector::one))
    {
        std::cout << (wrong.isInProgram ? "program" : "library") << '\t'
                  << wrong.holder << '\t' << wrong.name << '\n';
    }
    std::cout << "tried" << std::endl;
    std::_Exit(0);
}

} // namespace
