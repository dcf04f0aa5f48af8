// SPDX-License-Identifier: GPL-3.0-or-later
// The restraint 'catenary', for both of OpenFOAM's libraries of bodies.

#include "addToRunTimeSelectionTable.H"
#include "catenaryLine.H"
#include "choiceChecks.H"
#include "rigidBodyModel.H"
#include "rigidBodyRestraint.H"
#include "sixDoFRigidBodyMotion.H"

namespace Foam::bfecc
{

namespace
{

class singleCatenary : public sixDoFRigidBodyMotionRestraint
{
    const catenaryLine line_;

public:
    TypeName("catenary");

    singleCatenary(const word& name, const dictionary& settings)
        : sixDoFRigidBodyMotionRestraint(name, settings),
          line_(fromFile(settings, "constant/dynamicMeshDict"))
    {
    }

    autoPtr<sixDoFRigidBodyMotionRestraint> clone() const override
    {
        return autoPtr<sixDoFRigidBodyMotionRestraint>(
            new singleCatenary(*this));
    }

    void restrain(
        const sixDoFRigidBodyMotion& motion,
        vector& place,
        vector& force,
        vector& moment) const override
    {
        place = motion.transform(line_.attachment);
        force = line_.forceAt(place);
        moment = Zero;
        if (motion.report())
        {
            Info << "tension " << mag(force) << endl;
        }
    }

    void write(Ostream& out) const override { coeffDict().write(out, false); }
};

using RBD::restraint;

class jointedCatenary : public restraint
{
    const catenaryLine line_;

public:
    TypeName("catenary");

    jointedCatenary(
        const word& name,
        const dictionary& settings,
        const RBD::rigidBodyModel& model)
        : restraint(name, settings, model),
          line_(fromFile(settings, "constant/dynamicMeshDict"))
    {
    }

    autoPtr<restraint> clone() const override
    {
        return autoPtr<restraint>(new jointedCatenary(*this));
    }

    void restrain(
        scalarField&,
        Field<spatialVector>& loads,
        const RBD::rigidBodyModelState&) const override
    {
        const point place = bodyPoint(line_.attachment);
        const vector force = line_.forceAt(place);
        loads[bodyIndex_] += spatialVector(place ^ force, force);
    }

    void write(Ostream& out) const override { coeffDict().write(out, false); }
};

defineTypeNameAndDebug(singleCatenary, 0);
addToRunTimeSelectionTable(
    sixDoFRigidBodyMotionRestraint, singleCatenary, dictionary);
defineTypeNameAndDebug(jointedCatenary, 0);
addToRunTimeSelectionTable(restraint, jointedCatenary, dictionary);

} // namespace

} // namespace Foam::bfecc
