// SPDX-License-Identifier: GPL-3.0-or-later
// Each kind of bad input stops the solver with its cause and its cure.

#include "caseFolder.H"

#include <gtest/gtest.h>

namespace
{

struct badInput
{
    const char* name;

    //- What spoils the case c
    std::string command;

    std::vector<std::string> message;
};

std::string withKey(const std::string& pair)
{
    return "useInterpolation c bfecc '" + pair + "'";
}

std::string withZones(const std::string& regions)
{
    return "echo '" + regions + "' >> c/system/setFieldsDict; run c setFields";
}

//- Mesh again, after editing blockMeshDict with sed
std::string remeshed(const std::string& edit)
{
    return "sed -i -E '" + edit
           + "' c/system/blockMeshDict\n"
             "cp $BFECC_DIR/tutorials/{common,rotatingVortex/case}/0/* c/0; "
             "makeMesh c\n";
}

const char* const moveInnerAway =
    R"(s/\(\$([e-h]) \$([e-h]) /(#eval{ 9 + $\1 } $\2 /g)";

//- A zone that moves may come in later
const char* const standStill = ": > c/constant/motion\n";

std::vector<badInput> badInputs()
{
    return {
        {"method",
         withKey("method bfec"),
         {"dynamicMeshDict",
          "'bfec' for 'method'",
          "mean 'bfecc'",
          "macCormack"}},
        {"base", withKey("base Cubic"), {"mean 'cubic'", "leastSquares"}},
        {"backward", withKey("backward shift"), {"mean 'shifted'", "target"}},
        {"connectivity",
         withKey("connectivity nativ"),
         {"mean 'native'", "inverseDistance"}},
        {"switchValue",
         withKey("closure maybe"),
         {"'maybe' for 'closure'", "on off"}},
        {"number",
         withKey("maxWeightSum 0.5"),
         {"'maxWeightSum'", "at least 1"}},
        {"key",
         withKey("conectivity native"),
         {"Unknown key 'conectivity'", "mean 'connectivity'"}},
        {"block",
         "echo 'oversetInterpolaton {}' >> c/constant/dynamicMeshDict",
         {"dynamicMeshDict", "mean 'oversetInterpolation'"}},
        {"ourMethodAsConnectivity",
         withKey("connectivity bfecc"),
         {"names one of our methods", "native"}},
        {"stockMethodAsOurs",
         withKey("method leastSquares"),
         {"'connectivity leastSquares;'"}},
        {"methodInFvSchemes",
         "setParameters c 'stockMethod inversDistance'",
         {"fvSchemes", "mean 'inverseDistance'"}},
        {"noBlockInFvSchemes",
         "echo '#remove oversetInterpolation' >> c/system/fvSchemes",
         {"fvSchemes", "{ method inverseDistance; }"}},
        {"noMotion",
         "echo '#remove solvers' >> c/constant/dynamicMeshDict",
         {"dynamicMeshDict", "no motion", "solvers {}"}},
        {"cuttingPatch",
         withKey("connectivity native; cuttingPatches (rotor)"),
         {"'rotor' in 'cuttingPatches'"}},
        {"noZoneID",
         "rm c/0/zoneID",
         {"no volScalarField zoneID", "setFields"}},
        {"oneZone",
         withZones("regions ();"),
         {"no cell to zone 1", "setFields"}},
        {"zoneSkipped",
         withZones("defaultFieldValues (volScalarFieldValue zoneID 2);"),
         {"no cell to zone 0"}},
        {"fractionalZone",
         withZones("defaultFieldValues (volScalarFieldValue zoneID 0.5);"),
         {"not a whole number"}},
        {"negativeZone",
         withZones("defaultFieldValues (volScalarFieldValue zoneID -1);"),
         {"not a whole number"}},
        {"zonesByBox",
         withZones("regions (boxToCell { box (1 1 -1) (2 2 2); fieldValues "
                   "(volScalarFieldValue zoneID 1); });"),
         {"cell of another zoneID", "regionToCell"}},
        {"noOversetPatch",
         remeshed("s/type overset/type symmetry/"),
         {"no overset patch", "'type overset;'"}},
        {"noOverlap",
         standStill + remeshed(moveInnerAway),
         {"Zone ", "does not overlap another zone"}},
        {"noOverlapNative",
         standStill + remeshed(moveInnerAway) + withKey("connectivity native"),
         {"Zone ", "does not overlap another zone"}},
        {"degenerateCells",
         "inAscii c; run c blockMesh\n"
         "sed -i -E 's/^[(]0[.]130899[0-9]* /(0 /' c/constant/polyMesh/points",
         {"degenerate", "checkMesh"}}};
}

class badInputTest : public testing::TestWithParam<badInput>, public caseFolder
{
protected:
    void expectRefusal(const std::string& solver) const
    {
        const std::string listing = "find c -type f -exec cksum {} + | sort";
        const std::string before = shell(listing).output;
        const commandResult result = run("cd c; " + solver);

        // 124 would be a hang, and above 128 a crash
        EXPECT_EQ(result.status, 1) << result.output;
        for (const std::string& part : GetParam().message)
        {
            EXPECT_TRUE(result.mentions(part)) << part << '\n' << result.output;
        }
        EXPECT_EQ(shell(listing).output, before);
    }
};

TEST_P(badInputTest, stopsWithAdviceInSerialAndParallel)
{
    shell("vortexCase c 24 bfecc\n" + GetParam().command);
    expectRefusal("overPimpleDyMFoam");
    shell("run c decomposePar");
    expectRefusal("mpirun -np 2 overPimpleDyMFoam -parallel");
}

INSTANTIATE_TEST_SUITE_P(
    vortex,
    badInputTest,
    testing::ValuesIn(badInputs()),
    [](const auto& test) { return std::string(test.param.name); });

void PrintTo(const badInput& input, std::ostream* os)
{
    *os << input.name;
}

class oddInputTest : public testing::Test, public caseFolder
{
};

TEST_F(oddInputTest, theLogSaysWhichFileWon)
{
    vortex(
        "c",
        24,
        "bfecc",
        "useInterpolation c linear 'connectivity native'\n"
        "echo 'oversetInterpolation { method bfecc; base cubic; connectivity "
        "leastSquares; }' >> c/system/fvSchemes");
    const commandResult log{0, solverLog("c")};
    EXPECT_TRUE(log.mentions(
        "'method linear' in dynamicMeshDict wins over 'bfecc' in fvSchemes"));
    EXPECT_TRUE(log.mentions(
        "'connectivity native' in dynamicMeshDict wins over 'leastSquares'"));
    EXPECT_TRUE(log.mentions(
        "method linear, base cubic, backward shifted, connectivity native"));
}

TEST_F(oddInputTest, stockKeysReachTheStockMethod)
{
    vortex("c", 24, "bfecc", withKey("searchBoxDivisions (37 41 1)"));
    EXPECT_NE(solverLog("c").find("(37 41 1)"), std::string::npos);
}

TEST_F(oddInputTest, crlfLineEndsChangeNothing)
{
    const std::string native = withKey("connectivity native") + '\n';
    EXPECT_EQ(
        vortex("c", 24, "bfecc", native).rms,
        vortex(
            "c",
            24,
            "bfecc",
            native
                + "sed -i 's/$/\\r/' c/system/* c/constant/*{Dict,oversetMesh}")
            .rms);
}

TEST_F(oddInputTest, aZoneThatStockBlanksWholeIsAnError)
{
    // The inner block is as wide as the box, so the two share four walls
    const commandResult result = attempt(R"(
        boxCase c block 6 'turnRate 0'
        sed -i -E '/0.31/s/\((-?)0.31 (-?)0.31 /(\10.6 \20.6 /g
            s/\(8 11 10 9\) \(12 13 14 15\) .*/(8 11 10 9) (12 13 14 15)/
            /\(9 10 14 13\)/d' c/system/blockMeshDict
        cp $BFECC_DIR/tutorials/common/0/zoneID c/0
        makeMesh c
        cp -r c native; useInterpolation native bfecc 'connectivity native'
        solve native
        cd c; overPimpleDyMFoam)");
    EXPECT_EQ(result.status, 1);
    EXPECT_TRUE(result.mentions("no calculated cell")) << result.output;
    EXPECT_TRUE(result.mentions("'connectivity native;'"));
    EXPECT_NE(solverLog("native").find("\nEnd"), std::string::npos);
}

} // namespace
