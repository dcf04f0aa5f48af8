// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies of one motion solver, and how they can move.

#pragma once

#include "impacts.H"

#include <functional>

namespace Foam::bfecc
{

//- Where a body is
struct bodyPlace
{
    //- Its centre of rotation
    point origin;
    tensor orientation;

    //- The origin's velocity and the rate of turning, from the mechanism's
    denseMatrix jacobian;
};

struct bodyMass
{
    //- Anything less stands for zero
    static constexpr scalar none = 1e-99;

    scalar mass = 0;
    point centre = Zero;
    tensor inertia = Zero;
};

//- What one restraint does to one body
struct restraintLoad
{
    word name;
    label body;

    //- About the body's centre of rotation
    six load;
};

//- Velocities, displacements and forces are in its own coordinates: one for
//  each joint's freedom, or the six of a single body.
class mechanism
{
protected:
    const fvMesh& mesh_;
    dictionary settings_;
    std::vector<bodyOutline> bodies_;
    column velocity_, acceleration_;

    //- The largest of the bodies' walls, across
    scalar length_ = 0;

    //- Whether a library's restraint gives the force of the step's end, and what it last gave
    bool looksAhead_ = false;
    column comingForce_;

    //- All forces of the last step, without what constraints took up
    column push_;

    std::vector<restraintLoad> loads_;

    //- With the key 'patches'. One that names none of the mesh is left out.
    bool addBody(const word& name, const dictionary& dict);

    //- A copy of the settings with only the restraints that have no memory,
    //  and so can be tried at other states
    dictionary withPlainRestraints(const word& typeKey) const;

    //- The vector g of the flow's solver, times a ramp, or else that of the settings
    vector gravity(scalar ramp = 1) const;

    //- The force of those restraints
    virtual column plainRestraints(
        const column& displacement, const column& velocity) const = 0;

    //- Each of them, at the present state
    virtual std::vector<restraintLoad> plainLoads() const { return {}; }

public:
    //- Whether the solver is addedMass. If not, we only watch.
    const bool isOurs;

    //- Whether we move all its walls, whatever pointDisplacement says
    bool isCarried = false;

    bool hasContact = true;
    contactLaw law;

    mechanism(const fvMesh& mesh, const dictionary& settings);
    mechanism(const mechanism&) = delete;
    void operator=(const mechanism&) = delete;
    virtual ~mechanism() = default;

    const dictionary& settings() const { return settings_; }
    const std::vector<bodyOutline>& bodies() const { return bodies_; }
    label size() const { return label(velocity_.size()); }
    const column& velocity() const { return velocity_; }
    const column& acceleration() const { return acceleration_; }

    bool feelsFluid() const { return !settings_.getOrDefault("test", false); }

    //- The part of the fluid's force that acts at a time
    virtual scalar ramp(scalar) const { return 1; }

    //- Whether a joint ties one body to the other
    virtual bool areJoined(label, label) const { return false; }

    //- Orthonormal columns that span the velocities that forces can change
    virtual denseMatrix freedom() = 0;

    //- The rest of the velocity, in the current step
    virtual column driven() const { return column::Zero(size()); }

    virtual std::vector<bodyPlace> places(const column& displacement) const = 0;
    virtual denseMatrix inertia() const = 0;

    //- Weight, and the gyroscopic forces at a velocity
    virtual column bodyForces(const column& velocity) const = 0;

    //- Collective. Call it once a step, as a mooring may keep its own time.
    virtual column restraints() = 0;

    //- Collective, in place of that. Their force at the step's start.
    column restraintsAtStart();

    //- As of that call, on the master
    const std::vector<restraintLoad>& loads() const { return loads_; }

    void notePush(const column& force) { push_ = force; }

    //- Of one body alone, about its centre of mass
    virtual bodyMass massOf(label) const { return {}; }

    //- The part of the state that all kinds have
    void writeForces(dictionary& state) const;
    void readForces(const dictionary& state);

    //- The inertia that the step needs to be stable with springs and dampers
    denseMatrix restraintDemand(scalar deltaT) const;

    //- The velocity and acceleration are those at the new place
    virtual void move(
        const column& displacement,
        const column& velocity,
        const column& acceleration) = 0;

    //- Give OpenFOAM's model our state
    virtual void impose() = 0;

    //- Collective. For a restart that has no state of ours.
    virtual void fitToMesh(const pointField& /* points0 */) {}

    virtual void write(dictionary& state) const = 0;
    virtual void read(const dictionary& state) = 0;
};

//- OpenFOAM's file of this name in the start time, or else the settings
dictionary storedMotionState(
    const fvMesh& mesh, const word& name, const dictionary& settings);

//- Under the key of either library; empty if the entry is no restraint
word typeOfRestraint(const entry& restraint);

//- Whether a motion solver's settings ask for addedMass
bool asksForAddedMass(const dictionary& settings);

//- Stop at a mass or an inertia that cannot be, and take from the settings
//  what OpenFOAM's classes must not see
void prepareSingleBody(dictionary& settings, const polyMesh& mesh);
void prepareJointedBodies(dictionary& settings, const polyMesh& mesh);

} // namespace Foam::bfecc
