// SPDX-License-Identifier: GPL-3.0-or-later
// What one row of weights, from any method, makes of known fields.

#include "rowMeasure.H"
#include "cellMetric.H"
#include "mathematicalConstants.H"

#include <complex>

namespace Foam::bfecc
{

namespace
{

label degreeOf(const std::vector<placedWeight>& row, symmTensor spread)
{
    // In the cells' own metric, lest the error across thin cells look small
    for (const placedWeight& donor : row)
    {
        spread += sqr(donor.offset) / scalar(row.size());
    }
    const cellMetric metric(spread);

    vector first = Zero;
    symmTensor second = Zero;
    for (const auto& [offset, weight] : row)
    {
        first += weight * metric(offset);
        second += weight * sqr(metric(offset));
    }
    constexpr scalar tolerance = 1e-6;
    return mag(first) > tolerance ? 0 : mag(second) > tolerance ? 1 : 2;
}

scalar waveErrorOf(
    const std::vector<placedWeight>& row,
    const vector& resolved,
    scalar wavelength)
{
    // The upper half of the 27 steps to a cube's neighbours
    scalar sum = 0;
    label nWaves = 0;
    for (label i = 14; i < 27; ++i)
    {
        const Vector<label> digits(i / 9, i / 3 % 3, i % 3);
        const vector way(digits.x() - 1, digits.y() - 1, digits.z() - 1);
        if (cmptMultiply(way, resolved) != way)
        {
            continue;
        }
        const vector k =
            constant::mathematical::twoPi / wavelength * normalised(way);
        std::complex<scalar> error = -1;
        for (const auto& [offset, weight] : row)
        {
            error += weight * std::polar(scalar(1), k & offset);
        }
        sum += std::norm(error);
        ++nWaves;
    }
    return sqrt(sum / nWaves);
}

} // namespace

rowMeasure::rowMeasure(
    const std::vector<placedWeight>& row,
    const symmTensor& cellSpread,
    const vector& resolved,
    scalar wavelength)
    : degree(degreeOf(row, cellSpread)),
      waveError(waveErrorOf(row, resolved, wavelength))
{
    vector first = Zero;
    symmTensor second = Zero;
    for (const auto& [offset, weight] : row)
    {
        weightSum += mag(weight);
        first += weight * offset / wavelength;
        second += weight * sqr(offset / wavelength);
    }
    linearError = mag(first);
    quadraticError = mag(second);
}

} // namespace Foam::bfecc
