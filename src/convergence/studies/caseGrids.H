// SPDX-License-Identifier: GPL-3.0-or-later
// The spacings of three or more cases, from their meshes or from the options.

#ifndef caseGrids_H
#define caseGrids_H

#include "gridFamily.H"
#include "quantityTable.H"
#include "studyOptions.H"

namespace convergence
{

using pathList = std::vector<std::filesystem::path>;

//- Whether the folder holds more than postProcessing
bool hasMesh(const std::filesystem::path& folder, const std::string& region);

//- The grids, without values. The cases run from coarse to fine.
quantityTable gridsOf(
    const std::vector<finishedCase*>& cases, const studyOptions& options);

//- As gridsOf, from the options' ratios or cell counts
quantityTable gridsWithoutMeshes(
    const pathList& cases, const studyOptions& options);

} // namespace convergence

#endif
