// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies and joints of the motion solver rigidBodyMotion.

#pragma once

#include "Function1.H"
#include "mechanism.H"
#include "rigidBodyMotion.H"
#include "rigidBodyRestraint.H"

#include <map>

namespace Foam::bfecc
{

//- Its coordinates are the joints'.
//
//  Usage, in a body whose joint has one freedom, to drive that joint:
//      drive { speed 30; }    or    drive { position table ((0 0) (1 0.2)); }
class jointedBodies : public mechanism
{
    //- OpenFOAM's, if the solver is ours, and a copy of it for trials
    RBD::rigidBodyMotion* const model_;
    mutable RBD::rigidBodyModel trial_;
    PtrList<RBD::restraint> plain_;

    //- The model's number of each body
    std::vector<label> ids_;

    column position_;
    autoPtr<Function1<scalar>> ramp_;

    struct drive
    {
        bool givesSpeed;
        std::shared_ptr<Function1<scalar>> law;
    };

    //- By coordinate
    std::map<label, drive> drives_;

    void addDrive(const dictionary& dict, label id);
    void requireInertia() const;

    column displaced(const column& displacement) const;

    //- It leaves the trial model in that state, with no joint accelerating
    RBD::rigidBodyModelState pose(
        const column& position, const column& velocity) const;

    //- For each of the model's bodies, in its own axes and with turning first
    std::vector<denseMatrix> jacobians(const column& position) const;

    column restraintsOf(
        const RBD::rigidBodyModel& model,
        const column& position,
        const column& velocity) const;

    column plainRestraints(
        const column& displacement, const column& velocity) const override;

    std::vector<restraintLoad> plainLoads() const override;

public:
    //- Call it straight after the motion solver is made
    jointedBodies(const fvMesh& mesh, const dictionary& settings);

    scalar ramp(scalar time) const override;
    bool areJoined(label one, label other) const override;
    denseMatrix freedom() override;
    column driven() const override;
    std::vector<bodyPlace> places(const column& displacement) const override;
    denseMatrix inertia() const override;
    bodyMass massOf(label body) const override;
    column bodyForces(const column& velocity) const override;
    column restraints() override;
    void move(
        const column& displacement,
        const column& velocity,
        const column& acceleration) override;
    void impose() override;
    void write(dictionary& state) const override;
    void read(const dictionary& state) override;
};

} // namespace Foam::bfecc
