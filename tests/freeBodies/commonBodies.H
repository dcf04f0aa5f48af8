// SPDX-License-Identifier: GPL-3.0-or-later
// The meshes and measures that several tests share.

#pragma once

#include "bodyCase.H"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>

//- Whether Allsweep runs the tests, and not Alltest
inline bool isSweep()
{
    return std::getenv("BFECC_SET_UPS") != nullptr;
}

//- For tests that only Allsweep runs
template<class Value>
auto inSweepOnly(const std::vector<Value>& values)
{
    return testing::ValuesIn(isSweep() ? values : std::vector<Value>());
}

//- Of radius 0.1, on a coarse mesh
inline bodyShape smallDisc(
    double x, double y, const std::string& patch = "body")
{
    return {{x, y, 0}, {0.1, 0.1, 0.1}, 0.19, 8, 32, 2.5, false, 0, patch};
}

//- With its floor at y = 0, and cells to suit smallDisc
inline bodyMesh smallTank(
    double halfWidth, double height, const std::string& top = "open")
{
    return bodyMesh(space::plane)
        .addGrid(
            {evenLines(-halfWidth, halfWidth, 0.04),
             evenLines(0, height, 0.04)},
            {"wallSides", "wallSides", "wallFloor", top});
}

//- A body of about size 1 at the origin, far from any boundary
inline bodyMesh inOpenFluid(space kind, const bodyShape& body, double spacing)
{
    const std::vector<double> lines =
        gridLines({-15, -1.6, 1.6, 15}, spacing, 1.5);
    return bodyMesh(kind)
        .addGrid(
            {kind == space::wedge ? gridLines({0, 0, 1.6, 15}, spacing, 1.5)
                                  : lines,
             lines,
             lines},
            {"slip", "slip", "openOutlet", "openOutlet"})
        .addBody(body);
}

//- The largest distance between two runs' centres and angles
inline double largestGap(const bodyHistory& one, const bodyHistory& other)
{
    double largest = one.empty() || one.size() != other.size() ? HUGE_VAL : 0;
    for (std::size_t i = 0; i < std::min(one.size(), other.size()); ++i)
    {
        for (int d = 0; d < 3; ++d)
        {
            largest = std::max(
                {largest,
                 std::abs(one[i].centre[d] - other[i].centre[d]),
                 std::abs(one[i].angle[d] - other[i].angle[d]) / 10});
        }
    }
    return largest;
}

inline int countOf(const commandResult& result, const std::string& words)
{
    int count = 0;
    for (auto at = result.output.find(words); at != std::string::npos;
         at = result.output.find(words, at + 1))
    {
        ++count;
    }
    return count;
}
