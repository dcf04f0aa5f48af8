// SPDX-License-Identifier: GPL-3.0-or-later
// gridStudy, from a case to its report.

#include "scratchFolder.H"
#include "studySettings.H"

#include <gtest/gtest.h>

#include <cmath>

namespace
{

using gridStudy::text;

//- The case "slab": heat enters a 2-D square, by schemes of second order
class wholeStudy : public testing::Test
{
protected:
    scratchFolder folder;

    void put(
        const std::string& file,
        const std::string& entries,
        const std::string& type = "dictionary") const
    {
        folder.write(
            "slab/" + file,
            "FoamFile { version 2.0; format ascii; class " + type
                + "; object o; }\n" + entries + '\n');
    }

    void putBlocks(const std::string& file, const std::string& counts) const
    {
        put(file,
            "n 12; vertices ((0 0 0)(1 0 0)(1 1 0)(0 1 0)(0 0 1)(1 0 1)(1 1 "
            "1)(0 1 1));\n"
            "blocks (hex (0 1 2 3 4 5 6 7) ("
                + counts
                + ") simpleGrading (1 1 1)); edges ();\n"
                  "boundary (hot { type wall; faces ((3 0 4 7)); }"
                  " rest { type wall; faces ((0 1 5 4)(1 2 6 5)(2 3 7 6)); "
                  "});");
    }

    void putSchemes(const std::string& timeScheme) const
    {
        put("system/fvSchemes",
            "ddtSchemes { default " + timeScheme
                + "; } gradSchemes { default Gauss linear; }"
                  " divSchemes {} laplacianSchemes { default Gauss linear "
                  "corrected; }");
    }

    void putAllrun(const std::string& lines) const
    {
        folder.write("slab/Allrun", "#!/bin/sh\n" + lines + '\n');
    }

    void SetUp() override
    {
        putBlocks("system/blockMeshDict", "$n 6 1");
        putSchemes("backward");
        put("system/controlDict",
            "application laplacianFoam; startFrom startTime; startTime 0; "
            "endTime 0.24;"
            " deltaT 0.002; writeControl timeStep; writeInterval 30;\n"
            "functions { mean { type volFieldValue; libs "
            "(\"libfieldFunctionObjects.so\");"
            " operation volAverage; fields (T); writeFields no; writeControl "
            "timeStep; writeInterval 10; } }");
        put("system/fvSolution",
            "solvers { T { solver PCG; preconditioner DIC; tolerance 1e-13; } "
            "} SIMPLE {}");
        put("constant/transportProperties", "DT 1;");
        put("0/T",
            "dimensions [0 0 0 1 0 0 0]; internalField uniform 0; "
            "boundaryField {"
            " hot { type fixedValue; value uniform 1; } rest { type "
            "zeroGradient; }"
            " defaultFaces { type empty; } }",
            "volScalarField");
    }

    //- A number from the first row of a report's table that starts so
    double reported(
        const std::string& file, const std::string& start, int column) const
    {
        return std::stod(folder
                             .mustRun(text(
                                 "grep -m1 '^",
                                 start,
                                 "' slab-*/report/",
                                 file,
                                 " | cut -d, -f",
                                 column))
                             .output);
    }

    std::string entry(const std::string& file, const std::string& key) const
    {
        return folder
            .mustRun(text(
                "foamDictionary -value -entry ",
                key,
                " slab-*/",
                file,
                " | tr -d '\\n'"))
            .output;
    }

    commandResult study(const std::string& options = "") const
    {
        return folder.mustRun(
            "gridStudy slab " + options + " -- -noPictures -fields T");
    }

