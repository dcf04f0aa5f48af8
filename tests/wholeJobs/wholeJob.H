// SPDX-License-Identifier: GPL-3.0-or-later
// A case that is made by the manual, from outlines to a run.

#pragma once

#include "scratchFolder.H"
#include <array>
#include <cmath>
#include <gtest/gtest.h>
#include <optional>
#include <sstream>
#include <vector>

//- With all digits
template<class... Parts>
std::string spelt(const Parts&... parts)
{
    std::ostringstream out;
    out.precision(16);
    (out << ... << parts);
    return out.str();
}

using table = std::vector<std::vector<double>>;

//- Columns of a body's file, each the first of three
enum bodyColumn
{
    centre = 1,
    angle = 4,
    velocity = 7,
    omega = 10,
    fluidForce = 13,
    contactForce = 19
};

//- Lengths are in the job's scale
struct jobBody
{
    std::string name = "body";
    double x = 0, y = 0, halfLength = 0.25, halfHeight = 0.25;
    bool isBox = false;
    double degrees = 0;
    double cell = 0.06, firstHeight = 0.025;

    double area() const { return (isBox ? 4 : M_PI) * halfLength * halfHeight; }

    //- Its radius of gyration, squared
    double spread() const
    {
        return (halfLength * halfLength + halfHeight * halfHeight)
               / (isBox ? 3 : 4);
    }
};

//- A tank that is open at the top, or a channel along x. In 2-D it is one scale deep; in 3-D as deep as wide, and its bodies are spheroids.
class wholeJob : public scratchFolder
{
    void writeField(
        const std::string& name,
        const std::string& dimensions,
        const std::string& value,
        const std::array<std::string, 4>& inletOpenWallsBodies) const;
    void writeFields() const;
    void writeBackground() const;
    void writeGeometry(const jobBody& body) const;
    bool isDecomposed_ = false;

public:
    //- Metres. Time is not scaled, so speeds and g grow with it, and nu with its square.
    double scale = 1;
    double halfWidth = 1.6, floor = -1.6, top = 1.6, spacing = 0.2;
    bool isSolid = false;
    std::vector<jobBody> bodies{{}};

    //- If it is not zero, the tank is a channel
    double stream = 0;
    double viscosity = 0.005, gravity = 6;

    //- With one, the solver is overInterDyMFoam
    std::optional<double> waterLevel;
    double referenceHeight = 0;
    bool isTurbulent = false, isSteady = false;

    //- Or it is the overset solver that suits the flow
    std::string plainSolver;
    std::string solver() const;

    std::string motion = "solvers {}", timeScheme = "Euler";
    double timeStep = 0.02, tolerance = 1e-7;
    int steps = 10, ranks = 1;
    std::string controlDict, solverOptions;

    //- The keys of adaptiveRefinement. With any, the meshes have no blocks.
    std::string refinement;

    void writeDictionary(
        const std::string& file,
        const std::string& entries,
        const std::string& type = "dictionary") const;
    void writeSettings() const;

    //- The dictionaries, the fields, and all meshes in their folders
    void mesh() const;

    //- That, and the case ready to run
    void join() const;

    //- From the word Verdict on
    commandResult verdict(const std::string& options = "") const;

    //- From the latest time to the end of the steps
    commandResult solve();
    commandResult mustSolve() { return mustSucceed("the solver", solve()); }

    //- Remove all that runs have written
    void forgetRuns();

    //- Entries of 'solvers'. The density is over the fluid's.
    std::string freeBody(
        const jobBody& body,
        double density,
        const std::string& more = "") const;
    std::string drivenBody(const jobBody& body, double u, double v) const;

    //- Of all runs. A restart replaces what it repeats.
    table rows(const std::string& folder, const std::string& file) const;
    table history(const std::string& body = "body") const
    {
        return rows("freeBodies", body + ".dat");
    }
    //- At the latest time of a serial run, over the scale
    double largestSpeed() const;

    table forces() const { return rows("forces", "force.dat"); }

    //- For free bodies of one density in one fluid: at each step, over the density and the scale to the fifth
    std::vector<double> energies() const;

    //- By the latest time of a serial run, the largest change of a distance within a body's meshes, over the scale
    double largestStretch() const;
};

//- The largest distance in three columns over the first rows, over the largest value
double relativeGap(
    const table& one,
    const table& other,
    int column,
    std::size_t nRows = 1000000);
