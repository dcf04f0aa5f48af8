// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies and joints of the motion solver rigidBodyMotion.

#include "jointedBodies.H"
#include "addToRunTimeSelectionTable.H"
#include "choiceChecks.H"
#include "rigidBodySolver.H"
#include "stepHandOver.H"

namespace Foam::bfecc
{

namespace
{

//- The motion solver shows its model to nothing but the model's solver
RBD::rigidBodyMotion* newestModel = nullptr;

using RBD::rigidBodySolver;

//- What 'type addedMass' selects
class jointedAddedMass : public rigidBodySolver
{
public:
    TypeName("addedMass");

    jointedAddedMass(RBD::rigidBodyMotion& model, const dictionary&)
        : rigidBodySolver(model)
    {
        newestModel = &model;
    }

    void solve(const scalarField&, const Field<spatialVector>&) override
    {
        stepHandOver::take();
    }
};

defineTypeNameAndDebug(jointedAddedMass, 0);
addToRunTimeSelectionTable(rigidBodySolver, jointedAddedMass, dictionary);

column columnOf(const scalarField& values)
{
    return Eigen::Map<const column>(values.cdata(), values.size());
}

scalarField fieldOf(const column& values)
{
    scalarField field(label(values.size()));
    std::copy_n(values.data(), values.size(), field.begin());
    return field;
}

six turningFirst(const spatialVector& both)
{
    return sixOf(both.w(), both.l());
}

//- A composite joint moves its body by its last part
bool isSpherical(const RBD::joint& joint)
{
    const auto* parts = dynamic_cast<const RBD::joints::composite*>(&joint);
    return (parts ? parts->last() : joint).unitQuaternion();
}

} // namespace

jointedBodies::jointedBodies(const fvMesh& mesh, const dictionary& settings)
    : mechanism(mesh, settings),
      model_(isOurs ? std::exchange(newestModel, nullptr) : nullptr),
      trial_(mesh.time(), withPlainRestraints("type"))
{
    const RBD::rigidBodyModelState state(
        trial_, storedMotionState(mesh, "rigidBodyMotionState", settings_));
    position_ = columnOf(state.q());
    velocity_ = columnOf(state.qDot());
    acceleration_ = columnOf(state.qDdot());
    if (settings_.found("ramp"))
    {
        ramp_ = Function1<scalar>::New("ramp", settings_);
    }
    for (const entry& body : settings_.subDict("bodies"))
    {
        const label id = trial_.bodyID(body.keyword());
        if (addBody(body.keyword(), body.dict()))
        {
            ids_.push_back(id);
        }
        if (body.dict().found("drive"))
        {
            addDrive(body.dict().subDict("drive"), id);
        }
    }
    const dictionary plain = withPlainRestraints("type");
    for (const entry& one : plain.subDict("restraints"))
    {
        plain_.append(
            RBD::restraint::New(one.keyword(), one.dict(), trial_).ptr());
    }
    if (!isOurs)
    {
        requireInertia();
    }
}

void jointedBodies::addDrive(const dictionary& dict, label id)
{
    if (trial_.merged(id) || trial_.joints()[id].nDoF() != 1)
    {
        FatalIOErrorInFunction(dict) << "'drive' needs a joint with one "
                                        "freedom: Rx, Ry, Rz, Ra, Px, Py, "
                                     << "Pz or Pa." << exit(FatalIOError);
    }
    const bool givesSpeed = dict.found("speed");
    if (givesSpeed == dict.found("position"))
    {
        FatalIOErrorInFunction(dict)
            << "'drive' needs either 'speed' or 'position', as a function of "
            << "time." << exit(FatalIOError);
    }
    drives_[trial_.joints()[id].qIndex()] = {
        givesSpeed,
        std::shared_ptr<Function1<scalar>>(
            Function1<scalar>::New(givesSpeed ? "speed" : "position", dict)
                .ptr())};
}

void jointedBodies::requireInertia() const
{
    const denseMatrix mass = inertia();
    for (label id = 1; id < trial_.nBodies(); ++id)
    {
        const RBD::joint& joint = trial_.joints()[id];
        if (mass.diagonal().segment(joint.qIndex(), joint.nDoF()).minCoeff()
            <= 0)
        {
            FatalIOErrorInFunction(settings_.subDict("bodies"))
                << "A joint " << joint.type() << " moves no mass or inertia: "
                << "'mass' and 'inertia' must be positive.\nThey may be zero "
                << "with\n    solver { type addedMass; }" << exit(FatalIOError);
        }
    }
}

scalar jointedBodies::ramp(scalar time) const
{
    return ramp_.valid() ? ramp_->value(time) : 1;
}

bool jointedBodies::areJoined(label one, label other) const
{
    // Links that have no wall stand between the two
    const auto carries = [&](label parent, label child)
    {
        label id = trial_.master(ids_[child]);
        while (id > 0 && id != trial_.master(ids_[parent]))
        {
            id = trial_.lambda()[id];
            if (std::count(ids_.begin(), ids_.end(), id))
            {
                break;
            }
        }
        return id == trial_.master(ids_[parent]);
    };
    return carries(one, other) || carries(other, one);
}

denseMatrix jointedBodies::freedom()
{
    denseMatrix free(size(), size() - label(drives_.size()));
    for (label i = 0, count = 0; i < size(); ++i)
    {
        if (!drives_.count(i))
        {
            free.col(count++) = column::Unit(size(), i);
        }
    }
    return free;
}

column jointedBodies::driven() const
{
    const scalar end = mesh_.time().value(), step = mesh_.time().deltaTValue();
    column speeds = column::Zero(size());
    for (const auto& [i, drive] : drives_)
    {
        speeds[i] = drive.givesSpeed
                        ? drive.law->value(end - step / 2)
                        : (drive.law->value(end) - position_[i]) / step;
    }
    return speeds;
}

column jointedBodies::displaced(const column& displacement) const
{
    column position = position_ + displacement;
    for (const RBD::joint& joint : trial_.joints())
    {
        if (!isSpherical(joint))
        {
            continue;
        }
        // Such a joint keeps the vector of a quaternion whose scalar is
        // positive
        const label i = joint.qIndex();
        const auto threeOf = [i](const column& all)
        { return vector(all[i], all[i + 1], all[i + 2]); };
        const vector axis = threeOf(position_);
        const quaternion turn =
            quaternion(std::sqrt(max(1 - magSqr(axis), scalar(0))), axis)
            * quaternion(rotationBy(threeOf(displacement)));
        position.segment<3>(i) =
            sixOf(sign(turn.w()) * turn.v() / (mag(turn) + SMALL), Zero)
                .head<3>();
    }
    return position;
}

RBD::rigidBodyModelState jointedBodies::pose(
    const column& position, const column& velocity) const
{
    RBD::rigidBodyModelState state(trial_);
    state.q() = fieldOf(position);
    state.qDot() = fieldOf(velocity);
    state.t() = mesh_.time().value();
    state.deltaT() = mesh_.time().deltaTValue();
    trial_.forwardDynamicsCorrection(state);
    return state;
}

std::vector<denseMatrix> jointedBodies::jacobians(const column& position) const
{
    std::vector<denseMatrix> all(trial_.nBodies(), denseMatrix(6, size()));
    for (label i = 0; i < size(); ++i)
    {
        pose(position, column::Unit(size(), i));
        for (label id = 0; id < trial_.nBodies(); ++id)
        {
            all[id].col(i) = turningFirst(trial_.v(id));
        }
    }
    return all;
}

std::vector<bodyPlace> jointedBodies::places(const column& displacement) const
{
    const std::vector<denseMatrix> own = jacobians(displaced(displacement));
    std::vector<bodyPlace> all;
    for (const label merged : ids_)
    {
        const label id = trial_.master(merged);
        const spatialTransform frame = trial_.X0(id);
        const tensor orientation = frame.E().T();
        denseMatrix swapped(6, size());
        swapped << own[id].bottomRows(3), own[id].topRows(3);
        all.push_back(
            {frame.r(),
             orientation,
             byHalves(orientation, orientation) * swapped});
    }
    return all;
}

denseMatrix jointedBodies::inertia() const
{
    const std::vector<denseMatrix> own = jacobians(position_);
    denseMatrix mass = denseMatrix::Zero(size(), size());
    for (label id = 1; id < trial_.nBodies(); ++id)
    {
        const spatialTensor body(trial_.I(id));
        mass += own[id].transpose() * sixBySix(body.v_) * own[id];
    }
    return mass;
}

bodyMass jointedBodies::massOf(label body) const
{
    pose(position_, velocity_);
    const label id = trial_.master(ids_[body]);
    const spatialTransform frame = trial_.X0(id);
    const RBD::rigidBodyInertia& own = trial_.I(id);
    return {
        own.m(),
        frame.r() + (own.c() & frame.E()),
        frame.E().T() & own.Ic() & frame.E()};
}

column jointedBodies::bodyForces(const column& velocity) const
{
    const std::vector<denseMatrix> own = jacobians(position_);
    const Time& runTime = mesh_.time();
    trial_.g() = gravity(ramp(runTime.value() - runTime.deltaTValue()));
    pose(position_, velocity);
    column forces = column::Zero(size());
    for (label id = 1; id < trial_.nBodies(); ++id)
    {
        const spatialVector& v = trial_.v(id);
        forces -=
            own[id].transpose()
            * turningFirst(
                (trial_.I(id) & trial_.a(id)) + (v ^ *(trial_.I(id) & v)));
    }
    return forces;
}

column jointedBodies::restraintsOf(
    const RBD::rigidBodyModel& model,
    const column& position,
    const column& velocity) const
{
    const std::vector<denseMatrix> own = jacobians(position);
    RBD::rigidBodyModelState state = pose(position, velocity);
    state.qDdot() = fieldOf(acceleration_);
    model.forwardDynamicsCorrection(state);
    scalarField onJoints(size(), Zero);
    Field<spatialVector> onBodies(model.nBodies(), Zero);
    model.applyRestraints(onJoints, onBodies, state);
    column forces = columnOf(onJoints);
    for (label id = 1; id < model.nBodies(); ++id)
    {
        forces +=
            own[id].transpose() * turningFirst(*model.X0(id) & onBodies[id]);
    }
    return forces;
}

column jointedBodies::plainRestraints(
    const column& displacement, const column& velocity) const
{
    return restraintsOf(trial_, displaced(displacement), velocity);
}

std::vector<restraintLoad> jointedBodies::plainLoads() const
{
    const RBD::rigidBodyModelState state = pose(position_, velocity_);
    std::vector<restraintLoad> loads;
    for (const RBD::restraint& one : plain_)
    {
        const auto body = std::find(ids_.begin(), ids_.end(), one.bodyID());
        if (body != ids_.end())
        {
            scalarField onJoints(size(), Zero);
            Field<spatialVector> onBodies(trial_.nBodies(), Zero);
            one.restrain(onJoints, onBodies, state);
            const label id = trial_.master(*body);
            loads.push_back(
                {one.name(),
                 label(body - ids_.begin()),
                 pushAt(-trial_.X0(id).r(), onBodies[id].l())
                     + sixOf(Zero, onBodies[id].w())});
        }
    }
    return loads;
}

column jointedBodies::restraints()
{
    column forces = Pstream::master()
                        ? restraintsOf(*model_, position_, velocity_)
                        : column(column::Zero(size()));
    takeFromMaster(forces);
    return forces;
}

void jointedBodies::move(
    const column& displacement,
    const column& velocity,
    const column& acceleration)
{
    position_ = displaced(displacement);
    velocity_ = velocity;
    acceleration_ = acceleration;
}

void jointedBodies::impose()
{
    RBD::rigidBodyModelState& state = model_->state();
    state.q() = fieldOf(position_);
    state.qDot() = fieldOf(velocity_);
    state.qDdot() = fieldOf(acceleration_);
}

void jointedBodies::write(dictionary& state) const
{
    store(state, "q", position_);
    store(state, "velocity", velocity_);
    store(state, "acceleration", acceleration_);
}

void jointedBodies::read(const dictionary& state)
{
    if (stored(state, "q").rows() != size())
    {
        FatalIOErrorInFunction(state)
            << "The stored state does not suit the joints in "
            << "constant/dynamicMeshDict, which have\n"
            << size() << " freedoms. Restore them, or start afresh."
            << exit(FatalIOError);
    }
    position_ = stored(state, "q");
    velocity_ = stored(state, "velocity");
    acceleration_ = stored(state, "acceleration");
    impose();
    model_->forwardDynamicsCorrection(model_->state());
}

} // namespace Foam::bfecc
