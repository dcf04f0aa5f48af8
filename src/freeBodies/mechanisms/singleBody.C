// SPDX-License-Identifier: GPL-3.0-or-later
// The body of the motion solver sixDoFRigidBodyMotion.

#include "singleBody.H"
#include "addToRunTimeSelectionTable.H"
#include "sixDoFSolver.H"
#include "solverFields.H"
#include "stepHandOver.H"
#include "wallValues.H"

namespace Foam::bfecc
{

namespace
{

//- What 'type addedMass' selects. Only a solver may reach a body's state.
class sixDoFAddedMass : public sixDoFSolver
{
    template<class Solver>
    static auto renew(Solver& solver, int)
        -> decltype(solver.updateConstraints())
    {
        solver.updateConstraints();
    }

    template<class Solver>
    static void renew(Solver&, long)
    {
    }

public:
    TypeName("addedMass");

    sixDoFAddedMass(const dictionary& dict, sixDoFRigidBodyMotion& body)
        : sixDoFSolver(dict, body)
    {
    }

    explicit sixDoFAddedMass(sixDoFRigidBodyMotion& body)
        : sixDoFSolver(dictionary::null, body)
    {
    }

    autoPtr<sixDoFSolver> clone() const override
    {
        return autoPtr<sixDoFSolver>(new sixDoFAddedMass(*this));
    }

    void solve(bool, const vector&, const vector&, scalar, scalar) override
    {
        stepHandOver::take();
    }

    using sixDoFSolver::a;
    using sixDoFSolver::pi;
    using sixDoFSolver::Q;
    using sixDoFSolver::tau;

    //- Onto the free motions. Later releases can change them in a run.
    sixBySix projection()
    {
        renew(*this, 0);
        return byHalves(tConstraints(), Q() & rConstraints() & Q().T());
    }

