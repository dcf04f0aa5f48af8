// SPDX-License-Identifier: GPL-3.0-or-later
// v1912 puts [[deprecated]] where GCC allows it and clang does not.

#pragma once

#if OPENFOAM < 2006 && __has_include("stdFoam.H")
#include "stdFoam.H"

#undef FOAM_DEPRECATED
#undef FOAM_DEPRECATED_FOR
#define FOAM_DEPRECATED(since)
#define FOAM_DEPRECATED_FOR(since, replacement)
#endif
