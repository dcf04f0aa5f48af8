// SPDX-License-Identifier: GPL-3.0-or-later
// A rigid zone's geometry is carried along, and is what measuring would give.

#include "commonCases.H"

namespace
{

const char* const logMeasures = "DebugSwitches { primitiveMesh 1; }";

long countMeasures(const commandResult& log)
{
    return countMentions(log, "Calculating face centres");
}

TEST(rigidMotion, givesTheFlowOfGeometryThatIsMeasuredAnew)
{
    for (const int ranks : {1, 2})
    {
        std::vector<std::vector<triple>> velocities, forces;
        std::vector<long> measures;
        for (const char* key : {"", "reuseGeometry off;"})
        {
            caseSettings s;
            s.ourKeys = key;
            s.ranks = ranks;
            s.steps = 7;
            s.motion = turning({0.3, 0.1}, 1);
            s.controlDict = logForces + std::string(logMeasures);
            s.fvSchemes = "ddtSchemes { default backward; }";
            s.fvSolution =
                "solvers { \"p(_rgh)?(Final)?\" { tolerance 1e-12; } }";
            s.fvSolution +=
                ranks > 1 ? "PIMPLE { moveMeshOuterCorrectors yes; }" : "";
            solverCase c(
                blockLayout().add(0, channel).add(1, squareAt(0, 0, 30)), s);

            // This shears the body's cells, so that their corrections must turn
            // too
            c.mustRun("transformPoints -scale '(1.2 1 1)'");
            writeStream(c);
            measures.push_back(countMeasures(c.mustSolve()));
            velocities.push_back(c.values("U"));
            forces.push_back(c.forces());
        }
        EXPECT_LT(distance(velocities[0], velocities[1]), 1e-7);
        EXPECT_LT(distance(forces[0], forces[1]), 1e-6);
        EXPECT_LE(measures[0], measures[1] - 4);
    }
}

TEST(rigidMotion, keepsAStreamUniformOverManyTurnsAboutASkewAxis)
{
    caseSettings s;
    s.steps = 130;
    s.motion = "solvers { body { motionSolver solidBody; cellZone zone1; "
               "solidBodyMotionFunction rotatingMotion; "
               "axis (0.48 0.6 0.64); origin (0.02 0 0); omega 15; } }";
    s.ourKeys = "blanking none;";
    s.controlDict =
        logMeasures + std::string("writeInterval 33; writePrecision 16;");
    s.fvSolution = "PIMPLE { nOuterCorrectors 1; nCorrectors 1; }";
    const boxMesh box{
        {},
        {1, 1, 1},
        0.25,
        {"inlet", "outlet", "sides", "sides", "sides", "sides"}};
    solverCase c(
        blockLayout(3).add(0, box).add(1, boxMesh{{}, {0.4, 0.4, 0.4}, 0.16}),
        s);
    writeStream(c);
    EXPECT_LT(countMeasures(c.mustSolve()), 10);
    EXPECT_LT(c.largestDistanceOfUFrom({1}), 1e-11);
}

TEST(rigidMotion, leavesAZoneThatDeformsToOpenFOAM)
{
    caseSettings s;
    s.steps = 6;
    s.motion = "solver velocityLaplacian; diffusivity uniform;";
    s.controlDict = logMeasures;
    solverCase c(blockLayout().add(0, channel).add(1, cylinderAt(0)), s);
    writeStream(c);
    c.writeField(
        "pointMotionU",
        "pointVectorField",
        "0 1 -1 0 0",
        "uniform (0 0 0)",
        fixedOn("inlet|outlet|sides", "(0 0 0)") + fixedOn("body", "(0.1 0 0)")
            + fixedOn("fringe", "(0 0 0); patchType overset"));
    EXPECT_GT(countMeasures(c.mustSolve()), s.steps);
}

} // namespace
