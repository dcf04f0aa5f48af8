// SPDX-License-Identifier: GPL-3.0-or-later
// The meshes that several tests use, and the fixture for both connectivities.

#ifndef commonCases_H
#define commonCases_H

#include "solverCase.H"

#include <gtest/gtest.h>

#include <sstream>

//- Runs with the two lines alone, and with native connectivity
class bothModes : public testing::TestWithParam<const char*>
{
protected:
    caseSettings settings;

    bothModes() { settings.mode = GetParam(); }
};

#define IN_BOTH_MODES(suite)                                                   \
    INSTANTIATE_TEST_SUITE_P(                                                  \
        in,                                                                    \
        suite,                                                                 \
        testing::Values("switched", "native"),                                 \
        [](const auto& test) { return std::string(test.param); })

//- 4.4 by 3, in cells of 0.1, with the flow along x
inline const boxMesh channel{
    {}, {2.2, 1.5}, 0.1, {"inlet", "outlet", "sides", "sides"}};

//- 3.2 square, in cells of 0.1
inline const boxMesh closedBox{{}, {1.6, 1.6}, 0.1, allSides("walls")};

inline ringMesh cylinderAt(double x)
{
    return {{x, 0.013}, 0.3, 1, 9, 44};
}

inline boxMesh squareAt(double x, double y, double turn = 0)
{
    return {{x, y}, {0.85, 0.85}, 0.08, allSides("fringe"), {0.25, 0.25}, turn};
}

//- In the channel
inline void writeStream(const solverCase& c, double speed = 1)
{
    const triple stream{speed};
    c.writeFlow(
        stream, fixedOn("inlet|sides", spelt(stream)), fixedOn("outlet", "0"));
}

//- For dynamicMeshDict: the cylinder at x moves as the fluid pushes it
inline std::string freeCylinder(double x, double mass, const triple& velocity)
{
    return "motionSolverLibs (sixDoFRigidBodyMotion); motionSolver "
           "sixDoFRigidBodyMotion; patches (body); innerDistance 100; "
           "outerDistance 101; momentOfInertia (1 1 0.1); rho rhoInf; rhoInf "
           "1; "
           "solver { type Newmark; } constraints { plane { "
           "sixDoFRigidBodyMotionConstraint plane; normal (0 0 1); } axis { "
           "sixDoFRigidBodyMotionConstraint axis; axis (0 0 1); } } "
           "centreOfMass "
           + spelt(cylinderAt(x).centre) + "; mass " + spelt(mass)
           + "; velocity " + spelt(velocity) + ';';
}

//- In the channel, for a free body
inline void writeDisplacement(const solverCase& c)
{
    c.writeField(
        "pointDisplacement",
        "pointVectorField",
        "0 1 0 0 0",
        "uniform (0 0 0)",
        fixedOn("inlet|outlet|sides", "(0 0 0)")
            + typedOn("body", "calculated; value $internalField")
            + typedOn("fringe", "zeroGradient; patchType overset"));
}

//- Make the patches cyclicXA and cyclicXB a pair, and so on
inline void joinCyclics(const solverCase& c)
{
    c.mustRun("sed -i -E 's/^(cyclic.)A . type patch/\\1A { neighbourPatch "
              "\\1B; type cyclic/; "
              "s/^(cyclic.)B . type patch/\\1B { neighbourPatch \\1A; type "
              "cyclic/' system/blockMeshDict; blockMesh");
}

inline void writeTemperature(const solverCase& c, const std::string& conditions)
{
    c.writeField("T", "volScalarField", "0 0 0 1 0", "uniform 0", conditions);
}

//- The numbers of a file's last line
inline std::vector<double> lastRow(const solverCase& c, const std::string& file)
{
    std::istringstream row(c.mustRun("tail -n 1 " + file).output);
    std::vector<double> numbers;
    for (double number = 0; row >> number;)
    {
        numbers.push_back(number);
    }
    return numbers;
}

//- Of the mesh as it was made, in a case that is not decomposed yet
inline std::vector<triple> cellCentres(const solverCase& c)
{
    c.mustRun("postProcess -time 0 -func writeCellCentres");
    std::vector<triple> centres = c.values("C", "0");
    c.mustRun("rm 0/C*");
    return centres;
}

//- An internalField with valueAt(cell, centre) in each cell
template<class ValueAt>
std::string listed(
    const std::vector<triple>& centres,
    const std::string& type,
    const ValueAt& valueAt)
{
    std::string text = "nonuniform List<" + type + "> (";
    for (std::size_t i = 0; i < centres.size(); ++i)
    {
        text += spelt(valueAt(i, centres[i])) + ' ';
    }
    return text + ')';
}

//- The phase fraction, with fractionAt(cell, centre) in each cell
template<class FractionAt>
void writeWater(const solverCase& c, const FractionAt& fractionAt)
{
    c.writeField(
        "alpha.water",
        "volScalarField",
        "0 0 0 0 0",
        listed(cellCentres(c), "scalar", fractionAt),
        "");
}

inline long countMentions(const commandResult& result, const std::string& text)
{
    long count = 0;
    for (std::size_t at = 0;
         (at = result.output.find(text, at)) != std::string::npos;
         ++at)
    {
        ++count;
    }
    return count;
}

inline long countCells(const solverCase& c, int zone, int type)
{
    const std::vector<triple> types = c.values("cellTypes");
    long count = 0;
    for (std::size_t i = 0; i < types.size(); ++i)
    {
        count += c.zones()[i] == zone && types[i][0] == type;
    }
    return count;
}

#endif
