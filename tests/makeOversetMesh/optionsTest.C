// SPDX-License-Identifier: GPL-3.0-or-later
// Placing, layers, blocks, axes, several bodies and grid studies.

#include "bodyCase.H"

#include <gtest/gtest.h>

namespace
{

//- The low and the high corner, from checkMesh's log
std::array<double, 6> boundsIn(const std::string& log)
{
    std::string line = log.substr(log.find("bounding box") + 12, 200);
    std::replace(line.begin(), line.end(), '(', ' ');
    std::replace(line.begin(), line.end(), ')', ' ');
    std::istringstream numbers(line);
    std::array<double, 6> bounds{};
    for (double& bound : bounds)
    {
        numbers >> bound;
    }
    return bounds;
}

TEST(options, placeTheBodyAndStretchItsBlocks)
{
    const bodyCase folder({{-8, -8, 0}, {12, 8, 1}, {25, 20, 1}});
    folder.write("plate.csv", "0,0\n1000,0\n1000,200\n0,200\n");
    const std::string command =
        "makeOversetMesh plate.csv -name body -cellSize 0.1 -scale 0.001 "
        "-rotate 90 -origin '(1 0)' -translate '(0 2 0)' -overwrite";
    const commandResult plain = folder.mustRun(command);
    EXPECT_TRUE(plain.mentions("x from 0.8 to 1, y from 1 to 2"))
        << plain.output;
    EXPECT_EQ(folder.read("body/meshes.png").substr(1, 3), "PNG");

    // From 0.1 to 0.8 by steps of at most 2
    EXPECT_TRUE(plain.mentions("block 2"));
    EXPECT_FALSE(plain.mentions("block 3"));

    const auto before = boundsIn(folder.read("body/log.checkMesh"));
    folder.mustRun(command + " -noPicture -wake '(4 0)'");
    const auto after = boundsIn(folder.read("body/log.checkMesh"));
    EXPECT_NEAR(after[0], before[0], 0.3);
    EXPECT_NEAR(after[3], before[3] + 4, 0.3);

    // Its own script gives the same mesh
    const std::string points = folder.read("body/constant/polyMesh/points");
    folder.mustRun("rm -r body/constant/polyMesh; body/Allmesh");
    EXPECT_TRUE(folder.read("body/constant/polyMesh/points") == points);
}

TEST(options, yPlusGivesTheFirstHeight)
{
    const bodyCase folder({{-2, -2, 0}, {2, 2, 1}, {40, 40, 1}});
    folder.write("body.dat", outlineText(circle(0.5, 24)));
    folder.mustRun(
        "makeOversetMesh body.dat -cellSize 0.05 -yPlus 5 -Re 1e6 -noPicture");

    // White's flat plate has Cf = 0.00375 at that Re. The smallest cell is at
    // the wall, and y+ is of its centre.
    const double height = 2 * 5 / (1e6 * std::sqrt(0.00375 / 2));
    const double volume =
        numberAfter(folder.read("body/log.checkMesh"), "Min volume =");
    EXPECT_NEAR(volume / (0.05 * height), 1, 0.03);
}

TEST(options, blocksFollowTheFlatCellsOfAFreeSurface)
{
    backgroundBox box{{-8, -5.7, 0}, {8, 6.3, 1}, {32, 60, 1}};
    box.grading[1] = "((5.5 20 0.1) (1 20 1) (5.5 20 10))";
    const bodyCase folder(box);
    folder.write("body.dat", outlineText(circle(0.5, 40)));
    folder.mustRun("makeOversetMesh body.dat -cellSize 0.06 -freeSurface 0.3 "
                   "-levelBlocks -noPicture");
    const commandResult joining =
        folder.mustRun("setOversetZones body -switch");
    EXPECT_TRUE(joining.mentions("body_blocks has")) << joining.output;

    // Both blocks, and the background, have planes at the level and 0.05 above
    const commandResult heights = folder.mustRun(R"(
        foamDictionary body/system/controlDict -entry writeFormat -set ascii > log
        cd body; blockMesh > log
        awk '/^\(.* 0\)/ { ++n[sprintf("%.4f", $2)] }
            END { print "level", n["0.3000"], "above", n["0.3500"] }' constant/polyMesh/points)");
    EXPECT_GT(numberAfter(heights.output, "level"), 60);
    EXPECT_EQ(
        numberAfter(heights.output, "above"),
        numberAfter(heights.output, "level"));
}

struct floorCase
{
    const char* name;
    int flat, floor;
    bool isWedge;
    outline points;
};

TEST(floors, anAxisOrAPlaneOfSymmetryEndsTheMeshes)
{
    outline ring = circle(0.2, 30);
    for (xy& p : ring)
    {
        p += xy(0, 0.4);
    }
    const std::vector<floorCase> cases{
        {"a whole circle", 2, 1, true, circle(0.5, 50)},
        {"half a cone, on the axis z", 1, 0, true, {0, {0.4, 0}, {0, 1}}},
        {"a cup",
         2,
         1,
         true,
         {0, 0.1, {0.1, 0.4}, {1, 0.4}, {1, 0.5}, {0, 0.5}}},
        {"a ring", 2, 1, true, ring},
        {"half a foil", 2, 1, false, nacaFoil(0, 0.15, false, 30)}};
    for (const floorCase& one : cases)
    {
        SCOPED_TRACE(one.name);
        backgroundBox box{
            {-4, -4, -4},
            {4, 4, 4},
            {24, 24, 24},
            one.flat,
            one.floor,
            one.isWedge};
        box.low[one.floor] = 0;
        box.cells[one.floor] = 12;
        box.cells[one.flat] = 1;
        const bodyCase folder(box);
        folder.write("body.dat", outlineText(one.points));
        folder.mustRun("makeOversetMesh body.dat -cellSize 0.06 -noPicture");
        folder.expectSound({"body"}, 0.06);
    }
}

TEST(bodies, allBlocksLieUnderAllBodies)
{
    const bodyCase folder({{-7, -7, 0}, {7, 7, 1}, {28, 28, 1}});
    folder.write("disc.dat", outlineText(circle(0.5, 40)));
    const std::string command = "makeOversetMesh disc.dat -noPicture ";
    folder.mustRun(command + "-cellSize 0.0625 -name left -translate '(-1 0)'");
    folder.mustRun("setOversetZones left -switch; rm -r 0");

    // The first body's meshes are not taken for the background
    const commandResult second = folder.mustRun(
        command + "-cellSize 0.0625 -name right -translate '(1 0)'");
    EXPECT_EQ(numberAfter(second.output, "background"), 28 * 28);
    folder.expectSound({"left", "right"}, 0.0625);
    EXPECT_EQ(
        folder
            .mustRun(
                "setOversetZones | awk '$1 ~ /^[1-9]$/ { printf $4 \" \" }'")
            .output,
        "left_blocks right_blocks left_blocks right_blocks left_outer "
        "right_outer ");
}

TEST(study, refinesOneLayoutAndHoldsTheOverlap)
{
    // At the scale 1.49, rounding makes the background over 4 times the wall's
    // cells
    const bodyCase folder({{-4.2, -4.2, 0}, {4.2, 4.2, 1}, {21, 21, 1}});
    folder.write("body.dat", outlineText(circle(0.5, 40)));
    folder.mustRun("makeOversetMesh body.dat -cellSize 0.1 -noPicture");
    folder.driftWithStream({"body"}, 0.1);

    // The case has no Allrun, so the folder's record must do
    const commandResult study = folder.run(
        "mkdir c; mv 0* body* constant system c\n"
        "gridStudy c -output study -spaceOnly -scales '(1 1.49 2)' -- "
        "-noPictures -fields U");
    std::vector<std::array<double, 6>> bounds;
    std::vector<double> counts, holes;
    for (const double scale : {1.0, 1.49, 2.0})
    {
        const std::string grid = spelt("study/scale", scale, '/');
        const std::string log = folder.read(grid + "body/log.checkMesh");
        bounds.push_back(boundsIn(log));
        counts.push_back(numberAfter(log, "    cells:") / (scale * scale));
        const commandResult check = folder.mustRun(
            "checkOversetInterpolation -methods '()' -noFields -case " + grid);
        holes.push_back(numberAfter(check.output, "\ncase ") / (scale * scale));
        EXPECT_NEAR(bounds.back()[0], bounds[0][0], 1e-9) << study.output;
        EXPECT_NEAR(counts.back() / counts[0], 1, 0.03);
        EXPECT_NEAR(holes.back() / holes[0], 1, 0.1);
    }
}

} // namespace