    void expectRefusal(
        const std::string& options, const gridStudy::nameList& phrases) const
    {
        const commandResult result = folder.run("gridStudy " + options);
        EXPECT_EQ(result.status, 1) << result.output;
        for (const std::string& phrase : phrases)
        {
            EXPECT_TRUE(result.mentions(phrase)) << phrase << '\n'
                                                 << result.output;
        }
    }
};

TEST_F(wholeStudy, findsTheOrderAndLeavesTheOriginalAlone)
{
    // With results of its own, and a dictionary that is a link
    folder.mustRun("cd slab; blockMesh > log.blockMesh; laplacianFoam > "
                   "log.laplacianFoam\n"
                   "mv system/controlDict ..; ln -s ../../controlDict system");
    const std::string listing = "find -L slab -printf '%p %s %T@\\n' | sort";
    const std::string before = folder.mustRun(listing).output;
    EXPECT_TRUE(study().mentions("left in all"));
    EXPECT_EQ(folder.mustRun(listing).output, before);

    // The heat that has entered, by the series of Fourier
    double exact = 1;
    for (const int k : {1, 3})
    {
        exact -= 8 / (k * k * M_PI * M_PI)
                 * std::exp(-k * k * M_PI * M_PI * 0.24 / 4);
    }
    EXPECT_NEAR(reported("gci.csv", "volAverage(T)", 2), 2, 0.1);
    EXPECT_NEAR(reported("gci.csv", "volAverage(T)", 3), exact, 2e-5);
    EXPECT_EQ(reported("gci.csv", "volAverage(T)", 16), 18 * 9);
    EXPECT_NEAR(reported("summary.csv", "all,T", 3), 2, 0.1);
    EXPECT_EQ(reported("summary.csv", "all,T", 5), 4);
    EXPECT_EQ(entry("scale0.667/system/controlDict", "deltaT"), "0.003");
}

TEST_F(wholeStudy, refinesTheTimeStepAlone)
{
    putSchemes("Euler");
    study("-timeOnly -grids 4");
    EXPECT_NEAR(reported("summary.csv", "all,T", 3), 1, 0.02);
    EXPECT_NEAR(reported("leastSquares.csv", "volAverage(T)", 2), 1, 0.02);
    EXPECT_EQ(reported("gci.csv", "volAverage(T)", 20), 1)
        << "the formal order";
}

TEST_F(wholeStudy, aSteadyCaseKeepsItsStep)
{
    putSchemes("steadyState");
    expectRefusal("slab -timeOnly", {"steady"});
    EXPECT_TRUE(study().mentions("-latestOfEach"));
    EXPECT_EQ(entry("scale1.5/system/controlDict", "deltaT"), "0.002");
}

TEST_F(wholeStudy, warnsOfIterationsThatMayNotHaveConverged)
{
    putSchemes("steadyState");
    EXPECT_TRUE(study().mentions("without meeting a residualControl"));
    folder.mustRun("echo 'SIMPLE { residualControl { \"T.*\" 0.9; } }' >> "
                   "slab/system/fvSolution");
    EXPECT_TRUE(study("-overwrite").mentions("as loose as 0.9"));
}

TEST_F(wholeStudy, resumesAfterAnInterruption)
{
    // The middle grid stops the study, once
    putAllrun("blockMesh > log.blockMesh\n"
              "case $PWD in *scale1) mkdir ../../once && kill $(cat ../../pid) "
              "&& sleep 60;; esac\n"
              "laplacianFoam > log.laplacianFoam");
    const commandResult stopped =
        folder.run("sh -c 'echo $$ > pid; exec gridStudy slab'");
    EXPECT_EQ(stopped.status, 143);
    const commandResult resumed = study();
    EXPECT_TRUE(resumed.mentions("scale0.667: finished earlier"));
    EXPECT_TRUE(resumed.mentions("scale1: running"));
    EXPECT_NEAR(reported("summary.csv", "all,T", 3), 2, 0.1);

    put("constant/transportProperties", "DT 2;");
    expectRefusal("slab", {"have changed", "-overwrite"});
    EXPECT_FALSE(study("-overwrite").mentions("finished earlier"));
}

TEST_F(wholeStudy, aSolverGoesOnFromItsLastSoundWrite)
{
    study();
    const double whole = reported("gci.csv", "volAverage(T)", 13);

    // As a kill in the middle of the third write leaves it
    folder.mustRun(
        "cd slab-gridStudy/scale1.5; sed -i 's/ .*/ started/' .gridState\n"
        "rm -r 0.24; truncate -s 900 0.18/T; sed -i '/^0.2/d' "
        "postProcessing/mean/0/*");
    EXPECT_TRUE(study().mentions("scale1.5: going on"));
    EXPECT_NEAR(reported("gci.csv", "volAverage(T)", 13), whole, 1e-7);
}

TEST_F(wholeStudy, copiesThatTheUserHasRunAreKept)
{
    study("-prepareOnly");
    folder.mustRun("cd slab-gridStudy/scale1; blockMesh > log.blockMesh");
    expectRefusal("slab", {"scale1 holds work", "-overwrite"});
    folder.mustRun(
        "cd slab-gridStudy/scale1; laplacianFoam > log.laplacianFoam");
    EXPECT_TRUE(study().mentions("scale1: finished earlier"));
}

TEST_F(wholeStudy, aFailedStepIsShownThoughAllrunGoesOn)
{
    putAllrun("blockMesh > log.blockMesh 2>&1; topoSet > log.topoSet 2>&1; "
              "laplacianFoam > log.laplacianFoam");
    expectRefusal(
        "slab", {"scale0.667 did not finish", "log.topoSet", "topoSetDict"});
    putAllrun("blockMesh > log.blockMesh; true");
    expectRefusal("slab", {"no solver has finished"});
    putAllrun("absentViewer; blockMesh > log.blockMesh; laplacianFoam");
    EXPECT_TRUE(study().mentions("log.Allrun shows an error"));
}

TEST_F(wholeStudy, saysWhatItCannotScale)
{
    expectRefusal("slab -output slab/study", {"must not hold one another"});
    expectRefusal("slab -scales '(1 2)'", {"three or more"});
    expectRefusal("slab/system", {"not an OpenFOAM case"});

    putBlocks("system/blockMeshDict", "CELLS 4 1");
    expectRefusal(
        "slab", {"slab/system/blockMeshDict", "(CELLS 4 1)", "-keep"});
    expectRefusal(
        "slab -keep system/blockMeshDict", {"no blockMeshDict", "-timeOnly"});
    folder.write("slab/0/C", "internalField nonuniform List<scalar> 2(1 2);");
    expectRefusal("slab", {"slab/0/C", "only one mesh"});
    putAllrun(
        "cd " + (std::filesystem::canonical(folder.path()) / "slab").string());
    expectRefusal("slab", {"full path"});
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "slab-gridStudy"));
}

