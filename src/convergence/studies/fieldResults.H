// SPDX-License-Identifier: GPL-3.0-or-later
// The orders of fields by time and region, and their averages.

#ifndef fieldResults_H
#define fieldResults_H

#include "gridFamily.H"
#include "studyOptions.H"

namespace convergence
{

enum class orderStatus
{
    measured,

    //- The same on all three grids
    identical,

    //- Two of the grids differ by no more than round-off
    roundOff,

    //- The region has no point
    empty,

    //- A component that is dust beside the largest of its field
    negligible,

    //- The field is 0 in the cells, and has rows for its patches
    onPatches
};

const char* statusName(orderStatus status);

struct orderRow
{
    timeFolder time;
    std::string region;
    std::string field;
    orderStatus status = orderStatus::empty;
    double order = 0;
    double coarseDifference = 0;
    double fineDifference = 0;
    refinementRatios ratios{};
    std::size_t points = 0;
};

struct referenceRow
{
    timeFolder time;
    std::string region;
    std::string field;

    //- Coarse, medium and fine
    std::array<double, 3> errors{};

    //- The order is from the medium and fine errors
    orderStatus status = orderStatus::identical;
    std::optional<double> order;

    std::size_t points = 0;
};

struct averageOrder
{
    orderStatus status = orderStatus::empty;
    double order = 0;

    //- How many orders were averaged
    int count = 0;

    //- Take one more into the average, if it was measured
    void add(orderStatus addedStatus, double addedOrder);
};

struct fieldResults
{
    std::vector<gridDescription> grids;
    int dimension = 0;

    //- In order of first appearance
    std::vector<std::string> regions;
    std::vector<std::string> components;

    std::vector<orderRow> orders;
    std::vector<referenceRow> referenceErrors;

    //- For each region: the time average of each component, then their mean
    std::vector<std::vector<averageOrder>> averages(
        const std::optional<timeWindow>& window) const;
};

} // namespace convergence

#endif
