// SPDX-License-Identifier: GPL-3.0-or-later
// The checks of the initial fields: against 0.orig, and against the motion.

#include "checkedCase.H"

namespace
{

const std::string heave =
    "oscillatingLinearMotion; amplitude (0 0.01 0); omega 30;";

void move(const checkedCase& c, const std::string& motion)
{
    c.append(
        "constant/dynamicMeshDict",
        "#remove solvers\nmotionSolver solidBody; cellZone body; "
        "solidBodyMotionFunction "
            + motion);
}

void giveCylinder(const checkedCase& c, const std::string& condition)
{
    for (const char* file : {"0/U", "0.orig/U"})
    {
        c.append(file, "boundaryField { cylinder { " + condition + " } }");
    }
}

TEST(cleanFields, anEditToOneOfTheTwoIsNamedByEveryTool)
{
    const checkedCase c;
    c.join();
    c.mustRun("sed -i 's/noSlip/slip/' 0.orig/U");
    const std::string change =
        "0/U: differs from 0.orig/U: cylinder is noSlip, not slip";
    c.expectOnly(change);

    // As an Allrun does, which makes the background again
    c.mustRun("blockMesh; sed -i 's/wall  /\".*\"/' 0/U 0.orig/U");
    EXPECT_TRUE(c.join().mentions("is noSlip, not slip"));
}

TEST(cleanFields, includedValuesAndNewFieldsCountButRewritingDoesNot)
{
    const checkedCase c;
    c.join();
    c.mustRun(
        "echo 'writeFormat binary;' >> system/controlDict; foamFormatConvert");
    EXPECT_TRUE(c.verdict().mentions(c.clean));
    c.append("0.orig/include/speed", "speed 7;");
    c.mustRun("cp 0.orig/p 0.orig/k");
    const commandResult found = c.verdict();
    EXPECT_TRUE(found.mentions(
        "internalField has another value; inlet has another value"))
        << found.output;
    EXPECT_TRUE(found.mentions("0/k: differs from 0.orig/k: it is missing"));
}

TEST(movingWalls, noSlipIsNamedOnAnyNumberOfRanks)
{
    const checkedCase c;
    c.join();
    move(c, heave);
    const std::string fault =
        "0/U: the wall cylinder moves, but its condition noSlip";
    c.expectOnly(fault);
    EXPECT_TRUE(c.mustRun("cat log").mentions("movingWallVelocity"));

    const std::string serial = c.warnings();
    c.decompose();
    EXPECT_EQ(
        c.warnings("mpirun -np 2 overPimpleDyMFoam -parallel"),
        "bfeccOverset: warning: " + serial.substr(serial.find("0/U")));
    EXPECT_TRUE(c.verdict("mpirun -np 2", "-parallel").mentions(fault));
}

TEST(movingWalls, aMotionThatBeginsLateIsSeen)
{
    const checkedCase c("echo 'endTime 0.04;' >> system/controlDict");
    c.join();
    c.append(
        "constant/path",
        "((0 ((0 0 0) (0 0 0))) (0.01 ((0 0 0) (0 0 0))) (0.02 ((0 0 0) (0 0 "
        "0))) (0.03 ((0 0 0) (0 0 0))) (0.05 ((0 0.01 0) (0 0 0))))");
    move(
        c,
        "tabulated6DoFMotion; CofG (0 0 0); timeDataFileName "
        "\"<constant>/path\";");
    giveCylinder(c, "type fixedValue; value uniform (0 0 0);");
    c.expectOnly("the wall cylinder moves, but its condition fixedValue");
}

TEST(movingWalls, wallsThatTheFluidFollowsAreClean)
{
    const checkedCase c;
    c.join();

    // The mesh may turn round a cylinder that stands still
    move(c, "rotatingMotion; origin (0.2 0.2 0); axis (0 0 1); omega 5;");
    c.expectClean();
    move(c, "linearMotion; velocity (0.1 0 0);");
    giveCylinder(c, "type fixedValue; value uniform (0.1 0 0);");
    c.expectClean();
    move(c, heave);
    giveCylinder(c, "type movingWallVelocity;");
    c.expectClean();
}

TEST(movingWalls, aFreeBodyIsTakenToMove)
{
    const checkedCase c;
    c.join();
    c.append(
        "constant/dynamicMeshDict",
        "solvers { swing { motionSolver sixDoFRigidBodyMotion; patches "
        "(\"cyl.*\"); } }");
    const commandResult found = c.verdict();
    EXPECT_TRUE(found.mentions("the wall cylinder moves")) << found.output;
    EXPECT_FALSE(found.mentions("the wall walls"));
}

} // namespace
