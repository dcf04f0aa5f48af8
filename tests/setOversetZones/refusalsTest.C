// SPDX-License-Identifier: GPL-3.0-or-later
// setOversetZones names what is wrong, and leaves the case as it was.

#include "channelCase.H"

#include <gtest/gtest.h>

namespace
{

TEST(refusalsTest, badArguments)
{
    const channelCase c;
    c.expectRefusal("", "all of one piece");
    c.expectRefusal("body", "Likely: outer. Its other patches: cylinder.");
    c.expectRefusal(
        "body -oversetPatches outre", "inlet, outlet, walls, cylinder, outer");
    c.expectRefusal("body -oversetPatches frontAndBack", "is of type empty");
    c.expectRefusal("body -oversetPatches inlet", "bounds the background");
    c.expectRefusal("boddy", "no folder boddy");
    c.expectRefusal("system", "no mesh in");
    c.expectRefusal("body body", "Two of the folders");
    c.expectRefusal("-case constant", "no system/controlDict");
}

TEST(refusalsTest, meshesThatAreNotInConstant)
{
    const channelCase c;
    c.mustRun("mkdir body/2; cp -r body/constant/polyMesh body/2");
    c.expectRefusal(usual, "-overwrite");
    c.mustRun("mkdir body/processor0; mv body/2 body/processor0/constant");
    c.expectRefusal(usual, "reconstructParMesh");
    c.mustRun("rm -r body/processor0; mv constant/polyMesh ../shared\n"
              "ln -s ../../shared constant/polyMesh");
    c.expectRefusal(usual, "outside the case");
}

TEST(refusalsTest, badFiles)
{
    const channelCase c;
    c.mustRun("sed 's/uniform 0;/nonuniform List<scalar> 2(1 2);/' 0.orig/p > "
              "0.orig/T");
    c.expectRefusal(usual, "0.orig/T: internalField has 2 values");
    c.mustRun("cp 0.orig/p 0.orig/T; echo '#include \"absent\"' >> 0.orig/T");
    c.expectRefusal(usual, "absent");
    c.mustRun("iconv -t UTF-16 0.orig/p > 0.orig/T");
    c.expectRefusal(usual, "0.orig/T is in UTF-16");
    c.mustRun(R"(rm 0.orig/T
        { grep FoamFile system/fvSchemes; echo 'dynamicFvMesh dynamicRefineFvMesh;'
        } > constant/dynamicMeshDict)");
    c.expectRefusal(usual, "dynamicRefineFvMesh cannot be made overset");
}

TEST(refusalsTest, aWriteThatFailsHalfwayIsUndone)
{
    // The mesh's files fit under the limit, and this later one does not
    const channelCase c;
    c.append("0.orig/p", "// " + std::string(3000000, '-'));
    const std::string before = c.fingerprint();
    const commandResult result =
        c.run("ulimit -f 2000; setOversetZones" + usual);
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("/0/p: File too large")) << result.output;
    EXPECT_EQ(c.fingerprint(), before);
}

} // namespace
