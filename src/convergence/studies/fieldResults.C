// SPDX-License-Identifier: GPL-3.0-or-later
// The orders of fields by time and region, and their averages.

#include "fieldResults.H"

const char* convergence::statusName(orderStatus status)
{
    constexpr std::array names{
        "measured",
        "identical",
        "roundOff",
        "empty",
        "negligible",
        "onPatches"};
    return names.at(static_cast<std::size_t>(status));
}

void convergence::averageOrder::add(orderStatus addedStatus, double addedOrder)
{
    if (addedStatus == orderStatus::measured)
    {
        status = addedStatus;
        order += (addedOrder - order) / ++count;
    }
    else if (
        status == orderStatus::empty
        || (status != orderStatus::measured
            && addedStatus == orderStatus::roundOff))
    {
        status = addedStatus;
    }
}

std::vector<std::vector<convergence::averageOrder>>
convergence::fieldResults::averages(
    const std::optional<timeWindow>& window) const
{
    const auto indexOf = [](const auto& names, const std::string& name)
    { return std::find(names.begin(), names.end(), name) - names.begin(); };

    std::vector<std::vector<averageOrder>> result(
        regions.size(), std::vector<averageOrder>(components.size()));
    for (const orderRow& row : orders)
    {
        if (!window || window->contains(row.time.value))
        {
            result[indexOf(regions, row.region)][indexOf(components, row.field)]
                .add(row.status, row.order);
        }
    }

    for (std::vector<averageOrder>& region : result)
    {
        averageOrder mean;
        for (const averageOrder& component : region)
        {
            mean.add(component.status, component.order);
        }
        region.push_back(mean);
    }
    return result;
}
