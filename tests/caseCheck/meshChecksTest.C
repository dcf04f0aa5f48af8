// SPDX-License-Identifier: GPL-3.0-or-later
// The checks of the meshes: units, patches, sizes and quality.

#include "checkedCase.H"

namespace
{

//- Edits for channelCase: the ring gives way to a block with no wall, from
//  x = 0.4 to 0.7, whose top and bottom are the patch 'sides'
std::string blockWith(
    const std::string& sidesType,
    double bottom,
    double top,
    const std::string& counts = "16 12")
{
    return "{ grep FoamFile system/fvSchemes; echo 'a " + std::to_string(bottom)
           + "; b " + std::to_string(top) + R"(;
        vertices ((0.4 $a 0) (0.7 $a 0) (0.7 $b 0) (0.4 $b 0)
                  (0.4 $a 1) (0.7 $a 1) (0.7 $b 1) (0.4 $b 1));
        blocks (hex (0 1 2 3 4 5 6 7) ()"
           + counts + R"( 1) simpleGrading (1 1 1));
        defaultPatch { name frontAndBack; type empty; }
        boundary (outer { type patch; faces ((0 4 7 3) (1 2 6 5)); }
                  sides { type )"
           + sidesType + R"(; faces ((0 1 5 4) (3 7 6 2)); });'
        } > body/system/blockMeshDict
        for field in U p; do
            echo 'boundaryField { ".*" { type slip; } #includeEtc "caseDicts/setConstraintTypes"
            }' >> 0.orig/$field
        done)";
}

TEST(zoneShapes, anOuterPatchInOpenFluidIsNamedWhateverItsType)
{
    for (const std::string type : {"symmetry", "wall", "patch"})
    {
        const checkedCase c(blockWith(type, 0.1, 0.31));
        c.join();
        const std::string fault = "the patch sides, of type " + type
                                  + ", ends zone 1 in the open fluid";
        EXPECT_TRUE(c.verdict().mentions(fault)) << type;
        if (type == "symmetry")
        {
            EXPECT_NE(c.warnings().find(fault), std::string::npos);
            c.decompose();
            EXPECT_TRUE(c.verdict("mpirun -np 2", "-parallel").mentions(fault));
        }
    }
}

TEST(zoneShapes, aWallThatTheBackgroundSharesIsClean)
{
    const checkedCase c(blockWith("wall", 0, 0.41, "16 22"));
    c.join();
    c.expectClean();
}

TEST(zoneShapes, sidesThatBlockMeshMadeEmptyAreNamed)
{
    const checkedCase c(blockWith("empty", 0.1, 0.31));
    c.join();
    const commandResult found = c.verdict();
    EXPECT_TRUE(
        found.mentions("the empty patch sides holds 32 faces of zone 1"))
        << found.output;
    EXPECT_EQ(found.status, 1);
}

TEST(zoneShapes, flatSidesThatAreNotEmptyAreNamed)
{
    // As gmshToFoam leaves them
    const checkedCase c(
        "sed -i 's/type empty/type patch/' body/system/blockMeshDict");
    EXPECT_TRUE(c.join().mentions("has no empty patch"));
    EXPECT_TRUE(
        c.verdict().mentions("zone 1 is one cell thick, but its flat sides in "
                             "frontAndBack_body are of type patch"));
}

TEST(zoneShapes, aWallThatWasMadeOversetIsNamedAgain)
{
    const checkedCase c;
    c.mustRun("setOversetZones body -oversetPatches cylinder -switch");
    EXPECT_TRUE(
        c.verdict().mentions("the patch outer, of type wall, ends zone 1"));
    EXPECT_TRUE(
        c.join().mentions("Warning: cylinder looks like the wall of a body"));
    EXPECT_TRUE(c.verdict().mentions("zone 1 has no wall: the patch cylinder"));
}

TEST(zoneShapes, aBodyThatTheMesherMissedIsNamed)
{
    const checkedCase c(
        blockWith("overset", 0.1, 0.31)
        + "\nsed -i 's/boundary (/& hull { type wall; faces (); }/' "
          "body/system/blockMeshDict");
    c.join();
    c.expectOnly("the wall hull has no faces, and zone 1 has no wall");
}

