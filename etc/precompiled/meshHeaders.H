// SPDX-License-Identifier: GPL-3.0-or-later
// Precompiled for sources that use a mesh and its fields.

#include "standardHeaders.H"

#include "Time.H"
#include "volFields.H"
#include "surfaceFields.H"
#include "syncTools.H"
