// SPDX-License-Identifier: GPL-3.0-or-later
// How much of a value is lost by writing it as text.

#include "roundOff.H"

#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace
{

bool survivesPrinting(double value, int digits)
{
    // GCC 8 cannot see that the digits are few, and asks for room for them all
    char printed[320];
    std::snprintf(printed, sizeof printed, "%.*g", digits, value);

    // OpenFOAM parses through long double, which can move the last bit
    return std::abs(std::strtod(printed, nullptr) - value)
           <= 4e-16 * std::abs(value);
}

} // namespace

int convergence::writtenDigits(const std::vector<double>& values)
{
    constexpr std::size_t probes = 500;
    const std::size_t stride = values.size() / probes + 1;
    int digits = 6;
    for (std::size_t i = 0; i < values.size(); i += stride)
    {
        while (digits < fullDigits && !survivesPrinting(values[i], digits))
        {
            ++digits;
        }
    }
    return digits;
}

double convergence::roundOffOf(double value, int digits)
{
    if (value == 0)
    {
        return 0;
    }
    return 5 * std::pow(10.0, std::floor(std::log10(std::abs(value))) - digits);
}
