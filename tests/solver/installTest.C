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
    if (folder.run("[[ $FOAM_USER_APPBIN -ef ${FOAM_APPBIN:-} ]]").status == 0)
    {
        GTEST_SKIP() << "The build is in OpenFOAM's own folders, as with conda";
    }
    folder.shell("vortexCase c 24 bfecc");
    const commandResult result = folder.mustRun(useOnlyThePrefix + R"(
        overPimpleDyMFoam -case c
        command -v convergenceOrder

        test -f prefix/share/bfeccOverset/docs/ownCase.md
        cp -r prefix/share/bfeccOverset/tutorials/spheroid .

        # A plain tutorial, cut short and with a coarser surface
        sed -i 's/^endTime .*/endTime 2;/' spheroid/system/controlDict
        sed -i 's/-cellSize 0.01 /-cellSize 0.05 /' spheroid/Allrun
        spheroid/Allrun
        grep -m1 acceptors: spheroid/log.overSimpleFoam | sed 's/^/spheroid /'
        grep '^2[[:space:]]' spheroid/postProcessing/forces/0/coefficient.dat)");
    EXPECT_TRUE(result.mentions("80 third order"));
    EXPECT_TRUE(result.mentions("/prefix/bin/convergenceOrder"));
    EXPECT_TRUE(result.mentions("spheroid bfeccOverset: "));
}

