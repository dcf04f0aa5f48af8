// SPDX-License-Identifier: GPL-3.0-or-later
// Norms of the difference between two sampled fields.

#include "differenceNorm.H"

#include <algorithm>
#include <cmath>

const char* convergence::normName(normType norm)
{
    return norm == normType::L1 ? "L1" : norm == normType::L2 ? "L2" : "max";
}

double convergence::weightedMean(
    const std::vector<double>& values,
    const std::vector<double>& weights,
    const std::vector<int>& points)
{
    // Summing about one of the values keeps a large constant from costing
    // digits
    const double base = values[points.front()];
    double sum = 0;
    double totalWeight = 0;
    for (const int point : points)
    {
        sum += weights[point] * (values[point] - base);
        totalWeight += weights[point];
    }
    return base + sum / totalWeight;
}

double convergence::differenceNorm(
    normType norm,
    const std::vector<double>& a,
    const std::vector<double>& b,
    const std::vector<double>& weights,
    const std::vector<int>& points)
{
    double largest = 0;
    for (const int point : points)
    {
        largest = std::max(largest, std::abs(a[point] - b[point]));
    }
    if (norm == normType::max || largest == 0)
    {
        return largest;
    }

    double sum = 0;
    double totalWeight = 0;
    for (const int point : points)
    {
        const double size = std::abs(a[point] - b[point]) / largest;
        sum += weights[point] * (norm == normType::L1 ? size : size * size);
        totalWeight += weights[point];
    }
    const double mean = sum / totalWeight;
    return largest * (norm == normType::L1 ? mean : std::sqrt(mean));
}
