// SPDX-License-Identifier: GPL-3.0-or-later
// The name of the program that has loaded the library.

#pragma once

#include "OSspecific.H"

#include <cerrno>

namespace Foam::bfecc
{

//- FOAM_EXECUTABLE is only the last resort: a solver inherits it from any
//  OpenFOAM program that has started it, such as gridStudy
inline word programName()
{
#ifdef __GLIBC__
    return program_invocation_short_name;
#else
    return getEnv("FOAM_EXECUTABLE");
#endif
}

} // namespace Foam::bfecc
