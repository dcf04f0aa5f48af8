// SPDX-License-Identifier: GPL-3.0-or-later
// Has gmsh fill the room between a wall's layers and a rim with triangles.

#pragma once

#include "wallLayers.H"

namespace meshMaker
{

//- Nothing if gmsh fails. Throws if it is missing, or makes other elements.
std::optional<planarMesh> filledMesh(
    const wallLayers& layers,
    const wallCurve& wall,
    const planarSizes& sizes,
    const std::filesystem::path& folder);

} // namespace meshMaker
