// SPDX-License-Identifier: GPL-3.0-or-later
// The cylinder in a channel, against Schäfer and Turek's case 2D-1.

#include "flowCase.H"

#include <gtest/gtest.h>

#include <cmath>

TEST(cylinder, approachesTheBenchmark)
{
    const double drag = 5.579535, difference = 0.117520;
    const flowCase coarse(
        "cylinderCase", "20 bfecc 'finalTime 5' 'stepCount 50'");
    const flowCase fine(
        "cylinderCase", "36 bfecc 'finalTime 5' 'stepCount 90'");
    coarse.solve();
    fine.solve();

    // The wall's pressure is its cell's, which is a first-order error
    const double ratio = 36.0 / 20;
    const auto pressureError = [&](const flowCase& cylinder)
    {
        const std::string value = cylinder.mustShell("pressureDifference case");
        return std::abs(std::stod(value) / difference - 1);
    };
    EXPECT_LT(pressureError(fine), 0.02);
    EXPECT_LT(pressureError(fine), pressureError(coarse) / ratio);

    if (fine.run("test -f \"$FOAM_LIBBIN/libforces.so\"").status != 0)
    {
        GTEST_SKIP() << "The drag needs OpenFOAM's library of forces.";
    }
    const auto dragError = [&](const flowCase& cylinder)
    {
        const numbers last =
            numbersIn(cylinder.mustShell("coefficientHistory case | tail -1"));
        return std::abs(last.at(1) / drag - 1);
    };
    EXPECT_LT(dragError(fine), 0.01);
    EXPECT_LT(dragError(fine), dragError(coarse) / std::pow(ratio, 1.5));
}
