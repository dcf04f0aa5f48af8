// SPDX-License-Identifier: GPL-3.0-or-later
// What makeOversetMesh, setOversetZones, setFreeBody and gridStudy tell each
// other.

#pragma once

namespace gridStudy
{

//- In a folder that makeOversetMesh has made: the command that did
constexpr const char* commandRecord = "madeBy";

//- A folder of the case, with the command of setFreeBody for each body
constexpr const char* freedRecords = "system/freedBy";

//- In a study's copy of a case: its scale, and the coarsest grid's
constexpr const char* scaleRecord = "system/gridScale";

//- The patch groups of the outsides of its meshes: all, and the blocks'
constexpr const char* madeGroup = "madeOutsides";
constexpr const char* blockGroup = "travellingBlocks";

//- Those of an assembly's parts, and of meshes that lie over another body's
constexpr const char* partGroup = "assembledParts";
constexpr const char* guestGroup = "guestMeshes";

//- And of one that needs adaptiveRefinement. The number of levels follows.
constexpr const char* refinedGroup = "backgroundHalved";

} // namespace gridStudy
