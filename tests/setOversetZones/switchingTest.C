// SPDX-License-Identifier: GPL-3.0-or-later
// A case that runs on OpenFOAM's overset runs after the switch, and what its
// links point to stays as it is.

#include "channelCase.H"

#include <gtest/gtest.h>

namespace
{

const std::string onStock = "setOversetZones body -oversetPatches outer\n";

void expectSwitched(
    const channelCase& c, const std::string& solver = "overPimpleDyMFoam")
{
    EXPECT_TRUE(c.mustRun(solver).mentions("connectivity native"));
}

TEST(switchingTest, ourBlockIsNotTakenForAMovingZone)
{
    const channelCase c;
    c.mustRun(onStock);
    c.append("constant/dynamicMeshDict", R"(#remove solvers
        solver multiSolidBodyMotionSolver;
        body { solidBodyMotionFunction linearMotion; velocity (0.1 0 0); })");
    c.mustRun("cp constant/dynamicMeshDict stock; setOversetZones -switch");
    expectSwitched(c);

    // By hand, as the README has it
    c.mustRun("mv stock constant/dynamicMeshDict");
    c.append("constant/dynamicMeshDict", R"(
        dynamicFvMeshLibs (bfeccOverset); dynamicFvMesh bfeccOversetFvMesh;
        oversetInterpolation { connectivity native; })");
    expectSwitched(c);
}

TEST(switchingTest, fieldsThatTheSolverNeverReadsAreNoObstacle)
{
    const channelCase c;
    c.mustRun(onStock + R"(
        sed 's/uniform 0;/nonuniform List<scalar> 2(1 2);/' 0.orig/p > 0/T
        cp 0.orig/p 0/k; echo '#include "absent"' >> 0/k)");
    const std::string stale = c.read("0/T");
    const commandResult result = c.mustRun("setOversetZones -switch");
    EXPECT_TRUE(result.mentions("0/T is passed over"));
    EXPECT_TRUE(result.mentions("0/k is passed over"));
    EXPECT_EQ(c.read("0/T"), stale);
    expectSwitched(c);
}

TEST(switchingTest, piecesStayInStepWithTheMeshOrDoWithoutIt)
{
    const channelCase c;
    c.mustRun(R"(setOversetZones body -oversetPatches outer -keepPatchOrder
        { grep FoamFile system/fvSchemes
          echo 'numberOfSubdomains 2; method simple; coeffs { n (1 2 1); }'
        } > system/decomposeParDict
        decomposePar; cp constant/dynamicMeshDict stock)");
    EXPECT_FALSE(c.mustRun("setOversetZones -switch").mentions("polyMesh"));

    // As if it had been meshed in parallel
    c.mustRun(
        "rm -r 0 constant/polyMesh processor*/constant/polyMesh/*Addressing\n"
        "mv stock constant/dynamicMeshDict");
    EXPECT_TRUE(
        c.mustRun("setOversetZones -switch").mentions("are left as they are"));
    expectSwitched(c, "mpirun -np 2 overPimpleDyMFoam -parallel");
}

TEST(switchingTest, aMotionThatAStaticMeshIgnoredStaysOff)
{
    const channelCase c;
    c.mustRun(onStock);
    c.append("constant/dynamicMeshDict", R"(dynamicFvMesh staticOversetFvMesh;
        solvers { old { motionSolver absent; } })");
    c.mustRun("setOversetZones -switch");
    expectSwitched(c);
    c.expectNoChange("-switch");
}

TEST(switchingTest, aModelThatNeedsAWallDistanceGetsOurs)
{
    const channelCase c(R"(
        sed 's/\[0 2 -2/[0 2 -1/; s/uniform 0;/uniform 1e-3;/' 0.orig/p | tee 0.orig/nut > 0.orig/nuTilda
        echo 'solvers { "nuTilda.*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-8; } }
            SIMPLE {}' >> system/fvSolution)");
    c.append(
        "constant/turbulenceProperties",
        "simulationType RAS; RAS { RASModel kEpsilon; }");
    EXPECT_FALSE(
        c.mustRun("setOversetZones -dry-run" + usual).mentions("wallDist"));
    c.append(
        "constant/turbulenceProperties",
        "RAS { RASModel SpalartAllmaras; turbulence on; }");
    EXPECT_FALSE(c.mustRun(onStock).mentions("wallDist"));

    c.mustRun("setOversetZones -switch");
    EXPECT_EQ(c.entry("system/fvSchemes", "wallDist/method"), "overset");
    c.expectNoChange("-switch");
    expectSwitched(c);

    // It makes a plain mesh, and so does not read dynamicMeshDict
    c.mustRun("simpleFoam -postProcess -func yPlus -latestTime");
}

TEST(switchingTest, nothingIsWrittenThroughALink)
{
    const channelCase c;
    c.mustRun(R"(
        ln -s 0.orig 0; mkdir -p background/constant ../common
        mv constant/polyMesh background/constant
        ln -s ../background/constant/polyMesh constant/polyMesh
        mv system/fvSchemes ../common; ln -s ../../common/fvSchemes system)");
    const std::string targets =
        "find 0.orig background ../common -type f | sort | xargs cksum";
    const std::string before = c.mustRun(targets).output;

    // A write that fails puts the links back
    const std::string whole = c.fingerprint();
    EXPECT_EQ(c.run("ulimit -f 120; setOversetZones" + usual).status, 1);
    EXPECT_EQ(c.fingerprint(), whole);

    EXPECT_TRUE(c.mustRun("setOversetZones" + usual)
                    .mentions("0 was a link to 0.orig"));
    EXPECT_EQ(c.mustRun(targets).output, before);
    EXPECT_EQ(c.mustRun("find . -type l -o -name '.?*'").output, "");
    expectSwitched(c);
}

TEST(switchingTest, aBackgroundThatWasNeverMeshedIsNamed)
{
    const channelCase c;
    c.mustRun("rm -r constant/polyMesh");
    c.expectRefusal(usual, "no mesh of its own in constant/polyMesh");
}

TEST(switchingTest, wallsOfOneNameAreSaidToBeMerged)
{
    const channelCase c;
    EXPECT_FALSE(
        c.mustRun("setOversetZones -dry-run" + usual).mentions("Note"));
    EXPECT_TRUE(
        c.mustRun(
             "cp -r body second; transformPoints -case second -translate '(0.5 "
             "0 0)'\n"
             "setOversetZones second"
             + usual)
            .mentions(
                "Note: The patches named cylinder in 2 meshes are merged"));
}

} // namespace
