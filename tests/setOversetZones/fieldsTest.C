// SPDX-License-Identifier: GPL-3.0-or-later
// setOversetZones edits fields and dictionaries as users have written them.

#include "channelCase.H"

#include <gtest/gtest.h>

namespace
{

std::string header(const std::string& className)
{
    return "FoamFile { version 2.0; format ascii; class " + className
           + "; object any; }\n";
}

std::string scalarField(const std::string& rest)
{
    return header("volScalarField")
           + "dimensions [0 0 0 0 0 0 0]; internalField uniform 1;\n" + rest;
}

bool has(const std::string& text, const std::string& part)
{
    return text.find(part) != std::string::npos;
}

TEST(fieldsTest, onlyTheOversetConditionChanges)
{
    const channelCase c;
    c.append("0.orig/copied", scalarField(R"(boundaryField
        { outer { type fixedValue; value uniform 3; } ".*" { $outer; } })"));
    c.append("0.orig/included", scalarField(R"(boundaryField
        { outer { type slip; } #include "include/patches" })"));
    c.append(
        "0.orig/include/patches",
        R"(outer { type zeroGradient; } ".*" { type slip; })");
    c.append("0.orig/elsewhere", scalarField(R"(#include "include/whole")"));
    c.append(
        "0.orig/include/whole", R"(boundaryField { ".*" { type slip; } })");
    c.append("0.orig/coded", scalarField(R"(boundaryField { ".*" {
        type fixedValue; value #codeStream { code #{ if (true) { os << "}"; } #}; }; } })"));
    c.append(
        "0.orig/partial", scalarField("boundaryField { wall { type slip; } }"));
    c.mustRun("sed 's/$/\\r/' 0.orig/U > 0.orig/windows");
    const std::string original = c.read("0.orig/U");

    const commandResult result = c.mustRun("setOversetZones" + usual);
    for (const std::string name :
         {"U", "p", "copied", "included", "elsewhere", "windows"})
    {
        EXPECT_EQ(c.entry("0/" + name, "boundaryField/outer/type"), "overset")
            << name;
    }
    EXPECT_TRUE(
        c.mustRun("foamDictionary -expand 0/copied | grep -A3 '\"\\.\\*\"'")
            .mentions("fixedValue"));
    EXPECT_TRUE(has(c.read("0/coded"), "overset;"));
    EXPECT_TRUE(has(c.read("0/U"), "// from the mesher\n"));
    EXPECT_TRUE(has(c.read("0/U"), "overset; /* for now */\n"));
    EXPECT_EQ(c.run("grep -v $'\\r$' 0/windows").output, "");
    EXPECT_EQ(c.read("0.orig/U"), original);
    EXPECT_TRUE(result.mentions(
        "partial: boundaryField still needs an entry for inlet, outlet."));
    c.expectNoChange(usual);
}

TEST(fieldsTest, binaryAndGzippedFieldsKeepTheirValues)
{
    const channelCase c;
    c.mustRun("setOversetZones" + usual + "; overPimpleDyMFoam");
    const std::vector<double> flow = c.values("0.02/U");
    c.mustRun(R"(
        rm -r 0 0.orig; mv 0.02 0; rm -r 0/uniform
        cp system/controlDict ascii; echo 'writeFormat binary;' >> system/controlDict
        foamFormatConvert
        grep -q binary 0/U
        LC_ALL=C sed -i -E 's/^( +type +)overset;/\1zeroGradient;/' 0/U 0/p; gzip 0/p)");
    EXPECT_TRUE(
        c.mustRun("setOversetZones").mentions("0/p.gz: outer is overset"));
    c.expectNoChange("");
    c.mustRun("mv ascii system/controlDict; foamFormatConvert");
    EXPECT_EQ(c.values("0/U"), flow);
    EXPECT_EQ(c.entry("0/U", "boundaryField/outer/type"), "overset");
}

TEST(fieldsTest, aMovingCaseKeepsItsMotionAndItsComments)
{
    const channelCase c;
    c.append("constant/dynamicMeshDict", header("dictionary") + R"(
        dynamicFvMesh dynamicMotionSolverFvMesh; // as in the old case
        motionSolverLibs (fvMotionSolvers);
        motionSolver displacementLaplacian;
        diffusivity uniform;)");
    c.append("0.orig/pointDisplacement", header("pointVectorField") + R"(
        dimensions [0 1 0 0 0 0 0]; internalField uniform (0 0 0);
        boundaryField
        {
            ".*" { type fixedValue; value uniform (0 0 0); }
            outer { type fixedValue; value uniform (0 0 0); }
            cylinder { type fixedValue; value uniform (0.001 0 0); }
        })");
    c.append(
        "system/fvSolution",
        "solvers { \"cellDisplacement.*\" { solver PCG; preconditioner "
        "DIC; tolerance 1e-12; } }");
    c.append("system/controlDict", "libs (\"libsampling.so\" // for later\n);");
    c.mustRun("setOversetZones" + usual + "; overPimpleDyMFoam");
    EXPECT_TRUE(
        has(c.read("constant/dynamicMeshDict"),
            "bfeccOversetFvMesh; // as in the old case"));
    EXPECT_TRUE(has(c.read("system/controlDict"), "// for later\n overset)"));

    // The ring follows its cylinder, as its outside is free
    const std::vector<double> moved = c.values("0.02/pointDisplacement");
    ASSERT_GT(moved.size(), 3U);
    EXPECT_NEAR(moved[moved.size() - 3], 0.001, 1e-6);
    c.expectNoChange(usual);
}

TEST(fieldsTest, whatWouldFailLaterIsWarnedOf)
{
    const channelCase c(
        "sed -i s/overPimpleDyMFoam/pisoFoam/ system/controlDict");
    c.append(
        "constant/dynamicMeshDict",
        header("dictionary") + "motionSolver solidBody; cellZone rotor;");
    c.append("system/fvSolution", "solvers { p { solver PCG; } }");
    const commandResult result =
        c.mustRun("setOversetZones body -oversetPatches '(outer cylinder)'");
    EXPECT_TRUE(result.mentions("p has the solver PCG"));
    EXPECT_TRUE(result.mentions("pisoFoam takes no dynamic mesh"));
    EXPECT_TRUE(result.mentions("cellZone rotor, which the mesh lacks"));
    EXPECT_TRUE(result.mentions("cylinder looks like the wall of a body"));
    EXPECT_FALSE(result.mentions("outer looks like"));
}

} // namespace
