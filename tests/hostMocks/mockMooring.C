// SPDX-License-Identifier: GPL-3.0-or-later
// A restraint with a mooring library's timing, and a perfect spring inside.

#include "Time.H"
#include "addToRunTimeSelectionTable.H"
#include "sixDoFRigidBodyMotion.H"

namespace Foam
{

//- On a unit mass it swings about y = 0.1, with the period 1
class mockMooring : public sixDoFRigidBodyMotionRestraint
{
    //- In steps: how far it carries the body on before it takes the force
    const scalar lookAhead_;

public:
    TypeName("mockMooring");

    mockMooring(const word& name, const dictionary& dict)
        : sixDoFRigidBodyMotionRestraint(name, dict),
          lookAhead_(dict.get<scalar>("lookAhead"))
    {
    }

    autoPtr<sixDoFRigidBodyMotionRestraint> clone() const override
    {
        return autoPtr<sixDoFRigidBodyMotionRestraint>(new mockMooring(*this));
    }

    void write(Ostream&) const override {}

    void restrain(
        const sixDoFRigidBodyMotion& body,
        vector& at,
        vector& force,
        vector& moment) const override
    {
        at = body.centreOfRotation();
        const scalar height =
            at.y() + lookAhead_ * body.time().deltaTValue() * body.v().y();
        force = vector(0, sqr(2 * M_PI) * (0.1 - height), 0);
        moment = Zero;
    }
};

defineTypeNameAndDebug(mockMooring, 0);
addToRunTimeSelectionTable(
    sixDoFRigidBodyMotionRestraint, mockMooring, dictionary);

} // namespace Foam