    six restraints()
    {
        updateAcceleration(Zero, Zero);
        return sixOf(body_.mass() * a(), Q() & tau());
    }
};

defineTypeNameAndDebug(sixDoFAddedMass, 0);
addToRunTimeSelectionTable(sixDoFSolver, sixDoFAddedMass, dictionary);

} // namespace

singleBody::singleBody(
    const fvMesh& mesh,
    const word& name,
    const dictionary& settings,
    sixDoFRigidBodyMotion& model)
    : mechanism(mesh, settings),
      model_(model),
      centre_(model.centreOfRotation()),
      orientation_(model.orientation())
{
    addBody(name, settings_);
    sixDoFAddedMass access(model);
    const vector spinUp =
        orientation_ & (inv(model.momentOfInertia()) & access.tau());
    velocity_ = sixOf(model.v(), model.omega());
    acceleration_ = sixOf(access.a(), spinUp);
    if (isOurs)
    {
        // OpenFOAM's state also holds what the constraints take up
        const denseMatrix free = singleBody::freedom();
        velocity_ = free * (free.transpose() * velocity_);
        acceleration_ = free * (free.transpose() * acceleration_);
    }
    if (isOurs && settings_.found("restraints"))
    {
        const dictionary plain =
            withPlainRestraints("sixDoFRigidBodyMotionRestraint");
        trial_ =
            std::make_unique<sixDoFRigidBodyMotion>(plain, plain, mesh.time());
        for (const entry& one : plain.subDict("restraints"))
        {
            plain_.append(
                sixDoFRigidBodyMotionRestraint::New(one.keyword(), one.dict())
                    .ptr());
        }
    }
}

vector singleBody::arm() const
{
    return orientation_ & (model_.momentArm() & model_.orientation());
}

tensor singleBody::turningInertia() const
{
    const auto moments = settings_.get<vector>("momentOfInertia");
    return orientation_
           & tensor(moments.x(), 0, 0, 0, moments.y(), 0, 0, 0, moments.z())
           & orientation_.T();
}

bodyMass singleBody::massOf(label) const
{
    return {model_.mass(), centre_ + arm(), turningInertia()};
}

denseMatrix singleBody::freedom()
{
    // An end stop lets go when the torque turns away from it
    sixDoFAddedMass access(model_);
    const vector kept = access.tau();
    if (push_.size() == size())
    {
        access.tau() = angularOf(push_) & orientation_;
    }
    free_ = commonRange(access.projection(), resolved_.asDiagonal());
    access.tau() = kept;
    return free_;
}

std::vector<bodyPlace> singleBody::places(const column& displacement) const
{
    return std::vector<bodyPlace>(
        bodies_.size(),
        {centre_ + linearOf(displacement),
         rotationBy(angularOf(displacement)) & orientation_,
         sixBySix::Identity()});
}

denseMatrix singleBody::inertia() const
{
    const sixBySix carry = alongArm(arm());
    return carry.transpose()
           * byHalves(model_.mass() * tensor::I, turningInertia()) * carry;
}

column singleBody::bodyForces(const column& velocity) const
{
    const vector rate = angularOf(velocity);
    const vector speed = rate ^ arm();
    return pushAt(arm(), model_.mass() * (gravity() - (rate ^ speed)))
           - sixOf(Zero, rate ^ (turningInertia() & rate));
}

void singleBody::impose(
    sixDoFRigidBodyMotion& model,
    const column& displacement,
    const column& velocity) const
{
    sixDoFAddedMass access(model);
    const tensor Q = rotationBy(angularOf(displacement)) & orientation_;
    model.centreOfRotation() = centre_ + linearOf(displacement);
    access.Q() = Q;
    model.v() = linearOf(velocity);
    access.pi() = model.momentOfInertia() & (angularOf(velocity) & Q);
    access.a() = linearOf(acceleration_);
    access.tau() = model.momentOfInertia() & (angularOf(acceleration_) & Q);
}

void singleBody::impose()
{
    impose(model_, six::Zero(), velocity_);
}

column singleBody::plainRestraints(
    const column& displacement, const column& velocity) const
{
    impose(*trial_, displacement, velocity);
    return sixDoFAddedMass(*trial_).restraints();
}

std::vector<restraintLoad> singleBody::plainLoads() const
{
    impose(*trial_, six::Zero(), velocity_);
    std::vector<restraintLoad> loads;
    for (label i = 0; !bodies_.empty() && i < plain_.size(); ++i)
    {
        vector place = Zero, force = Zero, moment = Zero;
        plain_[i].restrain(*trial_, place, force, moment);
        loads.push_back(
            {plain_[i].name(),
             0,
             pushAt(place - centre_, force) + sixOf(Zero, moment)});
    }
    return loads;
}

column singleBody::restraints()
{
    column force = sixDoFAddedMass(model_).restraints();
    takeFromMaster(force);
    impose();
    return force;
}

void singleBody::move(
    const column& displacement,
    const column& velocity,
    const column& acceleration)
{
    centre_ += linearOf(displacement);
    const tensor Q = rotationBy(angularOf(displacement)) & orientation_;

    // Round-off, and a state stored with few digits, would stretch the mesh
    orientation_ = 1.5 * Q - 0.5 * (Q & Q.T() & Q);

    // A stop must not seem to have thrown the body back
    velocity_ = free_ * (free_.transpose() * velocity);
    acceleration_ = free_ * (free_.transpose() * acceleration);
}

void singleBody::fitToMesh(const pointField& points0)
{
    if (bodies_.empty())
    {
        return;
    }
    DynamicList<label> points, faces;
    for (const label patchi : bodies_[0].patches)
    {
        const polyPatch& patch = mesh_.boundaryMesh()[patchi];
        points.append(patch.meshPoints());
        faces.append(identity(patch.size(), patch.start()));
    }
    const pointField now(mesh_.points(), points);
    const pointField told(model_.transform(pointField(points0, points)));
    if (gMax(mag(now - told)()) < 1e-3 * boundBox(now).mag())
    {
        return;
    }

    Info << "bfeccOverset: warning: the stored state is not that of "
         << bodies_[0].name << ", so its place is taken from the mesh, and its "
         << "velocity from U on its wall" << endl;
    const rigidMove move = fittedMove(told, now);
    centre_ = move(centre_);
    orientation_ = move.rotation & orientation_;

    // The last column is the right side of a least-squares fit
    denseMatrix fit = denseMatrix::Zero(6, 7);
    const auto* U = mesh_.findObject<volVectorField>(solverFields::velocity);
    for (const label facei : faces)
    {
        const denseMatrix carry =
            alongArm(mesh_.faceCentres()[facei] - centre_).topRows(3);
        const six seen = sixOf(U ? onBoundary(*U, facei) : vector::zero, Zero);
        fit.leftCols(6) += carry.transpose() * carry;
        fit.col(6) += carry.transpose() * seen.head(3);
    }
    sumOverRanks(fit);
    velocity_ = inverseWherePossible(fit.leftCols(6)) * fit.col(6);
    acceleration_.setZero();
    impose();
}

void singleBody::write(dictionary& state) const
{
    denseMatrix place(2, 6);
    place << sixOf(centre_, orientation_.x()).transpose(),
        sixOf(orientation_.y(), orientation_.z()).transpose();
    store(state, "centreAndOrientation", place);
    store(state, "velocity", velocity_);
    store(state, "acceleration", acceleration_);
}

void singleBody::read(const dictionary& state)
{
    const denseMatrix place = stored(state, "centreAndOrientation");
    const six first = place.row(0), second = place.row(1);
    centre_ = linearOf(first);
    orientation_ =
        tensor(angularOf(first), linearOf(second), angularOf(second));
    velocity_ = stored(state, "velocity");
    acceleration_ = stored(state, "acceleration");
    impose();
}

} // namespace Foam::bfecc