TEST(zoneSizes, aBodyInMillimetresIsNamedAsThat)
{
    const checkedCase c("echo 'scale 1000;' >> body/system/blockMeshDict");
    c.expectRefusal(usual, "other units");
    c.expectRefusal("body", "transformPoints");
    EXPECT_FALSE(c.run("setOversetZones" + usual).mentions("inlet"));

    c.mustRun("sed -i 's/outer { type wall/outer { type overset/' "
              "body/system/blockMeshDict; blockMesh -case body");
    EXPECT_TRUE(c.join().mentions("other units"));
    EXPECT_TRUE(c.verdict().mentions(
        "zone 1 is 300 across, and the background only 2.2"));
}

TEST(zoneSizes, aBodySmallerThanACellIsNamed)
{
    const checkedCase c;
    c.mustRun("transformPoints -case body -scale '(0.01 0.01 1)'\n"
              "transformPoints -case body -translate '(0.2 0.2 0)'");
    c.join();
    EXPECT_TRUE(c.verdict().mentions("the body of zone 1 is 0.001 across"));
    EXPECT_FALSE(c.run("checkOversetInterpolation -methods '()' -noFields")
                     .mentions("wide enough"));
}

TEST(zoneSizes, aZoneOutsideTheFluidIsNamedUnlessItMovesIn)
{
    const checkedCase c;
    c.mustRun("transformPoints -case body -translate '(0 0.4 0)'");
    c.join();
    c.append(
        "constant/dynamicMeshDict",
        "#remove solvers\nmotionSolver solidBody; cellZone body; "
        "solidBodyMotionFunction linearMotion; velocity (0 -10 0);");
    const std::string fault = "zone 1 lies outside the fluid";
    EXPECT_TRUE(c.verdict().mentions(fault));
    EXPECT_FALSE(c.verdict("", "-motionStep 0.002").mentions(fault));
}

TEST(fringeSizes, twiceTheDonorsSizeIsTheLimitEitherWay)
{
    // The background's cells are 0.02 by 0.0205
    const std::string even = "sed -i 's/(48 24 1)/(110 20 1)/; s/(((0.48.*/(1 "
                             "1 1)/' system/blockMeshDict\n";
    for (const auto& [counts, words] :
         {std::pair{"30 20", checkedCase::clean},
          {"60 40",
           "are under half the size of their donors in zone 0, by a factor of "
           "up to 4,"},
          {"5 4", "are over twice the size of their donors in zone 0"}})
    {
        const checkedCase c(even + blockWith("overset", 0.1, 0.305, counts));
        c.join();
        const commandResult found = c.verdict();
        EXPECT_TRUE(found.mentions(words)) << found.output;
    }
}

TEST(fringeSizes, aHoleThatEndsInTheWallsLayersIsNamed)
{
    // OpenFOAM's own connectivity cuts the body alone
    const checkedCase c("sed -i 's/(12 14 1) simpleGrading (3/(24 40 1) "
                        "simpleGrading (300/' body/system/blockMeshDict");
    c.mustRun("setOversetZones body -oversetPatches outer");
    const commandResult found = c.verdict();
    EXPECT_TRUE(
        found.mentions("cells round the holes of zone 0 are over four times"))
        << found.output;
}

TEST(fringeSizes, aPathIntoCoarseCellsIsSeen)
{
    const checkedCase c;
    c.join();
    c.append(
        "constant/dynamicMeshDict",
        "#remove solvers\nmotionSolver solidBody; cellZone body; "
        "solidBodyMotionFunction linearMotion; velocity (80 0 0);");
    EXPECT_FALSE(c.verdict().mentions("under half"));
    EXPECT_TRUE(
        c.verdict("", "-motionStep 0.001").mentions("under half the size"));
}

TEST(correctors, skewMeshesNeedThem)
{
    // The block is sheared by atan(0.6/0.2), which is 71.6 degrees
    const checkedCase c(
        blockWith("overset", 0.1, 0.3)
        + "\nsed -i 's/0.4 $b/1.0 $b/; s/0.7 $b/1.3 $b/' "
          "body/system/blockMeshDict");
    c.join();
    const std::string angle = "and up to 71.6, but ";
    EXPECT_TRUE(c.verdict().mentions(angle + "nNonOrthogonalCorrectors is 0"));
    c.append("system/fvSolution", "PIMPLE { nNonOrthogonalCorrectors 1; }");
    EXPECT_FALSE(c.verdict().mentions("non-orthogonal"));
    c.append(
        "system/fvSchemes",
        "laplacianSchemes { default Gauss linear uncorrected; }");
    EXPECT_TRUE(c.verdict().mentions(
        angle + "laplacianSchemes/default does not correct"));
}

} // namespace