//- A checkout whose only program says which headers it was built with, and in
//  foam the bare wmake of the real OpenFOAM. inFoam runs a command with the
//  settings that every layout shares, and no others.
class mockInstall : public scratchFolder
{
public:
    mockInstall()
    {
        write(
            "project/applications/tool/Make/files",
            "tool.C\nEXE = $(FOAM_USER_APPBIN)/tool\n");
        write(
            "project/applications/tool/Make/options",
            "include $(BFECC_DIR)/etc/options.mk\nEXE_INC = $(BFECC_INC)\n");
        write("project/applications/tool/tool.C", R"(
            #include "polyMesh.H"
            #include "forces.H"
            #include <cstdio>
            int main() { std::puts("built with " MOCK_MESH " and " MOCK_FORCES); }
)");
        mustRun(R"(
            cp -r $BFECC_DIR/{Allwmake,VERSION,etc} project
            mkdir -p foam/platforms project/src/bfeccOverset/linearSolvers project/src/hypreCycle/Make
            cp $BFECC_DIR/src/bfeccOverset/linearSolvers/multigridCycle.H project/src/bfeccOverset/linearSolvers
            cp $BFECC_DIR/src/hypreCycle/*.C project/src/hypreCycle
            cp $BFECC_DIR/src/hypreCycle/Make/{files,options} project/src/hypreCycle/Make
            cp -rL $WM_DIR foam/wmake; ln -s $WM_PROJECT_DIR/etc foam
            if [[ -d $WM_PROJECT_DIR/platforms/tools ]]; then cp -r $WM_PROJECT_DIR/platforms/tools foam/platforms; fi)");
    }

    void addHeaders(const std::string& source, const std::string& forces) const
    {
        write(
            source + "/OpenFOAM/lnInclude/polyMesh.H",
            "#define MOCK_MESH \"its mesh\"\n");
        write(
            source + "/functionObjects/forces/" + forces + "/forces.H",
            "#define MOCK_FORCES \"its forces\"\n");
        write(source + "/overset/lnInclude/cellCellStencil.H", "");
    }

    commandResult inFoam(
        const std::string& settings, const std::string& command) const
    {
        return run(
            R"(
            kept=(); for name in WM_{PROJECT,ARCH,COMPILER,PRECISION_OPTION,LABEL_SIZE,LABEL_OPTION} \
                WM_{COMPILE_OPTION,OSTYPE,MPLIB} FOAM_LIBBIN EIGEN_INCLUDE_DIR
            do kept+=("$name=${!name}"); done
            env -i HOME=$PWD PATH=$PWD/foam/wmake:/usr/bin:/bin "${kept[@]}" WM_OPTIONS=mock \
                WM_PROJECT_DIR=$PWD/foam WM_DIR=$PWD/foam/wmake )"
            + settings + " bash -ec '" + command + "'");
    }
};

const std::string buildAndRun =
    "project/Allwmake -no-hypre; . project/etc/bashrc; tool; echo in "
    "$WM_PROJECT_DIR; command -v tool";

TEST(installTest, condaForgeKeepsItsHeadersElsewhere)
{
    const mockInstall folder;
    folder.addHeaders("foam/include/OpenFOAM-2412/src", "lnInclude");
    const commandResult result = folder.inFoam(
        "CONDA_PREFIX=$PWD/foam FOAM_USER_LIBBIN=$PWD/foam/lib "
        "FOAM_USER_APPBIN=$PWD/foam/bin",
        buildAndRun);
    EXPECT_TRUE(result.mentions("built with its mesh and its forces"))
        << result.output;
    EXPECT_TRUE(result.mentions("\nin " + (folder.path() / "foam\n").string()));
    EXPECT_FALSE(std::filesystem::exists(folder.path() / "foam/src"));
}

TEST(installTest, headersArePrecompiledThoughTheFlagsHoldTheLinkers)
{
    const mockInstall folder;
    folder.addHeaders("foam/src", "forces");
    folder.mustRun(R"sh(
        echo '#include "polyMesh.H"' > project/etc/precompiled/mockHeaders.H
        echo '$(call compile,%,mock,plain)' >> project/applications/tool/Make/options)sh");

    // As conda-forge's rules have it
    const commandResult result =
        folder.inFoam("BFECC_CXXFLAGS=-Wl,--as-needed", buildAndRun);
    EXPECT_TRUE(result.mentions("headers: mock-plain")) << result.output;
    EXPECT_TRUE(result.mentions("built with its mesh")) << result.output;
}

TEST(installTest, spackLoadSetsNoFoldersForTheUser)
{
    const mockInstall folder;
    folder.addHeaders("foam/src", "forces");
    const commandResult result = folder.inFoam("", buildAndRun);
    EXPECT_TRUE(result.mentions("built with its mesh and its forces"))
        << result.output;
    EXPECT_TRUE(result.mentions("/project/platforms/mock/bin/tool"));
    EXPECT_TRUE(folder.inFoam("EIGEN_INCLUDE_DIR=$PWD", buildAndRun)
                    .mentions("has no Eigen/Core"));
}

TEST(installTest, aRuntimeOnlyPackageIsToldWhichHasTheHeaders)
{
    const mockInstall folder;
    const commandResult result =
        folder.inFoam("FOAM_API=2412", "project/Allwmake");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("apt-get install openfoam2412-dev"))
        << result.output;
    EXPECT_TRUE(
        folder.inFoam("", ". project/etc/bashrc; echo $BFECC_FOAM $WM_OPTIONS")
            .mentions("sourced mock"));
}

TEST(installTest, theBuildGoesOnWithoutAHypreThatDoesNotCompile)
{
    const mockInstall folder;
    folder.addHeaders("foam/src", "forces");
    for (const char* header :
         {"HYPRE.h", "HYPRE_parcsr_ls.h", "_hypre_parcsr_mv.h"})
    {
        folder.write(std::string("hypre/include/") + header, "");
    }
    folder.write(
        "project/platforms/mock/lib/libbfeccHypre.so", "of an earlier build");
    const commandResult result = folder.inFoam(
        "HYPRE_ARCH_PATH=$PWD/hypre",
        "project/Allwmake; ls project/platforms/mock/{bin,lib}");
    EXPECT_EQ(result.status, 0) << result.output;
    EXPECT_TRUE(result.mentions("/hypre/include does not compile"));
    EXPECT_TRUE(result.mentions("bin:\ntool\n"));
    EXPECT_FALSE(result.mentions("libbfeccHypre.so"));
}

TEST(installTest, theMpiIsTheOneThatOpenFOAMNames)
{
    const mockInstall folder;
    folder.write("mpich/include/mpi.h", "");
    const commandResult result = folder.inFoam(
        "WM_MPLIB=MPICH MPI_ARCH_PATH=$PWD/mpich GXX=g++",
        ". project/etc/setup.sh; findMpi; echo $MPI_INC $MPI_LIBS");
    EXPECT_TRUE(result.mentions("/mpich/include -L")) << result.output;
    EXPECT_FALSE(result.mentions("openmpi"));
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
