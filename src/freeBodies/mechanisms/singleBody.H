// SPDX-License-Identifier: GPL-3.0-or-later
// The body of the motion solver sixDoFRigidBodyMotion.

#pragma once

#include "mechanism.H"
#include "sixDoFRigidBodyMotion.H"

namespace Foam::bfecc
{

//- Its velocity is that of the centre of rotation, and the rate of turning
class singleBody : public mechanism
{
    //- OpenFOAM's, and a copy of it for trials
    sixDoFRigidBodyMotion& model_;
    std::unique_ptr<sixDoFRigidBodyMotion> trial_;
    PtrList<sixDoFRigidBodyMotionRestraint> plain_;

    point centre_;
    tensor orientation_;
    const six resolved_ = resolvedMotions(mesh_);

    //- The last answer of freedom
    denseMatrix free_ = sixBySix::Identity();

    //- From the centre of rotation to that of mass
    vector arm() const;

    //- About the centre of mass
    tensor turningInertia() const;

    void impose(
        sixDoFRigidBodyMotion& model,
        const column& displacement,
        const column& velocity) const;

    column plainRestraints(
        const column& displacement, const column& velocity) const override;

    std::vector<restraintLoad> plainLoads() const override;

public:
    //- With no name, it takes its first patch's
    singleBody(
        const fvMesh& mesh,
        const word& name,
        const dictionary& settings,
        sixDoFRigidBodyMotion& model);

    denseMatrix freedom() override;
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
    void fitToMesh(const pointField& points0) override;
    void write(dictionary& state) const override;
    void read(const dictionary& state) override;
};

} // namespace Foam::bfecc
