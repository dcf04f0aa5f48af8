// SPDX-License-Identifier: GPL-3.0-or-later
// Parts that share their blocks, rotors, junctions, regions and CAD files.

#include "bodyCase.H"
#include <gtest/gtest.h>

namespace
{

void writeFoil(
    const bodyCase& folder,
    const std::string& name,
    double chord,
    xy nose,
    double degrees)
{
    outline points = nacaFoil(0.02, 0.12, false, 50);
    for (xy& p : points)
    {
        p = nose + p * std::polar(chord, degrees * pi / 180);
    }
    folder.write(name + ".dat", outlineText(points));
}

std::string spheroidText(double halfLength, double radius)
{
    surface triangles = sphere(1, 32);
    for (auto& corners : triangles)
    {
        for (xyz& p : corners)
        {
            p = {halfLength * p[0], radius * p[1], radius * p[2]};
        }
    }
    return asciiStl(triangles);
}

TEST(assembly, ofThreeElementsSharesItsBlocks)
{
    const bodyCase folder({{-6, -6, 0}, {9, 6, 1}, {50, 40, 1}});
    writeFoil(folder, "slat", 0.15, {-0.13, -0.07}, 40);
    writeFoil(folder, "wing", 0.8, {0, 0}, 0);
    writeFoil(folder, "flap", 0.3, {0.79, -0.04}, -25);
    const commandResult made =
        folder.mustRun("makeOversetMesh slat.dat wing.dat flap.dat -cellSize "
                       "0.015 -yPlus 1 -Re 5e6");
    EXPECT_LT(numberAfter(made.output, "In all ") + 50 * 40, 45000);
    folder.expectSound({"assembly"}, 0.015);
    const std::string zones =
        folder.mustRun("grep -a '^[a-z]' constant/polyMesh/cellZones").output;
    for (const std::string name :
         {"slat", "wing", "flap", "assembly", "assembly_blocks"})
    {
        EXPECT_NE(zones.find(name + '\n'), std::string::npos) << name;
    }
    EXPECT_FALSE(made.mentions("block 7")) << "over ten zones";

    EXPECT_TRUE(folder.mustRun("checkOversetInterpolation -methods '()'")
                    .mentions("oversetCheck.png"));
    EXPECT_EQ(folder.read("oversetCheck.png").substr(1, 3), "PNG");
}

TEST(assembly, hasEachWallSolvedByItsOwnMeshInEitherOrder)
{
    std::vector<double> holes;
    for (const std::string files : {"wing.dat flap.dat", "flap.dat wing.dat"})
    {
        const bodyCase folder({{-2, -2, 0}, {3, 2, 1}, {100, 80, 1}});
        writeFoil(folder, "wing", 0.8, {0, 0}, 0);
        writeFoil(folder, "flap", 0.3, {0.79, -0.05}, -25);
        folder.mustRun("makeOversetMesh -noPicture -cellSize 0.025 " + files);
        holes.push_back(numberAfter(
            folder.driftWithStream({"assembly"}, 0.025).check.output,
            "\ncase "));
    }
    EXPECT_GT(holes[0], 0);
    EXPECT_EQ(holes[0], holes[1]);
}

TEST(assembly, copiesABladeRoundItsAxis)
{
    const bodyCase folder({{-3, -3, 0}, {5, 3, 1}, {50, 38, 1}});
    writeFoil(folder, "blade", 0.4, {0.9, 0.6}, 0);
    folder.mustRun("makeOversetMesh blade.dat -cellSize 0.04 -copies 4 -centre "
                   "'(1 0)' -noPicture");

    // A quarter turn takes x from 0.9 to 1.3 into y from -0.1 to 0.3
    const std::string log =
        folder
            .mustRun("checkMesh -case blade -allGeometry -allTopology | grep "
                     "'^ *blade2 ' | sed 's/.*connected) *(//; s/) (/ /'")
            .output;
    std::istringstream box(log);
    xyz low{}, high{};
    box >> low[0] >> low[1] >> low[2] >> high[0] >> high[1];
    EXPECT_NEAR(low[1], -0.1, 1e-3) << log;
    EXPECT_NEAR(high[1], 0.3, 1e-3);
    EXPECT_NEAR(low[0], 0.37, 0.01);
    folder.expectSound({"blade"}, 0.04);
}

TEST(assembly, ofAWingOnAFuselagePassesTheCheck)
{
    const bodyCase folder(
        {{-4.8, 0, -4.2}, {5.1, 5.4, 4.2}, {33, 18, 28}, -1, 1});
    folder.write("fuselage.stl", spheroidText(1.4, 0.35));
    folder.write("foil.dat", outlineText(nacaFoil(0, 0.12, false, 40)));
    folder.write(
        "wing.sections", "foil.dat 0 0.8 3 0 0\nfoil.dat 1.4 0.6 3 0.2 0\n");
    folder.mustRun("makeOversetMesh fuselage.stl wing.sections -cellSize 0.075 "
                   "-noPicture");
    folder.expectSound({"assembly"}, 0.075);
}

TEST(assembly, ofAFineRudderInAHullStepsToTheHullsMesh)
{
    const bodyCase folder({{-8, -6, 0}, {8, 6, 1}, {40, 30, 1}});
    outline hull = circle(1, 80);
    for (xy& p : hull)
    {
        p = {2 * p.real(), 0.6 * p.imag()};
    }
    folder.write("hull.dat", outlineText(hull));
    writeFoil(folder, "rudder", 0.3, {1.93, 0}, 10);
    folder.mustRun("makeOversetMesh hull.dat -cellSize 0.05 -noPicture");
    const commandResult made =
        folder.mustRun("makeOversetMesh rudder.dat -cellSize 0.01 -noPicture");
    EXPECT_TRUE(made.mentions("It passes into hull"));

    // 0.02, 0.04 and 0.08 lead to the hull's 0.1; the background has 0.4
    EXPECT_FALSE(made.mentions("block 4")) << made.output;
    folder.expectSound({"rudder", "hull"}, 0.01);
}

TEST(assembly, ofARudderThatTurnsInAHullRunsIn3d)
{
    if (!std::getenv("BFECC_SET_UPS"))
    {
        GTEST_SKIP() << "It takes a minute, so Allsweep runs it";
    }
    const bodyCase folder(
        {{-4.8, -4.2, -4.2}, {5.1, 4.2, 4.2}, {33, 28, 28}, -1});
    folder.write("hull.stl", spheroidText(1.4, 0.4));
    folder.write("foil.dat", outlineText(nacaFoil(0, 0.15, false, 40)));
    folder.write(
        "rudder.sections",
        "foil.dat 0.1 0.4 0 0.8 0\nfoil.dat 0.8 0.3 0 0.8 0\n");
    folder.mustRun("makeOversetMesh hull.stl -cellSize 0.075 -noPicture; "
                   "makeOversetMesh rudder.sections -cellSize 0.04 -noPicture");
    folder.expectSound({"hull", "rudder"}, 0.04);
    const commandResult turned = folder.mustRun(R"sh(
    rm -r $(foamListTimes)
    echo '#remove (solvers motionSolver cellZone)
        solvers { rudder { motionSolver solidBody; cellZone rudder; solidBodyMotionFunction rotatingMotion;
        origin (0.8 0 0); axis (0 1 0); omega 5; } }' >> constant/dynamicMeshDict
    echo 'boundaryField { "(hull|rudder)" {
        type movingWallVelocity; value uniform (0 0 0); } }' >> 0/U
    echo 'deltaT 0.005; endTime 0.06; writeControl runTime; writeInterval 0.06;' >> system/controlDict
    checkOversetInterpolation -methods '()' -noFields -motionStep 0.02
    overPimpleDyMFoam)sh");
    EXPECT_TRUE(turned.mentions("Verdict: no problem found"))
        << turned.output.substr(0, 9000);
    EXPECT_FALSE(turned.mentions("orphans of zone"));
}

