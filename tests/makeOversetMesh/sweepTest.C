// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded bodies on seeded backgrounds pass the checks, and keep a uniform
// stream.

#include "bodyCase.H"

#include <gtest/gtest.h>

namespace
{

//- As many as Allsweep asks for, or else the few of Alltest
int nOutlines()
{
    const char* const asked = std::getenv("BFECC_SET_UPS");
    return asked ? std::stoi(asked) : 5;
}

//- Finest in the middle
const char* const towardsMiddle = "((1 1 0.4) (1 1 2.5))";

using outlines = testing::TestWithParam<int>;
using surfaces = testing::TestWithParam<int>;

TEST_P(outlines, areMeshedSoundly)
{
    draws draw(1000 + GetParam());
    const double length = draw.spread(1e-3, 1e3);
    const double cellSize = length * draw.spread(0.02, 0.07);
    const double coarse = cellSize * draw.spread(1, 12);
    const double half = length + 10 * coarse + 12 * cellSize;
    const xy place = length * xy(draw.between(-20, 20), draw.between(-20, 20));

    backgroundBox box;
    box.flat = draw.upTo(2);
    double centre = place.real();
    for (int d = 0; d < 3; ++d)
    {
        const bool isFlat = d == box.flat;
        box.low[d] = isFlat ? -0.3 * length : centre - half;
        box.high[d] = isFlat ? 0.1 * length : centre + half;
        box.cells[d] =
            isFlat ? 1 : int(2 * half / coarse * draw.between(0.8, 1.2));
        box.grading[d] = !isFlat && draw.upTo(2) == 0 ? towardsMiddle : "1";
        centre = isFlat ? centre : place.imag();
    }

    outline points = drawOutline(GetParam());
    const xy turn = std::polar(length, draw.between(0, 2 * pi));
    for (xy& p : points)
    {
        p = place + p * turn;
    }
    if (draw.upTo(1))
    {
        std::reverse(points.begin(), points.end());
    }
    const bodyCase folder(box);
    folder.write("body.dat", outlineText(points));
    const std::string command = spelt(
        "makeOversetMesh body.dat -noPicture -cellSize ",
        cellSize,
        draw.upTo(2)
            ? ""
            : spelt(" -firstHeight ", cellSize * draw.spread(0.005, 0.5)));
    SCOPED_TRACE(command);
    folder.mustRun(command);
    folder.expectSound({"body"}, cellSize);
}

TEST_P(surfaces, areMeshedSoundly)
{
    draws draw(2000 + GetParam());
    const double length = draw.spread(0.01, 100);

    // Alltest's one surface is as coarse as can be
    const bool isQuick = GetParam() == 0;
    const double cellSize = length * (isQuick ? 0.2 : draw.between(0.04, 0.06));
    const double coarse = cellSize * (GetParam() % 4 == 1 ? 7 : 3.5);
    const int n = GetParam() % 4 == 1 ? 26 : 22;
    const double half = n * coarse / 2;
    const bodyCase folder(
        {{-half, -half, -half}, {half, half, half}, {n, n, n}, -1});

    const surface triangles = drawSurface(GetParam());
    const int format = GetParam() % 3;
    const std::string file = format == 2 ? "body.obj" : "body.stl";
    folder.write(
        file,
        format == 2   ? objText(triangles)
        : format == 1 ? asciiStl(triangles)
                      : binaryStl(triangles));
    const std::string command = spelt(
        "makeOversetMesh -noPicture ",
        file,
        spelt(" -cellSize ", cellSize, " -scale ", length),
        spelt(" -rotate '(0 ", draw.upTo(30), ' ', draw.upTo(30), ")'"));
    SCOPED_TRACE(command);
    std::cout << folder.mustRun(command).output;
    folder.expectSound({"body"}, cellSize);
}

INSTANTIATE_TEST_SUITE_P(seeded, outlines, testing::Range(0, nOutlines()));

// Their blocks pass out of an even background, and out of a graded one
INSTANTIATE_TEST_SUITE_P(pastTheEnds, outlines, testing::Values(26, 27));
INSTANTIATE_TEST_SUITE_P(
    seeded, surfaces, testing::Range(0, std::max(1, nOutlines() / 10)));

} // namespace
