// SPDX-License-Identifier: GPL-3.0-or-later
// Moves the mesh, and works out anew only the geometry that has changed.

#pragma once

#include "rigidZones.H"
#include "deformingZones.H"
#include "meshChange.H"
#include "zoneCarrier.H"
#include <map>

namespace Foam
{
class motionSolver;
}

namespace Foam::bfecc
{

//- OpenFOAM measures every face and cell again after each motion. While a zone stands still or moves rigidly, its volumes, areas and weights stay, and the rest is turned and shifted in place.
class meshMover
{
    fvMesh& mesh_;
    const oversetZones& zones_;
    rigidZones rigid_;
    std::optional<deformingZones> deforming_;

    //- In the order of dynamicMeshDict; empty if one could not be found
    std::vector<motionSolver*> solvers_;
    std::map<const motionSolver*, std::shared_ptr<zoneCarrier>> standIns_;

    //- The time steps begun since a zone began to change its shape
    label rigidSteps_ = 0;

    label timeIndex_ = -1;
    bool isStepInPlace_ = false;

    //- The points' event after our last motion, which any other would change
    int64_t event_ = -1;

    pointIOField& points() const;

    //- Whether the motion leaves alone all that depends on two places at once
    bool sparesCouplings(
        const rigidZones::motions& motions, const boolList& deforms) const;

    void setFlux(const rigidZones::motions& inStep) const;
    void carryGeometry(const rigidZones::motions& motions) const;

    //- Collective
    void announce() const;

    //- Collective
    void separate(const boolList& deforms);

    //- Collective
    void moveTo(const pointField& targets);

public:
    meshMover(fvMesh& mesh, const oversetZones& zones);

    //- Collective. Run the motion solvers and follow them, or do nothing and
    //  return false.
    bool update(bool reusesGeometry = true);

    //- Stop unless all motion solvers can follow a change of the cells
    void requireMappable() const;

    //- Collective
    void follow(const meshChange& change);
};

} // namespace Foam::bfecc
