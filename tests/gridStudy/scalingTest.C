// SPDX-License-Identifier: GPL-3.0-or-later
// Cell counts, surfaces and write periods are scaled consistently.

#include "blockCounts.H"
#include "surfaceStrip.H"
#include "timeScaling.H"

#include <gtest/gtest.h>

namespace
{

using namespace gridStudy;
using convergence::position;

std::string scaled(const std::string& blocks, double scale)
{
    return convergence::joinedBy(
        scaledBlocks(convergence::partsOf(blocks, " "), scale).tokens, " ");
}

TEST(blockCounts, keepsAFlatMeshFlatButRefinesAThinBlock)
{
    const auto blocks = [](const char* first, const char* second)
    {
        return text(
            "( hex ( 0 1 2 3 4 5 6 7 ) ( ",
            first,
            " ) simpleGrading ( 3 1 1 )",
            " hex ( 1 8 9 2 5 10 11 6 ) rim ( ",
            second,
            " ) simpleGrading ( 1 1 1 ) )");
    };
    EXPECT_EQ(
        scaled(blocks("10 5 1", "1 5 1"), 2), blocks("20 10 1", "2 10 1"));
    EXPECT_EQ(
        scaled(blocks("10 1 1", "3 1 1"), 1.5), blocks("15 1 1", "5 1 1"));
    EXPECT_EQ(scaled(blocks("10 2 4", "1 2 4"), 0.5), blocks("5 2 2", "1 2 2"));
}

TEST(blockCounts, takesWedgesNamedVerticesAndSeparateMeshes)
{
    EXPECT_EQ(
        scaled(
            "hex ( a b c a d e f d ) ( 4 1 6 ) hex ( 0 1 2 3 4 5 6 7 ) ( 2 3 4 "
            ")",
            2),
        "hex ( a b c a d e f d ) ( 8 1 12 ) hex ( 0 1 2 3 4 5 6 7 ) ( 4 6 8 )");
    for (const char* bad :
         {"( )",
          "hex ( 0 1 2 3 4 5 6 7 ) ( NX 2 1 )",
          "hex ( 0 1 2 3 4 5 6 7 ) ( 2.5 2 1 )",
          "hex ( 0 1"})
    {
        EXPECT_THROW(scaled(bad, 2), inputError) << bad;
    }
}

//- One unit deep, along points in the x-y plane
polygonSurface stripAlong(const std::vector<position>& path, bool closed)
{
    polygonSurface strip;
    const int n = int(path.size());
    for (int i = 0; i < n; ++i)
    {
        strip.points.insert(
            strip.points.end(), {path[i], {path[i][0], path[i][1], 1}});
        const int next = 2 * ((i + 1) % n);
        if (closed || i + 1 < n)
        {
            strip.faces.push_back({2 * i, next, next + 1, 2 * i + 1});
        }
    }
    return strip;
}

//- Between the strip and the z axis; positive if its faces look outward
double enclosedArea(const polygonSurface& strip)
{
    double area = 0;
    for (const std::vector<int>& face : strip.faces)
    {
        for (int i = 0; i < 4; ++i)
        {
            const position& a = strip.points[face[i]];
            const position& b = strip.points[face[(i + 1) % 4]];
            area += a[2] + b[2] < 0.5 ? (a[0] * b[1] - a[1] * b[0]) / 2 : 0;
        }
    }
    return area;
}

TEST(surfaceStrip, aCircleStaysACircle)
{
    std::vector<position> circle(40);
    for (int i = 0; i < 40; ++i)
    {
        circle[i] = {std::cos(i * M_PI / 20), std::sin(i * M_PI / 20), 0};
    }
    for (const int faces : {27, 60})
    {
        const polygonSurface result =
            resampleStrips(stripAlong(circle, true), faces / 40.0);
        EXPECT_EQ(int(result.faces.size()), faces);
        EXPECT_EQ(int(result.points.size()), 2 * faces);
        EXPECT_NEAR(
            enclosedArea(result), faces * std::sin(2 * M_PI / faces) / 2, 1e-4);
    }
}

TEST(surfaceStrip, keepsCornersEndsAndGrading)
{
    const std::vector<position> square{
        {1, 0, 0},
        {1, 1, 0},
        {0, 1, 0},
        {-1, 1, 0},
        {-1, 0, 0},
        {-1, -1, 0},
        {0, -1, 0},
        {1, -1, 0}};
    const polygonSurface closed = resampleStrips(stripAlong(square, true), 1.5);
    EXPECT_EQ(closed.faces.size(), 12U);
    EXPECT_NEAR(enclosedArea(closed), 4, 1e-12);

    std::vector<double> xs;
    for (const position& point :
         resampleStrips(stripAlong({{0, 1, 0}, {1, 1, 0}, {4, 1, 0}}, false), 2)
             .points)
    {
        xs.insert(xs.end(), point[2] < 0.5, std::round(10 * point[0]));
    }
    std::sort(xs.begin(), xs.end());
    EXPECT_EQ(xs, (std::vector<double>{0, 5, 10, 25, 40}));
}

TEST(surfaceStrip, refusesAnyOtherSurface)
{
    const std::vector<position> points(9);
    EXPECT_THROW(
        resampleStrips({points, {{0, 1, 2}, {2, 1, 3}}}, 2), inputError);
    EXPECT_THROW(
        resampleStrips(
            {points, {{0, 1, 4, 3}, {1, 2, 5, 4}, {3, 4, 7, 6}, {4, 5, 8, 7}}},
            2),
        inputError);
}

TEST(writePeriod, growsUntilTheStepsOfAllGridsMeet)
{
    EXPECT_EQ(commonWritePeriod(100, 10, {1, 2, 4}), 10);
    EXPECT_EQ(commonWritePeriod(60, 1, {2.0 / 3, 1, 1.5}), 6);
    EXPECT_EQ(commonWritePeriod(100, 30, {1, 2}), 50);
    EXPECT_EQ(commonWritePeriod(7, 1, {0.5, 1}), 7);
}

} // namespace
