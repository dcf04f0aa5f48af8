// SPDX-License-Identifier: GPL-3.0-or-later
// An installation works with no checkout, and an archive holds a whole one.

#include "caseFolder.H"

#include <gtest/gtest.h>

namespace
{

TEST(installTest, aPrefixNeedsNoCheckout)
{
    const caseFolder folder;
    folder.shell("vortexCase c 24 bfecc; $BFECC_DIR/Allwmake -prefix prefix");

    // Only the prefix, and any OpenFOAM that the user has sourced, is left
    const commandResult result = folder.mustRun(R"(
        without() { tr : '\n' <<< "$1" | { grep -vF -e "$BFECC_DIR" -e "$2" || true; } | paste -sd:; }
        PATH=$(without "$PATH" "$FOAM_USER_APPBIN")
        LD_LIBRARY_PATH=$(without "$LD_LIBRARY_PATH" "$FOAM_USER_LIBBIN")
        if command -v convergenceOrder; then exit 1; fi
        . prefix/etc/bashrc
        overPimpleDyMFoam -case c
        command -v convergenceOrder)");
    EXPECT_TRUE(result.mentions("80 third order"));
    EXPECT_TRUE(result.mentions("/prefix/bin/convergenceOrder"));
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
