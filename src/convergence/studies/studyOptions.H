// SPDX-License-Identifier: GPL-3.0-or-later
// What the user can choose about a comparison of cases.

#ifndef studyOptions_H
#define studyOptions_H

#include "cellGrid.H"
#include "differenceNorm.H"
#include "limitedIndex.H"
#include "timeWindow.H"

#include <optional>
#include <string>

namespace convergence
{

//- The last iterations of a run
struct runEnd
{
    double length;

    //- Whether the length is a share of the run, or a number of iterations
    bool relative = false;

    //- The time after which they lie, in a run that ends at this one
    double startIn(double end) const
    {
        return end - (relative ? length * end : length);
    }
};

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

    //- In place of the last value of each run
    std::optional<runEnd> meanOfLast{};

    //- If ratios are given: one for each step, from the coarsest case on
    std::vector<double> everyRatio{};

    //- In place of the meshes: the cell count of each case, and its directions
    std::vector<double> cells{};
    std::optional<int> dimension{};

    //- Of function objects. Empty for all.
    std::vector<std::string> quantities{};

    orderLimits limits{};
};

} // namespace convergence

#endif
