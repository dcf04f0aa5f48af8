// SPDX-License-Identifier: GPL-3.0-or-later
// A body's mass properties and freedoms, from its wall and the request.

#pragma once

#include "bodyRequest.H"
#include "hydrostatics.H"

namespace oversetSetUp
{

using Foam::label;
using Foam::point;

struct freedBody
{
    const bodyRequest& request;
    const Foam::polyMesh& mesh;

    //- Of the case's start
    const std::string time;

    const Foam::labelHashSet walls;
    const Foam::bfecc::enclosedSolid shape;
    const std::optional<Foam::bfecc::fluidPair> fluids;

    vector gravity = Foam::Zero, up = Foam::Zero;

    //- Whether the solver has gravity, and whether its pressure is over the density
    bool hasBuoyancy, isKinematic;

    //- Of the liquid, or of the only fluid
    scalar fluidDensity = 1;

    //- The still water's up & x
    std::optional<scalar> level;

    //- Of the part in the mesh
    scalar volume, mass;
    point centre;
    Foam::tensor inertia;

    vector along, about;

    //- Throws if the case or the request is unfit
    freedBody(
        const bodyRequest& asked,
        const Foam::polyMesh& cells,
        caseChanges& changes);

    //- The mass of the fluids that it displaces under a level
    scalar borneAt(scalar height) const;

    //- Whether it stays at the surface
    bool floats() const;

    void print() const;

private:
    bool startHas(const std::string& field) const;
    void findFluid(caseChanges& changes);
    void findLevel(caseChanges& changes);
    void findMass();
    void findFreedoms();
};

//- With ten digits, and as OpenFOAM reads it
std::string written(scalar value);
std::string written(const vector& value);

//- As in (x z)
std::string axesText(const vector& axes);

//- constant/dynamicMeshDict, pointDisplacement and the blocks' cell zone
void writeMotion(const freedBody& body, caseChanges& changes);

//- hRef and the phase fraction
void writeStillWater(const freedBody& body, caseChanges& changes);

} // namespace oversetSetUp
