// SPDX-License-Identifier: GPL-3.0-or-later
// The comparison of one field between the grids at one time.

#include "fieldComparison.H"

#include "sampledComponent.H"

#include <cmath>
#include <numeric>

namespace
{

using namespace convergence;

//- One constant per grid, for all its zones, so that jumps between them count
void removeMeans(
    sampledComponent& component,
    const std::vector<double>& volumes,
    const std::vector<int>& points)
{
    for (std::vector<double>& values : component.values)
    {
        const double mean = weightedMean(values, volumes, points);
        for (double& value : values)
        {
            value -= mean;
        }
    }
}

//- The differences between grids over some of the points
class differences
{
    const sampledComponent& component_;
    const std::vector<double>& volumes_;
    const std::vector<int>& points_;

public:
    differences(
        const sampledComponent& component,
        const std::vector<double>& volumes,
        const std::vector<int>& points)
        : component_(component),
          volumes_(volumes),
          points_(points)
    {
    }

    double between(int a, int b, normType norm) const
    {
        return differenceNorm(
            norm,
            component_.values[a],
            component_.values[b],
            volumes_,
            points_);
    }

    bool aboveNoise(int a, int b) const
    {
        const std::vector<double> zero(volumes_.size(), 0);
        return between(a, b, normType::L2) > differenceNorm(
                   normType::L2, component_.noise, zero, volumes_, points_);
    }
};

orderRow orderIn(
    const pointRegion& region,
    const sampledComponent& component,
    const std::vector<double>& volumes,
    normType norm)
{
    orderRow row;
    row.region = region.name;
    row.field = component.name;
    row.points = region.points.size();
    if (region.points.empty())
    {
        return row;
    }

    const differences gaps(component, volumes, region.points);
    row.ratios = region.ratios;
    row.coarseDifference = gaps.between(0, 1, norm);
    row.fineDifference = gaps.between(1, 2, norm);
    const int realGaps = gaps.aboveNoise(0, 1) + gaps.aboveNoise(1, 2);
    if (realGaps > 0 && component.negligible)
    {
        row.status = orderStatus::negligible;
    }
    else if (realGaps == 2)
    {
        row.status = orderStatus::measured;
        row.order =
            observedOrder(row.coarseDifference, row.fineDifference, row.ratios);
    }
    else
    {
        row.status = realGaps ? orderStatus::roundOff : orderStatus::identical;
    }
    return row;
}

referenceRow errorsIn(
    const pointRegion& region,
    const sampledComponent& component,
    const std::vector<double>& volumes,
    normType norm)
{
    constexpr int reference = commonPoints::reference;
    const differences gaps(component, volumes, region.referencePoints);
    referenceRow row;
    row.region = region.name;
    row.field = component.name;
    row.points = region.referencePoints.size();
    for (int grid = 0; grid < 3; ++grid)
    {
        row.errors[grid] = gaps.between(grid, reference, norm);
        if (gaps.aboveNoise(grid, reference))
        {
            row.status = orderStatus::roundOff;
        }
    }
    if (gaps.aboveNoise(1, reference) && gaps.aboveNoise(2, reference))
    {
        row.status = orderStatus::measured;
        row.order = std::log(row.errors[1] / row.errors[2])
                    / std::log(region.ratios.fine);
    }
    return row;
}

bool alreadyCompared(
    const std::string& name,
    const timeFolder& time,
    const fieldResults& results)
{
    for (auto row = results.orders.rbegin();
         row != results.orders.rend() && row->time.name == time.name;
         ++row)
    {
        if (row->field == name)
        {
            return true;
        }
    }
    return false;
}

void noteMissingOrder(
    const orderRow& row, const sampledComponent& component, noteList& notes)
{
    if (row.status == orderStatus::negligible)
    {
        notes.add(
            component.name,
            " is negligible, at under 1e-5 of its field's largest component."
            " It has no order there, and is left out of the mean.");
    }
    else if (
        component.digits < fullDigits && row.status != orderStatus::measured
        && std::max(row.coarseDifference, row.fineDifference)
               > 1e-3 * component.noise.front())
    {
        notes.add(
            component.name,
            ": some differences between the grids are lost in"
            " the ",
            component.digits,
            " digits that were written. Raise"
            " writePrecision, or use writeFormat binary.");
    }
}

void comparePatch(
    const patchSamples& patch,
    const timeFolder& time,
    const commonPoints& points,
    normType norm,
    fieldResults& results,
    noteList& notes)
{
    pointRegion region{
        "patch:" + patch.patch, {}, {}, points.regions().front().ratios};
    for (const pointRegion& zone : points.regions())
    {
        if (zone.name == text("zone", patch.zone) && !zone.points.empty())
        {
            region.ratios = zone.ratios;
        }
    }
    region.points.resize(patch.areas.size());
    std::iota(region.points.begin(), region.points.end(), 0);
    for (const sampledComponent& component : componentsOf(patch))
    {
        orderRow row = orderIn(region, component, patch.areas, norm);
        row.time = time;
        noteMissingOrder(row, component, notes);
        results.orders.push_back(std::move(row));
    }
}

} // namespace

void convergence::compareField(
    const std::string& field,
    const timeFolder& time,
    const std::vector<finishedCase*>& cases,
    const commonPoints& points,
    const studyOptions& options,
    fieldResults& results,
    noteList& notes)
{
    const std::vector<double>& volumes = points.volumes();
    const pointRegion& all = points.regions().front();
    const bool freeConstant =
        std::count(options.removeMean.begin(), options.removeMean.end(), field);

    std::vector<sampledComponent> components =
        sampleField(field, cases, points);
    std::vector<patchSamples> patches;
    if (std::all_of(
            components.begin(),
            components.end(),
            [](const sampledComponent& one) { return one.largest == 0; }))
    {
        patches = samplePatches(
            field, {cases[0], cases[1], cases[2]}, options, notes);
    }

    for (sampledComponent& component : components)
    {
        if (alreadyCompared(component.name, time, results))
        {
            notes.add(
                component.name,
                " is both a field and a component of one. Only the"
                " first of them is reported.");
            continue;
        }
        if (freeConstant)
        {
            removeMeans(component, volumes, all.points);
        }
        for (const pointRegion& region : points.regions())
        {
            orderRow row = orderIn(region, component, volumes, options.norm);
            row.time = time;
            row.status = patches.empty() ? row.status : orderStatus::onPatches;
            noteMissingOrder(row, component, notes);
            results.orders.push_back(std::move(row));
        }

        if (cases.size() <= commonPoints::reference || !patches.empty())
        {
            continue;
        }
        if (freeConstant)
        {
            removeMeans(component, volumes, all.referencePoints);
        }
        for (const pointRegion& region : points.regions())
        {
            if (!region.referencePoints.empty())
            {
                results.referenceErrors.push_back(
                    errorsIn(region, component, volumes, options.norm));
                results.referenceErrors.back().time = time;
            }
        }
    }

    for (const patchSamples& patch : patches)
    {
        comparePatch(patch, time, points, options.norm, results, notes);
        notes.add(
            field,
            " is 0 in the cells, so the grids are compared by its patch values",
            cases.size() > commonPoints::reference ? ". The reference is not."
                                                   : ".");
    }
}