TEST(layers, roundASharpTailLastOnAStudysFineGrids)
{
    const bodyCase folder;
    writeFoil(folder, "foil", 1, {0, 0}, 0);
    for (const int scale : {2, 4})
    {
        folder.writeDictionary(
            "system/gridScale",
            spelt(
                "scale ", scale, "; coarsestScale 1; coarsestCase \"none\";"));
        const commandResult made = folder.mustRun(
            "makeOversetMesh foil.dat -cellSize 0.04 -backgroundCell 0.08 "
            "-yPlus 1 -Re 6e6 -noPicture -overwrite");
        EXPECT_TRUE(made.mentions("layers to its rim")) << made.output;
    }
}

TEST(blocks, areNoCoarserThanWhatTheyBlank)
{
    const char* const core = "((99 20 0.00145) (2 50 1) (99 20 690))";
    const bodyCase folder(
        {{-100, -100, 0},
         {100, 100, 1},
         {90, 90, 1},
         2,
         -1,
         false,
         {core, core, "1"}});
    writeFoil(folder, "slat", 0.12, {-0.6, 0}, 0);
    const commandResult made =
        folder.mustRun("makeOversetMesh slat.dat -cellSize 0.008 -noPicture");
    EXPECT_FALSE(made.mentions("block 3")) << made.output;
    EXPECT_TRUE(made.mentions("Widen the background's fine part"));
}

TEST(surface, fromStepHasAPatchForEachFaceAndRunsOnTwoCores)
{
    const bodyCase folder({{-4, -4, -4}, {4, 4, 4}, {16, 16, 16}, -1});
    folder.write(
        "can.geo",
        "SetFactory(\"OpenCASCADE\");\nCylinder(1) = {0, 0, -500, 0, 0, 1000, "
        "500};\nSave \"can.step\";\n");
    folder.mustRun("gmsh -0 can.geo -o unused.geo_unrolled");
    const commandResult made =
        folder.mustRun("makeOversetMesh can.step -scale 0.001 -cellSize 0.25 "
                       "-regions -cores 2 -noPicture");

    // Two ends and a side: 2 pi r (r + h)
    EXPECT_NEAR(numberAfter(made.output, "with the area "), 1.5 * pi, 0.02);
    EXPECT_TRUE(made.mentions("Running reconstructParMesh"));
    EXPECT_EQ(
        folder.mustRun("grep -ac 'type *wall' can/constant/polyMesh/boundary")
            .output,
        "3\n");
}

} // namespace
