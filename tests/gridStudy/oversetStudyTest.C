// SPDX-License-Identifier: GPL-3.0-or-later
// gridStudy gives no uncertainty that it has not earned, and fails early.

#include "scratchFolder.H"

#include <gtest/gtest.h>

#include <cmath>

namespace
{

//- The case c: a coarse channel, and a ring in c/body
class oversetStudy : public testing::Test
{
protected:
    scratchFolder folder;

    //- The commands make the body's mesh
    void putAllrun(const std::string& commands) const
    {
        folder.write(
            "c/Allrun",
            "#!/bin/sh\nset -e\nblockMesh > log.blockMesh\n" + commands
                + "\nsetOversetZones body -oversetPatches outer -switch > "
                  "log.join\n"
                  "overPimpleDyMFoam > log.overPimpleDyMFoam 2>&1\n");
    }

    void SetUp() override
    {
        folder.mustRun(R"(
            cp -r $BFECC_DIR/tests/setOversetZones/case c; cd c
            cp system/{controlDict,fv*} body/system
            sed -i 's/1e-11/1e-7/' system/fvSolution
            echo 'endTime 0.01; writeInterval 1; functions { forces { type oversetForces; libs (bfeccOverset);
                patches (cylinder); rho rhoInf; rhoInf 1; CofR (0 0 0); magUInf 1; lRef 0.1;
                Aref 0.1; dragDir (1 0 0); liftDir (0 1 0); } }' >> system/controlDict)");
        putAllrun("blockMesh -case body > body/log.blockMesh");
    }

    commandResult study(const std::string& options) const
    {
        return folder.run(
            "gridStudy c -spaceOnly -scales '(0.6 0.8 1)' -- -noPictures "
            + options);
    }

    bool hasRun(const std::string& scale) const
    {
        return std::filesystem::exists(
            folder.path() / "c-gridStudy" / scale / "log.Allrun");
    }
};

TEST_F(oversetStudy, anImportedMeshGetsNoUncertainty)
{
    folder.mustRun("cd c; blockMesh -case body; tar cf body.tar body/constant\n"
                   "rm -r body/constant body/system/blockMeshDict");
    putAllrun("tar xf body.tar");
    const commandResult result = study("-function forces -ratios 1.3");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("Zone 1 is not refined: it has 672 cells"))
        << result.output;
    EXPECT_FALSE(result.mentions("GCI"));
    EXPECT_FALSE(hasRun("scale1"));

    const commandResult direct = folder.run(
        "cd c-gridStudy/scale1; ./Allrun; cd ..\n"
        "convergenceOrder scale0.6 scale0.8 scale1 -function forces");
    EXPECT_TRUE(direct.mentions("zone1 is not refined")) << direct.output;
}

TEST_F(oversetStudy, gmshFollowsTheScale)
{
    if (folder.run("command -v gmsh && command -v gmshToFoam").status != 0)
    {
        GTEST_SKIP() << "gmsh or gmshToFoam is not installed";
    }
    folder.write("c/body/ring.geo", R"(SetFactory("OpenCASCADE");
        Circle(1) = {0.2, 0.2, 0, 0.15}; Circle(2) = {0.2, 0.2, 0, 0.05};
        Curve Loop(1) = {1}; Curve Loop(2) = {2}; Plane Surface(1) = {1, 2};
        made[] = Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; };
        Physical Surface("outer") = {made[2]}; Physical Surface("cylinder") = {made[3]};
        Physical Surface("frontAndBack") = {1, made[0]}; Physical Volume("ring") = {made[1]};
        Mesh.MeshSizeMax = 0.015/scale;
        )");
    folder.mustRun("rm c/body/system/blockMeshDict");
    putAllrun(R"((cd body
        gmsh -3 -format msh2 -setnumber scale "$GRID_SCALE" ring.geo > log.gmsh
        gmshToFoam ring.msh > log.gmshToFoam
        foamDictionary constant/polyMesh/boundary -entry entry0/frontAndBack/type -set empty
        foamDictionary constant/polyMesh/boundary -entry entry0/cylinder/type -set wall
        ) > log.body)");
    const commandResult result = study("-function forces -quantities Cd");
    ASSERT_EQ(result.status, 0) << result.output;
    const auto cells = [&](const std::string& scale)
    {
        return std::stod(folder
                             .mustRun(
                                 "awk '$1 == 1 { print $2 }' c-gridStudy/"
                                 + scale + "/log.join")
                             .output);
    };
    EXPECT_NEAR(std::sqrt(cells("scale1") / cells("scale0.6")), 1 / 0.6, 0.1);
}

TEST_F(oversetStudy, badOptionsCostAtMostTheCoarsestGrid)
{
    for (const auto& [options, words] :
         {std::pair{"-norm L3", "L3"},
          {"-windw 1", "-windw"},
          {"-function froces",
           "The functions of system/controlDict are: forces"}})
    {
        const commandResult result = study(options);
        EXPECT_EQ(result.status, 1);
        EXPECT_TRUE(result.mentions(words)) << result.output;
        EXPECT_FALSE(hasRun("scale0.6")) << options;
    }
    EXPECT_TRUE(
        study("-function forces -quantities Cdd").mentions("has no 'Cdd'"));
    EXPECT_FALSE(hasRun("scale0.8"));

    // A quantity that only one file has needs no prefix
    const commandResult result =
        study("-function forces -quantities '(Cd Cl)'");
    EXPECT_EQ(result.status, 0) << result.output;
    EXPECT_TRUE(result.mentions("scale0.6: finished earlier"));
    EXPECT_TRUE(result.mentions(" coefficient/Cl  1-3"));
}

TEST_F(oversetStudy, anEditThatOnlyZeroHasIsNamed)
{
    const std::string prepare = "gridStudy c -prepareOnly";
    EXPECT_FALSE(
        folder.mustRun("cp -r c/0.orig c/0; " + prepare).mentions("Note: /"));
    EXPECT_TRUE(folder.mustRun("sed -i s/noSlip/slip/ c/0/U; " + prepare)
                    .mentions("c/0/U differs from 0.orig/U: wall is slip, not "
                              "noSlip. The study starts from 0.orig."));
}

TEST_F(oversetStudy, aGridThatBlowsUpIsSaidToHaveDiverged)
{
    // Downwind differences amplify every wave
    folder.mustRun(R"(cd c
        echo 'endTime 40; deltaT 0.2; writeInterval 200;' >> system/controlDict
        echo 'divSchemes { div(phi,U) Gauss downwind; }' >> system/fvSchemes
        sed -i 's/relTol 0;/& maxIter 20;/' system/fvSolution)");
    const commandResult result = study("");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(
        result.mentions("scale0.6 did not finish. It has diverged: by time"))
        << result.output;
}

TEST(sizeOfAGrid, trianglesCountCellsBetterThanNodes)
{
    const scratchFolder folder;
    folder.write(
        "table.csv",
        "triangles,nodes,peak\n128,81,1.064\n512,289,1.016\n2048,1089,1.004\n");
    const std::string order =
        folder
            .mustRun("convergenceOrder -table table.csv -dimension 2 "
                     "-noPictures -output . > log\n"
                     "grep ^peak gci.csv | cut -d, -f2")
            .output;
    EXPECT_NEAR(std::stod(order), 2, 1e-6);
}

} // namespace
