// SPDX-License-Identifier: GPL-3.0-or-later
// Rows that are laid out along grid lines, and so follow a curved mesh.

#pragma once

#include "dualCell.H"

namespace Foam::bfecc
{

//- Replaces a row by weights that depend on the cell's local coordinates
//  alone. False if it lacks a donor.
using latticeRule = bool (*)(const dualCell&, weightRow&);

//- BFECC on multilinear weights, less its fourth-order cross terms: 12 donors
//  for 16 in 2-D, and 32 for 64 in 3-D. It turns one-sided where donors end.
bool compactBfecc(const dualCell& cell, weightRow& row);

//- Whether the cells are thin, and their grid lines more curved than they are
//  irregular, as in the layers on a curved wall
bool bendsAcrossThinCells(const dualCell& cell);

//- Apply a rule at the local coordinates that it maps to the target itself, to
//  within tolerance cell widths. The rule then keeps its order on any smooth
//  mesh, however stretched or curved. The cell must have found the target.
bool followGridLines(
    latticeRule rule,
    dualCell& cell,
    const target& t,
    scalar tolerance,
    weightRow& row);

} // namespace Foam::bfecc
