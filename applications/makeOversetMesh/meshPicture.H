// SPDX-License-Identifier: GPL-3.0-or-later
// Draws a section through the background and a body's meshes, with their holes.

#pragma once

#include "bodyShape.H"

namespace meshMaker
{

//- As meshes.png in the folder. False if gnuplot is missing, or fails.
bool drawMeshes(
    const meshRequest& request,
    const background& ground,
    const bodyRoom& body,
    const blockPlan& plan,
    const storedMesh& made);

} // namespace meshMaker
