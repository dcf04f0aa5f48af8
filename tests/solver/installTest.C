// SPDX-License-Identifier: GPL-3.0-or-later
// An installation works with no checkout, and an archive holds a whole one.

#include "caseFolder.H"

#include <gtest/gtest.h>

namespace
{

//- Only the prefix, and any OpenFOAM that the user has sourced, is left
const std::string useOnlyThePrefix = R"(
    $BFECC_DIR/Allwmake -prefix prefix
    without() { tr : '\n' <<< "$1" | { grep -vF -e "$BFECC_DIR" -e "$2" || true; } | paste -sd:; }
    PATH=$(without "$PATH" "$FOAM_USER_APPBIN")
    LD_LIBRARY_PATH=$(without "$LD_LIBRARY_PATH" "$FOAM_USER_LIBBIN")
    if command -v convergenceOrder; then exit 1; fi
    . prefix/etc/bashrc
    )";

TEST(installTest, aPrefixNeedsNoCheckout)
{
    const caseFolder folder;
    folder.shell(
        "vortexCase c 24 bfecc; cp -r $BFECC_DIR/tutorials/spheroid .");
    const commandResult result = folder.mustRun(useOnlyThePrefix + R"(
        overPimpleDyMFoam -case c
        command -v convergenceOrder

        # A plain tutorial, cut short and with a coarser surface
        sed -i 's/^endTime .*/endTime 2;/' spheroid/system/controlDict
        sed -i 's/level (3 3)/level (1 1)/' spheroid/body/system/snappyHexMeshDict
        spheroid/Allrun
        grep -m1 acceptors: spheroid/log.overSimpleFoam | sed 's/^/spheroid /'
        grep '^2[[:space:]]' spheroid/postProcessing/forces/0/coefficient.dat)");
    EXPECT_TRUE(result.mentions("80 third order"));
    EXPECT_TRUE(result.mentions("/prefix/bin/convergenceOrder"));
    EXPECT_TRUE(result.mentions("spheroid bfeccOverset: "));
}

TEST(installTest, aBuildThatIsKilledGoesOnWhereItStopped)
{
    const scratchFolder folder;
    folder.write("tool/Make/files", "a.C\nb.C\nmain.C\nEXE = ./tool\n");
    folder.write("tool/Make/options", "");
    folder.write("tool/a.C", "int a() { return 1; }\n");
    folder.write("tool/b.C", "int b() { return 2; }\n");
    folder.write(
        "tool/main.C", "int a(), b(); int main() { return a() + b() - 3; }\n");
    const std::string build =
        ". $BFECC_DIR/etc/setup.sh; WM_NCOMPPROCS=1 buildAll tool\n";
    EXPECT_TRUE(folder.mustRun(build).mentions("[ 33%] tool: b.C"));

    // As a power cut leaves it, while b.C is compiled
    const commandResult resumed = folder.mustRun(R"(
        objects=tool/Make/$WM_OPTIONS
        rm tool/tool $objects/main.o; touch $objects/unfinished
        truncate -s 100 $objects/b.o
        )" + build + "tool/tool");
    EXPECT_FALSE(resumed.mentions("a.C"));
    EXPECT_TRUE(resumed.mentions("[ 33%] tool: b.C"));
}

TEST(installTest, theArchiveHoldsTheSourceAndNoBuild)
{
    const scratchFolder folder;
    if (folder.run("git -C $BFECC_DIR rev-parse HEAD").status != 0)
    {
        GTEST_SKIP() << "this copy is not a git checkout";
    }
    const commandResult listing = folder.mustRun(
        "$BFECC_DIR/Allarchive .; tar tzf bfeccOverset-*.tar.gz");
    EXPECT_TRUE(listing.mentions("/Allwmake\n"));
    EXPECT_TRUE(listing.mentions("/src/bfeccOverset/Make/files\n"));
    EXPECT_FALSE(listing.mentions("/platforms/"));
}

} // namespace
