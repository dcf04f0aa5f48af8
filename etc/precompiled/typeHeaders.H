// SPDX-License-Identifier: GPL-3.0-or-later
// Precompiled for sources that use OpenFOAM's types, but no mesh.

#include "standardHeaders.H"

#include "point.H"
#include "tensor.H"
#include "wordList.H"
#include "runTimeSelectionTables.H"
