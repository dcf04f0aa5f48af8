// SPDX-License-Identifier: GPL-3.0-or-later
// setOversetZones merges meshes, and finds their zones and patches.

#include "channelCase.H"

#include <gtest/gtest.h>

#include <algorithm>

namespace
{

constexpr int background = channelCase::backgroundCells;
constexpr int ring = channelCase::ringCells;

void expectSameFlow(const std::vector<double>& a, const std::vector<double>& b)
{
    ASSERT_EQ(a.size(), 3U * (background + ring));
    ASSERT_EQ(a.size(), b.size());
    for (std::size_t i = 0; i < a.size(); ++i)
    {
        ASSERT_NEAR(a[i], b[i], 1e-7) << i;
    }
}

TEST(meshesTest, twoFoldersBecomeACaseThatRunsOnAnyNumberOfRanks)
{
    const channelCase c;
    const std::string before = c.fingerprint();
    std::string planned = c.mustRun("setOversetZones -dry-run" + usual).output;
    EXPECT_EQ(c.fingerprint(), before);
    planned.replace(planned.find("Would change"), 12, "Changed");
    EXPECT_EQ(c.mustRun("setOversetZones" + usual).output, planned);

    EXPECT_EQ(c.values("0/zoneID"), zoneNumbers({background, ring}));
    c.expectNoChange(usual);
    c.expectNoChange(". body");
    c.expectNoChange("");

    const commandResult serial = c.mustRun("checkMesh; overPimpleDyMFoam");
    EXPECT_TRUE(serial.mentions("connectivity native"));
    EXPECT_TRUE(serial.mentions(" 0 orphans"));
    EXPECT_FALSE(serial.mentions("not the first patch"));
    EXPECT_FALSE(serial.mentions("Failed"));
    const std::vector<double> flow = c.values("0.02/U");
    c.mustRun(R"(
        rm -r 0.02
        { grep FoamFile system/fvSchemes
          echo 'numberOfSubdomains 2; method simple; coeffs { n (1 2 1); }'
        } > system/decomposeParDict
        decomposePar; mpirun -np 2 overPimpleDyMFoam -parallel; reconstructPar)");
    expectSameFlow(c.values("0.02/U"), flow);

    c.expectNoChange(usual);
    const commandResult stale =
        c.mustRun("cp 0.orig/p 0; setOversetZones" + usual);
    EXPECT_TRUE(stale.mentions("decomposePar -force"));
    EXPECT_TRUE(stale.mentions("The times 0.02 are from before"));
}

TEST(meshesTest, mergeMeshesGivesTheSameFlowOnStockOverset)
{
    const channelCase ours, theirs;
    ours.mustRun("setOversetZones body -oversetPatches outer");
    theirs.mustRun("mergeMeshes . body -overwrite\n"
                   "setOversetZones -oversetPatches '(\"out(er|side)\")'");
    EXPECT_FALSE(ours.mustRun("overPimpleDyMFoam").mentions("bfeccOverset"));
    theirs.mustRun("overPimpleDyMFoam");
    expectSameFlow(ours.values("0.02/U"), theirs.values("0.02/U"));

    // The ring is known for the one that is there already
    theirs.mustRun("setOversetZones body");
    EXPECT_EQ(theirs.values("0/zoneID"), zoneNumbers({background, ring}));
}

TEST(meshesTest, theBackgroundIsZoneZeroWhereverItsCellsAre)
{
    const channelCase c;
    c.mustRun(
        "mkdir -p 'far field'/constant; mv constant/polyMesh far*/constant\n"
        "setOversetZones body 'far field' -oversetPatches outer");
    std::vector<double> zones = c.values("0/zoneID");
    std::reverse(zones.begin(), zones.end());
    EXPECT_EQ(zones, zoneNumbers({background, ring}));
    c.expectNoChange("body 'far field'");
}

TEST(meshesTest, aBodyThatIsMeshedAgainTakesItsOldPlace)
{
    const channelCase c;
    c.mustRun(R"(
        cp -r body second; transformPoints -case second -translate '(0.5 0 0)'
        setOversetZones body second -oversetPatches outer
        sed -i 's/(12 14 1)/(6 14 1)/; s/^    cylinder/    pipe/' body/system/blockMeshDict
        blockMesh -case body; setOversetZones body)");
    EXPECT_EQ(c.values("0/zoneID"), zoneNumbers({background, ring / 2, ring}));
    EXPECT_FALSE(c.mustRun("checkMesh").mentions("Failed"));
    c.expectNoChange("second body");
}

TEST(meshesTest, soundZoneNumbersOfTheUsersOwnStay)
{
    const channelCase c;
    c.mustRun(R"(
        cp -r body second; transformPoints -case second -translate '(0.5 0 0)'
        setOversetZones body second -oversetPatches outer
        sed -i -E '/^[12]$/y/12/21/' 0/zoneID)");
    EXPECT_EQ(c.values("0/zoneID").back(), 1);
    c.expectNoChange("");
}

TEST(meshesTest, aPatchThatTheBackgroundHasTooIsSplit)
{
    const channelCase c(
        "sed -i 's/^    outer/    walls/' body/system/blockMeshDict");
    const std::string arguments = "body -oversetPatches walls -switch";
    EXPECT_TRUE(
        c.mustRun("setOversetZones " + arguments).mentions("walls_overset"));
    EXPECT_EQ(
        c.entry("constant/polyMesh/boundary", "entry0/walls/nFaces"), "96");
    c.expectNoChange(arguments);
    EXPECT_TRUE(c.mustRun("overPimpleDyMFoam").mentions(" 0 orphans"));
}

TEST(meshesTest, aNameWithTwoTypesBecomesTwoPatches)
{
    const channelCase c("sed -i 's/^    outer { type wall/inlet { type "
                        "overset/' body/system/blockMeshDict");
    EXPECT_TRUE(c.mustRun("setOversetZones body").mentions("inlet_body"));
    EXPECT_EQ(c.entry("0/U", "boundaryField/inlet/type"), "fixedValue");
    EXPECT_EQ(c.entry("0/U", "boundaryField/inlet_body/type"), "overset");
    c.expectNoChange("body");
}

TEST(meshesTest, zonesSetsAndCommentsSurviveInEveryFormat)
{
    for (const std::string format :
         {"writeFormat ascii;", "writeFormat binary;", "writeCompression on;"})
    {
        SCOPED_TRACE(format);
        const channelCase c(
            "echo '" + format + "' | tee -a {.,body}/system/controlDict\n"
            + R"(sed -i 's/) (12 14 1)/) moving (12 14 1)/' body/system/blockMeshDict
            { grep FoamFile system/fvSchemes; echo 'actions (
              { name exit; type faceSet; action new; source patchToFace; patch outlet; }
              { name exit; type faceZoneSet; action new; source setToFaceZone; faceSet exit; }
              );'; } > system/topoSetDict)");
        c.mustRun("topoSet; mergeMeshes . body -overwrite; topoSet\n"
                  "sed -i 's|^    inlet|    // upstream\\n&|' "
                  "constant/polyMesh/boundary");
        EXPECT_TRUE(c.mustRun("setOversetZones -oversetPatches outer -switch")
                        .mentions("  moving  "));
        EXPECT_NE(
            c.read("constant/polyMesh/boundary").find("// upstream\n    inlet"),
            std::string::npos);
        c.expectNoChange("-switch");

        // Neither loses a face to the outlet, though that has moved in the list
        const commandResult check = c.mustRun(R"(
            { grep FoamFile system/fvSchemes; echo 'actions (
              { name left; type faceSet; action new; source zoneToFace; zone exit; }
              { name left; type faceSet; action add; source faceToFace; set exit; }
              { name left; type faceSet; action subtract; source patchToFace; patch outlet; }
              );'; } > system/topoSetDict
            topoSet | grep 'now size' | awk '{ printf "%s ", $NF }'
            overPimpleDyMFoam > log; ls constant/polyMesh)");
        EXPECT_TRUE(check.mentions("24 24 0 ")) << check.output;
        EXPECT_EQ(check.mentions("faces.gz"), format == "writeCompression on;");
    }
}

//- Two 3-D bodies, each of two blocks that only a coupled pair of patches joins
TEST(meshesTest, partsThatCoupledPatchesJoinAreOneZone)
{
    for (const std::string type : {"cyclic", "cyclicAMI"})
    {
        SCOPED_TRACE(type);
        const channelCase c(
            R"(
            sed -i 's/type empty/type wall/; s/(48 24 1)/(48 24 2)/' system/blockMeshDict
            { grep FoamFile system/fvSchemes; echo '
              vertices ((1 1 2) (2 1 2) (2 3 2) (1 3 2) (1 1 8) (2 1 8) (2 3 8) (1 3 8)
                        (2 1 2) (3 1 2) (3 3 2) (2 3 2) (2 1 8) (3 1 8) (3 3 8) (2 3 8));
              scale 0.1;
              blocks (hex (0 1 2 3 4 5 6 7) (3 3 3) simpleGrading (1 1 1)
                      hex (8 9 10 11 12 13 14 15) (3 3 3) simpleGrading (1 1 1));
              boundary (left { type TYPE; neighbourPatch right; faces ((1 2 6 5)); }
                        right { type TYPE; neighbourPatch left; faces ((8 12 15 11)); });
              defaultPatch { name outer; type patch; }'
            } | sed s/TYPE/)"
            + type + "/ > body/system/blockMeshDict");
        c.mustRun(R"(
            cp -r body second; transformPoints -case second -translate '(0.5 0 0)'
            setOversetZones body second -oversetPatches outer; rm 0/zoneID
            setOversetZones)");
        EXPECT_EQ(c.values("0/zoneID"), zoneNumbers({2 * background, 54, 54}));
    }
}

} // namespace