TEST_F(wholeStudy, scalesEveryMeshFolder)
{
    putBlocks("body/constant/polyMesh/blockMeshDict", "4 4 4");
    putBlocks("body/system/coarse", "6 6 1");
    put("body/system/controlDict", "");
    put("body/system/extrudeMeshDict",
        "constructFrom patch; nLayers 4; expansionRatio 1.44;");
    put("system/snappyHexMeshDict",
        "castellatedMeshControls { maxGlobalCells 1000; nCellsBetweenLevels 3; "
        "}");
    putAllrun("(cd body; blockMesh; blockMesh -dict system/coarse; "
              "extrudeMesh); blockMesh; snappyHexMesh");
    folder.mustRun("echo 'adjustTimeStep yes; maxCo 0.5; maxDeltaT 0.1;' >> "
                   "slab/system/controlDict");
    study("-scales '(0.5 1 2)' -prepareOnly");

    const auto counts = [&](const std::string& file)
    {
        return folder
            .mustRun("tail -1 slab-*/scale2/" + file + " | cut -d'(' -f3")
            .output;
    };
    EXPECT_EQ(counts("system/blockMeshDict"), "24 12 1) simpleGrading \n");
    EXPECT_EQ(
        counts("body/constant/polyMesh/blockMeshDict"),
        "8 8 8) simpleGrading \n");
    EXPECT_EQ(counts("body/system/coarse"), "12 12 1) simpleGrading \n");
    EXPECT_EQ(entry("scale2/body/system/extrudeMeshDict", "nLayers"), "8");
    EXPECT_EQ(
        entry("scale2/body/system/extrudeMeshDict", "expansionRatio"), "1.2");
    EXPECT_EQ(
        entry(
            "scale2/system/snappyHexMeshDict",
            "castellatedMeshControls.maxGlobalCells"),
        "8000");
    EXPECT_EQ(entry("scale2/system/controlDict", "maxDeltaT"), "0.05");
    EXPECT_EQ(entry("scale2/system/controlDict", "maxCo"), "0.5");
}

TEST_F(wholeStudy, removesTheFreePressureOfTheCavityTutorial)
{
    if (folder.run("cp -r \"$FOAM_TUTORIALS\"/incompressible/icoFoam/cavity .")
            .status
        != 0)
    {
        GTEST_SKIP() << "OpenFOAM's tutorials are not installed";
    }
    folder.mustRun("echo 'writeFormat binary; endTime 0.1;' >> "
                   "cavity/cavity/system/controlDict");
    const commandResult result =
        folder.mustRun("gridStudy cavity -output slab-out -- -noPictures");
    EXPECT_TRUE(result.mentions("Only cavity is studied"));
    EXPECT_TRUE(result.mentions("-removeMean p"));
    EXPECT_NEAR(reported("order.csv", "0.1,all,p", 10), 1.5, 1e-6);
}

TEST_F(wholeStudy, runsTheOversetCylinderTutorial)
{
    const std::string tutorial =
        "\"$FOAM_TUTORIALS\"/incompressible/overPimpleDyMFoam/cylinder";
    if (folder.run("test -d " + tutorial + " && command -v extrudeMesh").status
        != 0)
    {
        GTEST_SKIP() << "OpenFOAM's tutorials or extrudeMesh are not installed";
    }
    folder.mustRun(
        "cp -r " + tutorial
        + " slab.tutorial; rm -r slab; mv slab.tutorial slab\n"
          "echo 'endTime 0.02;' >> "
          "slab/cylinderAndBackground/system/controlDict");

    // In later releases the surface is in the case only once that has run
    folder.mustRun(R"(
        if [[ ! -d slab/cylinderMesh/constant/triSurface ]]
        then
            slab/cylinderMesh/Allrun.pre
        fi)");
    expectRefusal(
        "slab/cylinderAndBackground", {"../cylinderMesh", "holds both"});
    folder.mustRun("gridStudy slab -scales '(0.5 0.75 1)' -- -noPictures");

    // The extruded zone is refined in both of its directions
    for (const std::string zone : {"zone0", "zone1"})
    {
        EXPECT_NEAR(reported("order.csv", "0.02," + zone + ",p", 9), 1.5, 0.05);
        EXPECT_NEAR(
            reported("order.csv", "0.02," + zone + ",p", 10), 1.33, 0.05);
    }
}

} // namespace
