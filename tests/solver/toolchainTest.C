// SPDX-License-Identifier: GPL-3.0-or-later
// Compilers, the user's own code, the build's order, MPI and the package.

#include "caseFolder.H"

#include <gtest/gtest.h>

namespace
{

bool isDebians()
{
    return scratchFolder().run("[[ $BFECC_FOAM == debian ]]").status == 0;
}

TEST(toolchain, anOldCompilerIsRefusedBeforeAnythingIsCompiled)
{
    const scratchFolder folder;
    folder.write(
        "old++", "#!/bin/sh\nexec g++ -w -U__GNUC__ -D__GNUC__=7 \"$@\"\n");
    folder.mustRun("chmod +x old++; cp -r $BFECC_DIR/{Allwmake,VERSION,etc} .");
    const commandResult old = folder.run("BFECC_CXX=$PWD/old++ ./Allwmake");
    EXPECT_EQ(old.status, 1);
    EXPECT_TRUE(old.mentions("old++' is too old") && old.mentions("GCC 8"))
        << old.output;
    EXPECT_FALSE(old.mentions("Building"));
    EXPECT_TRUE(folder.run("BFECC_CXX=absent++ ./Allwmake")
                    .mentions("cannot run the compiler 'absent++'"));
}

//- Compiles a library with a copy of tensor & vector, and has the probe try it
std::string trialOfProduct(const std::string& options, const std::string& wmake)
{
    const scratchFolder folder;
    folder.write("product/product.C", R"(
        #include "volFields.H"
        using namespace Foam;
        void (*product)(volVectorField&, const volTensorField&, const volVectorField&) = &dot;
)");
    folder.write("product/Make/files", "product.C\nLIB = ./libproduct\n");
    folder.write("product/Make/options", options);
    folder.mustRun(wmake + " -s product");
    return folder
        .mustRun("LD_PRELOAD=\"libbfeccProbe.so $PWD/product/libproduct.so "
                 "libbfeccArithmetic.so\" blockMesh | grep -v I/O")
        .output;
}

TEST(toolchain, ourFlagsKeepProductsOfTemporariesRight)
{
    EXPECT_EQ(
        trialOfProduct(
            "include $(BFECC_DIR)/etc/options.mk\nEXE_INC = $(BFECC_INC) -O3\n",
            "FOAM_EXTRA_CXXFLAGS= wmake"),
        "tried\n");
}

TEST(toolchain, ourLibrariesCallTheirOwnCopiesOfTemplates)
{
    // The functions that each defines, and yet asks the loader for
    const commandResult result = scratchFolder().mustRun(R"sh(
        for name in Overset FreeBodies Convergence
        do
            library=$FOAM_USER_LIBBIN/libbfecc$name.so
            nm -D --defined-only $library | awk '$2 == "W" { print $3 }' | sort -u > own
            readelf -rW $library | awk '{ print $5 }' | sort -u > asked
            test -s own -a -s asked
            comm -12 own asked
        done)sh");
    EXPECT_EQ(result.output.substr(0, 500), "");
}

TEST(toolchain, theHeaderCacheServesAUsersRestraintAndSolver)
{
    if (!isDebians())
    {
        GTEST_SKIP() << "Only Debian's OpenFOAM gets a cache of headers";
    }
    const scratchFolder folder;
    folder.write("spring/spring.C", R"(
        #include "sixDoFRigidBodyMotionRestraint.H"
        const char* kind() { return Foam::sixDoFRigidBodyMotionRestraint::typeName.c_str(); }
)");
    folder.write("spring/Make/files", "spring.C\nLIB = ./libspring\n");
    folder.write(
        "spring/Make/options",
        "EXE_INC = -I$(LIB_SRC)/sixDoFRigidBodyMotion/lnInclude\n"
        "LIB_LIBS = -lsixDoFRigidBodyMotion\n");
    folder.mustRun("wmake -s spring");
    EXPECT_TRUE(std::filesystem::exists(folder.path() / "spring/libspring.so"));
    EXPECT_EQ(
        trialOfProduct(
            "EXE_INC = -I$(LIB_SRC)/finiteVolume/lnInclude "
            "-I$(LIB_SRC)/meshTools/lnInclude\n",
            "wmake"),
        "tried\n");

    const commandResult missing = folder.mustRun(R"sh(
        cd $WM_PROJECT_DIR/src
        grep -rhoP --include=options 'LIB_SRC\)/\K[\w/]+/lnInclude' $FOAM_SOLVERS |
            sort -u | while read -r links
        do
            [[ ! -d ${links%/*} || -d $links ]] || echo $links
        done)sh");
    EXPECT_EQ(missing.output, "");
}

TEST(toolchain, foldersCompileSideBySideAndLinkInTurn)
{
    const scratchFolder folder;
    folder.write("part/Make/files", "part.C\nLIB = ./libpart\n");
    folder.write("part/Make/options", "");
    folder.write("part/part.C", "int part() { return 0; }\n");
    folder.write("whole/Make/files", "whole.C\nEXE = ./whole\n");
    folder.write("whole/Make/options", "EXE_LIBS = -L../part -lpart\n");
    folder.write(
        "whole/whole.C", "int part(); int main() { return part(); }\n");

    // Neither compiles until the other has begun
    folder.write("meet", R"(#!/bin/bash
        touch begun
        for try in {1..300}
        do
            [[ -e ../part/begun && -e ../whole/begun ]] && exec "$@"
            sleep 0.1
        done
        exit 1)");
    const std::string build =
        "chmod +x meet; . $BFECC_DIR/etc/setup.sh; "
        "WM_SCHEDULER=$PWD/meet WM_NCOMPPROCS=2 buildAll part whole";
    const commandResult result = folder.run(build);
    EXPECT_EQ(result.status, 0) << result.output;

    folder.write("whole/whole.C", "slip\n");
    const commandResult failure = folder.run(build);
    EXPECT_EQ(failure.status, 1);
    EXPECT_TRUE(failure.mentions("failed in whole")) << failure.output;
}

TEST(toolchain, aRankYieldsItsCoreJustWhenItWaits)
{
    const scratchFolder folder;
    folder.write(
        "ucx.c", "unsigned ucp_worker_progress(unsigned* n) { return *n; }\n");
    folder.write("rank.c", R"(
        #include <stdio.h>
        unsigned ucp_worker_progress(unsigned*);
        int yields;
        int sched_yield(void) { ++yields; return 0; }
        int main(void)
        {
            for (unsigned events = 2; events-- > 0;)
            {
                unsigned sum = 0;
                for (int i = 0; i < 1000; ++i) sum += ucp_worker_progress(&events);
                printf("%u events, %s\n", sum, yields ? "yields" : "runs on");
            }
        })");
    const commandResult result = folder.mustRun(R"(
        gcc -shared -fPIC -Wl,-soname,libucp.so.0 ucx.c -o libucp.so.0
        gcc rank.c libucp.so.0 -rdynamic -Wl,-rpath,$PWD -o rank
        LD_PRELOAD=$FOAM_USER_LIBBIN/libbfeccYield.so ./rank)");
    EXPECT_EQ(result.output, "1000 events, runs on\n0 events, yields\n");
}

TEST(toolchain, theFirstResultComparesWithStock)
{
    const commandResult result = scratchFolder().mustRun(
        "$BFECC_DIR/tutorials/rotatingVortex/Allrun -coarsest -output run");
    const auto errorOf = [&](std::string name)
    {
        name.resize(20, ' ');
        return numbersAfter(result.output, '\n' + name + "24").at(0);
    };
    EXPECT_LT(errorOf("bfecc"), errorOf("leastSquares"));
    EXPECT_LT(errorOf("bfecc"), errorOf("inverseDistance"));
}

TEST(toolchain, thePackageInstallsRunsATutorialAndLeavesNothing)
{
    if (!isDebians())
    {
        GTEST_SKIP() << "The package is for Debian's OpenFOAM";
    }
    const scratchFolder folder;
    folder.write("noCompiler/g++", "#!/bin/sh\nexit 1\n");
    const commandResult result = folder.mustRun(R"sh(
        $BFECC_DIR/Allpackage .
        dpkg-deb --field *.deb Depends
        mkdir -p root/var/lib/dpkg/{info,updates}; touch root/var/lib/dpkg/status
        private() { PATH=$PATH:/usr/sbin:/sbin dpkg --root=$PWD/root --log=log --force-depends,not-root "$@"; }
        private --install *.deb 2> warnings
        chmod +x noCompiler/g++
        env -i HOME=$PWD PATH=$PWD/noCompiler:/usr/bin:/bin bash -ec '
            . root/usr/lib/bfeccOverset/etc/bashrc
            command -v makeOversetMesh overPimpleDyMFoam
            cp -r root/usr/share/bfeccOverset/tutorials/pitchingFoil .
            sed -i "s/^endTime .*/endTime 0.1;/" pitchingFoil/system/controlDict
            pitchingFoil/Allrun -noStudy'
        grep -m1 acceptors: pitchingFoil/log.overPimpleDyMFoam
        private --remove bfeccoverset
        echo left: $(ls root))sh");
    EXPECT_TRUE(result.mentions("openfoam (= ")) << result.output;
    EXPECT_TRUE(result.mentions("/usr/lib/bfeccOverset/bin/makeOversetMesh"));
    EXPECT_TRUE(result.mentions("third order"));
    EXPECT_TRUE(result.mentions("left: var\n"));
}

} // namespace
