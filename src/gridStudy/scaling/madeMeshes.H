// SPDX-License-Identifier: GPL-3.0-or-later
// What makeOversetMesh, setOversetZones and gridStudy tell each other.

#pragma once

namespace gridStudy
{

//- In a folder that makeOversetMesh has made: the command that did
constexpr const char* commandRecord = "madeBy";

//- In a study's copy of a case: its scale, and the coarsest grid's
constexpr const char* scaleRecord = "system/gridScale";

//- The patch group of the outsides of the blocks that travel with a body
constexpr const char* blockGroup = "travellingBlocks";

} // namespace gridStudy
