// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes with no blocks, whose background refines itself.

#include "bodyCase.H"
#include <gtest/gtest.h>

TEST(adaptiveMesh, needsNoBlockInAPlaneOnAWedgeOrIn3d)
{
    for (const backgroundBox& box :
         {backgroundBox{{-6.4, -6.4, 0}, {6.4, 6.4, 1}, {16, 16, 1}},
          backgroundBox{{-6.4, 0, 0}, {6.4, 6.4, 1}, {16, 8, 1}, 2, 1, true},
          backgroundBox{{-3.2, 0, -3.2}, {3.2, 3.2, 3.2}, {8, 4, 8}, -1, 1}})
    {
        const bool isSolid = box.flat < 0;
        SCOPED_TRACE(spelt("flat ", box.flat, ", floor ", box.floor));
        const bodyCase folder(box);
        const std::string file = isSolid ? "body.stl" : "body.dat";
        folder.write(
            file,
            isSolid ? asciiStl(sphere(0.5, 24)) : outlineText(circle(0.5, 60)));
        const double cell = isSolid ? 0.1 : 0.05;
        EXPECT_FALSE(folder
                         .mustRun(spelt(
                             "makeOversetMesh -adaptive -noPicture ",
                             file,
                             " -cellSize ",
                             cell))
                         .mentions("block 1"));
        folder.expectSound({"body"}, cell);

        // From 0.8 to twice the wall's cells
        EXPECT_EQ(
            numberAfter(folder.read("constant/dynamicMeshDict"), "maxLevel"),
            isSolid ? 2 : 3);
    }
}

TEST(adaptiveMesh, isCheckedAlongItsPathAndScaledByAStudy)
{
    const scratchFolder folder;
    folder.mustRun(R"(
    cp -r $BFECC_DIR/tutorials/flappingFoil foil
    cd foil
    sed -i '/^adaptiveRefinement/d' constant/dynamicMeshDict
    sed -i 's/-cellSize 0.025/-cellSize 0.05/; /^if command -v gnuplot/,$d' Allrun
    echo 'endTime 0.1; deltaT 0.025; writeInterval 0.1;' >> system/controlDict
    ./Allrun)");
    EXPECT_TRUE(
        folder
            .mustRun(
                "cd foil; rm -r 0.1; echo 'endTime 2;' >> system/controlDict; "
                "checkOversetInterpolation -methods '()' -motionStep 0.5")
            .mentions("Verdict: no problem found"));
    folder.mustRun("echo 'endTime 0.1;' >> foil/system/controlDict; gridStudy "
                   "foil -scales '(1 1.5 2)' -- -function forces -noPictures");
    for (const std::string scale : {"1", "2"})
    {
        const std::string settings = folder.read(
            "foil-gridStudy/scale" + scale + "/constant/dynamicMeshDict");
        EXPECT_EQ(numberAfter(settings, "gridScale"), std::stod(scale));
        EXPECT_EQ(numberAfter(settings, "maxLevel"), 3);
    }
}

TEST(adaptiveMesh, letsWavesIn)
{
    // The inlet's faces split as the waves grow. Stokes's wave has the
    // amplitude 0.03.
    const scratchFolder folder;
    const commandResult run = folder.mustRun(R"(
    cp -r $BFECC_DIR/tutorials/boxInWaves/. .
    sed -i 's/(180 1 46)/(54 1 8)/; s/simpleGrading .*/simpleGrading (1 1 1)/' system/blockMeshDict
    sed -i 's/-cellSize 0.0125 -firstHeight 0.004/-cellSize 0.02 -firstHeight 0.008 -adaptive/; /^# swing NAME/,$d' Allrun
    sed -i 's/rampTime .*/rampTime 0.6;/' constant/waveProperties
    sed -i 's/(1.01 0.05 0)/(0.11 0.05 0)/' system/controlDict
    echo 'endTime 1.8; maxDeltaT 0.01;' >> system/controlDict
    ./Allrun
    awk '!/^#/ && $1 > 0.6 { if ($2 > high) high = $2; if (!low || $2 < low) low = $2 }
        END { print "amplitude", (high - low)/2 }' postProcessing/gauges/0/height.dat)");
    EXPECT_NEAR(numberAfter(run.output, "amplitude"), 0.03, 0.005);
}
