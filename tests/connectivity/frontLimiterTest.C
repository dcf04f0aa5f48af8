// SPDX-License-Identifier: GPL-3.0-or-later
// Bounded fields stay bounded at fronts, and third order where smooth.

#include <gtest/gtest.h>

#include "planarCase.H"

#include <random>

using namespace Foam;

namespace
{

planarLayout twoBlocks(int cells, const std::string& keys = "")
{
    // The offset is the same part of a cell on every grid
    const double offset = 0.3 / cells;
    return {
        cells,
        {{{0.5 + offset, 0.5 + offset, 0}, {0.25, 0.25, 0}, Zero, cells / 2}},
        "'overlapWidth 0.125' " + keys};
}

//- The least and greatest value after OpenFOAM has interpolated a front
std::pair<double, double> acrossFront(
    const planarCase& c,
    const word& name,
    double low,
    double high,
    double angle,
    double width)
{
    const vector normal(std::cos(angle), std::sin(angle), 0);
    autoPtr<volScalarField> field = c.field(
        name,
        [&](const point& p)
        {
            const double distance = normal & (p - point(0.52, 0.47, 0));
            return low + (high - low) * (1 + std::tanh(distance / width)) / 2;
        });
    field->correctBoundaryConditions();
    return {min(field->primitiveField()), max(field->primitiveField())};
}

TEST(frontLimiterTest, frontsStayWithinTheirBounds)
{
    planarCase c(twoBlocks(32));
    std::mt19937 random(3);
    std::uniform_real_distribution<double> angle(0, 6.28), logWidth(-9, -2.5);
    const std::vector<std::tuple<word, double, double>> fields{
        {"alpha.water", 0, 1},
        {"rho", 1, 1000},
        {"rho", 1000, 1025},
        {"k", 1e-8, 2},
        {"epsilon", 1e-3, 1e4},
        {"omega", 1, 1e6},
        {"nut", 0, 1e-3}};
    for (const auto& [name, low, high] : fields)
    {
        for (int trial = 0; trial < 20; ++trial)
        {
            c.step();
            const double direction = angle(random);
            const auto [least, most] = acrossFront(
                c, name, low, high, direction, std::exp(logWidth(random)));
            EXPECT_GE(least, low - 1e-12 * high) << name;
            EXPECT_LE(most, high + 1e-12 * high) << name;
        }
    }
}

TEST(frontLimiterTest, onlyTheListedFieldsAreWatched)
{
    planarCase c(twoBlocks(32, "'boundedFields (T)'"));
    EXPECT_LT(acrossFront(c, "k", 0, 1, 0.4, 1e-4).first, -0.03);
    EXPECT_GE(acrossFront(c, "T", 0, 1, 0.4, 1e-4).first, 0);

    // The limits lapse with the time step
    c.step();
    EXPECT_LT(acrossFront(c, "k", 0, 1, 0.4, 1e-4).first, -0.03);
}

TEST(frontLimiterTest, smoothFieldsKeepThirdOrderAtTheirExtrema)
{
    for (const auto& [name, mean] :
         {std::pair{"k", 0.6}, {"rho", 0.6}, {"alpha.water", 0.5}})
    {
        // Its crests and troughs cross both fringes, and touch alpha's bounds
        const auto wave = [mean = mean](const point& p)
        { return mean + 0.5 * std::sin(7 * p.x() + 4 * p.y()); };

        std::vector<double> errors;
        for (const int cells : {64, 128})
        {
            const planarCase c(twoBlocks(cells));
            autoPtr<volScalarField> field = c.field(name, wave);
            field->correctBoundaryConditions();
            errors.push_back(0);
            for (const label celli : c.stencil().interpolationCells())
            {
                errors.back() =
                    max(errors.back(),
                        mag((*field)[celli] - wave(c.centre(celli))));
            }
        }
        EXPECT_GT(std::log2(errors[0] / errors[1]), 2.8) << name;
    }
}

} // namespace
