// SPDX-License-Identifier: GPL-3.0-or-later
// A case with OpenFOAM's defaults wherever a test says nothing else.

#ifndef solverCase_H
#define solverCase_H

#include "blockLayout.H"
#include "scratchFolder.H"

//- Each text is added to the end of its dictionary, and so overrides it
struct caseSettings
{
    std::string solver = "overPimpleDyMFoam";

    //- native, switched (the two lines alone), or stock (OpenFOAM alone)
    std::string mode = "native";

    std::string stockMethod = "inverseDistance";
    std::string motion = "solvers {}";
    double viscosity = 0.01;
    triple gravity = {};
    double timeStep = 0.02;
    int steps = 10;
    int ranks = 1;

    std::string ourKeys{}, fvSchemes{}, fvSolution{}, controlDict{};
};

//- The entries for dynamicMeshDict that move the cell zone 'zone1'
std::string sliding(const triple& velocity);
std::string turning(const triple& centre, double rate);

//- For controlDict, so that solverCase::forces has something to read
inline constexpr const char* logForces =
    "functions { forces { type forces; libs (forces); patches (body); "
    "rho rhoInf; rhoInf 1; CofR (0 0 0); log no; } }";

//- Entries of a boundaryField
std::string fixedOn(const std::string& patches, const std::string& value);
std::string typedOn(const std::string& patches, const std::string& type);

class solverCase : public scratchFolder
{
    std::vector<int> zones_;
    bool isDecomposed_ = false;

    void writeDictionaries() const;

public:
    caseSettings settings;

    solverCase(const blockLayout& layout, caseSettings settings);

    void writeDictionary(
        const std::string& path, const std::string& text) const;

    //- Patches that the conditions leave out have no gradient
    void writeField(
        const std::string& name,
        const std::string& type,
        const std::string& dimensions,
        const std::string& values,
        const std::string& conditions) const;

    //- U, with every wall as one that moves with the mesh, and the pressure
    void writeFlow(
        const triple& velocity,
        const std::string& velocityConditions = "",
        const std::string& pressureConditions = "",
        double pressure = 0) const;

    //- For a layout of one mesh: run it as stock does, as the yardstick
    void makeSingleMesh();

    //- Run from the latest time to the end of the settings' steps
    commandResult solve();

    //- Throws with the end of the log unless the solver succeeds
    commandResult mustSolve();

    //- Join the ranks' results, so that values come in the mesh's order
    void reconstruct(
        const std::string& fields = "cellTypes U p", bool withStart = false);

    const std::vector<int>& zones() const { return zones_; }

    //- The times written, in order, without the start
    std::vector<std::string> times() const;

    //- A field by cell, rank after rank or on one. A scalar is the first component.
    std::vector<triple> values(
        const std::string& field,
        std::string time = "",
        int onlyRank = -1) const;

    //- Have the next run decompose the latest time
    void decomposeAgain() { isDecomposed_ = false; }

    //- Over all times written, and all cells but the holes
    double largestDistanceOfUFrom(const triple& velocity) const;

    //- On the patch 'body', at each step; a restart replaces what it repeats
    std::vector<triple> forces() const;
};

double distance(const triple& a, const triple& b);

//- The largest over the cells
double distance(const std::vector<triple>& a, const std::vector<triple>& b);

//- Whether this OpenFOAM has the program; Debian's may be there as well
bool hasProgram(const std::string& name);

#endif
