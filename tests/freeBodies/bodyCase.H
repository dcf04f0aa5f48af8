// SPDX-License-Identifier: GPL-3.0-or-later
// A case with free bodies, and what it writes of them.

#pragma once

#include "bodyMesh.H"

#include <optional>

//- One line of a body's file
struct bodyRecord
{
    double time;
    triple centre, angle, velocity, omega;
    triple fluidForce, fluidMoment, contactForce, contactMoment;
};

using bodyHistory = std::vector<bodyRecord>;

//- The settings of sixDoFRigidBodyMotion for a body of even density
std::string singleBody(
    const bodyShape& body,
    space kind,
    double density,
    const std::string& more = "");

//- An entry of 'solvers'
std::string solverBlock(const std::string& name, const std::string& settings);

//- For singleBody: it only slides along y
inline constexpr const char* onlyUpAndDown =
    "constraints { line { sixDoFRigidBodyMotionConstraint line; direction (0 1 "
    "0); } level { sixDoFRigidBodyMotionConstraint orientation; } }";

//- For singleBody: a spring along y, which is slack at a height
std::string spring(const bodyShape& body, double stiffness, double slackAt);

//- With OpenFOAM's defaults wherever a test says nothing else
class bodyCase : public scratchFolder
{
    const bodyMesh mesh_;
    bool hasFields_ = false;

    void writeDictionaries() const;
    void writeField(
        const std::string& name,
        const std::string& type,
        const std::string& dimensions,
        const std::string& values,
        const std::string& conditions) const;
    void writeFields() const;

    //- Of all runs. A restart replaces what it repeats.
    std::vector<std::vector<double>> table(const std::string& name) const;

public:
    //- The entries of dynamicMeshDict after the mesh class's
    std::string motion;

    //- With a level it is overInterDyMFoam, with water of density 1000 below.
    //  Or else it is overPimpleDyMFoam, whose density is 1.
    std::optional<double> waterLevel;

    double viscosity = 1e-3;
    triple gravity{};
    std::string timeScheme = "Euler";
    double timeStep = 0.01, endTime = 0.1;

    //- If not zero, the step adapts to it
    double courant = 0;

    int ranks = 1;

    //- At the start, and on the patch 'openInlet'
    triple stream{};

    //- If not zero, the start is U = (shear y, 0, 0)
    double shear = 0;

    //- Each overrides what the case would have
    std::string velocityConditions, pimple, controlDict;

    //- Of the pressure and the velocity
    double tolerance = 1e-6;

    explicit bodyCase(const bodyMesh& mesh);

    //- From the latest time to the end
    commandResult solve();

    //- Throws with the end of the log unless the solver succeeds
    commandResult mustSolve();

    bodyHistory history(const std::string& body = "body") const;

    //- The last that was written
    double addedMass(int row, int column) const;
};
