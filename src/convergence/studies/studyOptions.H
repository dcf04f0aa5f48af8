// SPDX-License-Identifier: GPL-3.0-or-later
// What the user can choose about a comparison of three cases.

#ifndef studyOptions_H
#define studyOptions_H

#include "cellGrid.H"
#include "differenceNorm.H"
#include "observedOrder.H"
#include "timeWindow.H"

#include <optional>
#include <string>

namespace convergence
{

struct studyOptions
{
    //- Empty for every cell field that the cases share
    std::vector<std::string> fields;

    //- Fields that are only defined up to a constant
    std::vector<std::string> removeMean;

    std::vector<std::string> cellZones;
    std::vector<alignedBox> excludedBoxes;
    normType norm = normType::L2;

    //- In place of those of the meshes
    std::optional<refinementRatios> ratios;

    //- Empty for every common time but 0
    std::vector<timeWindow> times;
    bool withZero = false;
    bool latestTime = false;

    //- Compare each case's own last time, as steady runs need
    bool latestOfEach = false;

    //- The times that averages cover
    std::optional<timeWindow> window;
};

} // namespace convergence

#endif
