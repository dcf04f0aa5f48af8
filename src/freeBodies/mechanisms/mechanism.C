// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies of one motion solver, and how they can move.

#include "mechanism.H"
#include "choiceChecks.H"
#include "uniformDimensionedFields.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

namespace
{

//- OpenFOAM's restraints that have no memory
const wordHashSet plainTypes{
    "catenary",
    "externalForce",
    "linearAxialAngularSpring",
    "linearDamper",
    "linearSpring",
    "linearSpringDamper",
    "softWall",
    "sphericalAngularDamper",
    "sphericalAngularSpring",
    "tabulatedAxialAngularSpring"};

//- While it lives, the clock shows the step's start
class clockAtStart
{
    scalar& value_;
    const scalar end_;

public:
    explicit clockAtStart(const Time& time)
        : value_(const_cast<Time&>(time).value()),
          end_(value_)
    {
        value_ -= time.deltaTValue();
    }
    clockAtStart(const clockAtStart&) = delete;
    void operator=(const clockAtStart&) = delete;
    ~clockAtStart() { value_ = end_; }
};

} // namespace

word typeOfRestraint(const entry& restraint)
{
    return !restraint.isDict()
               ? word::null
               : restraint.dict().getOrDefault(
                   "sixDoFRigidBodyMotionRestraint",
                   restraint.dict().getOrDefault<word>("type", ""));
}

dictionary storedMotionState(
    const fvMesh& mesh, const word& name, const dictionary& settings)
{
    IOobject file = sideFile(
        name,
        mesh.time().timeName(),
        mesh,
        IOobject::READ_IF_PRESENT,
        "uniform");
    return file.typeHeaderOk<IOdictionary>(true)
               ? dictionary(IOdictionary(file))
               : settings;
}

mechanism::mechanism(const fvMesh& mesh, const dictionary& settings)
    : mesh_(mesh),
      settings_(fromFile(settings, "constant/dynamicMeshDict")),
      isOurs(asksForAddedMass(settings))
{
    if (!isOurs)
    {
        return;
    }
    const dictionary& solver = settings_.subDict("solver");
    checkKeys(
        solver,
        {"type",
         "contact",
         "restitution",
         "friction",
         "roughness",
         "ignore",
         "restraintTime"});
    const word timing = solver.getOrDefault<word>("restraintTime", "end");
    if (timing != "start" && timing != "end")
    {
        refuse(
            solver,
            "'restraintTime' is '" + timing + "'.",
            timing,
            {"start", "end"});
    }
    for (const entry& one : settings_.subOrEmptyDict("restraints"))
    {
        const word type = typeOfRestraint(one);
        looksAhead_ |= timing == "end" && one.isDict()
                       && !plainTypes.found(type)
                       && type != "prescribedRotation";
    }
    solver.readIfPresent("contact", hasContact);
    for (const auto& [key, value, least] :
         {std::tuple("restitution", &law.restitution, 0.0),
          std::tuple("friction", &law.friction, 0.0),
          std::tuple("roughness", &law.roughness, SMALL)})
    {
        *value = solver.found(key) ? readAtLeast(solver, key, least) : *value;
    }
    if (law.restitution > 1)
    {
        FatalIOErrorInFunction(solver)
            << "'restitution' is " << law.restitution
            << ", but must be from 0 to 1." << exit(FatalIOError);
    }
}

bool mechanism::addBody(const word& name, const dictionary& dict)
{
    const polyBoundaryMesh& all = mesh_.boundaryMesh();
    const auto named = [&](const dictionary& block, const word& key)
    {
        const auto names = block.getOrDefault<wordRes>(key, wordRes());
        labelHashSet found;
        for (const wordRe& one : names)
        {
            const labelHashSet some = all.patchSet(wordRes(1, one), false);
            if (some.empty() && isOurs && one.isLiteral())
            {
                refuse(
                    block,
                    "'" + key + "' names '" + one + "', which is no patch.",
                    one,
                    wordList(SubList<word>(all.names(), all.nNonProcessor())));
            }
            found |= some;
        }
        found.filterKeys([&](label i)
                         { return !polyPatch::constraintType(all[i].type()); });
        return found;
    };

    const labelList patches = named(dict, "patches").sortedToc();
    label nFaces = 0;
    for (const label patchi : patches)
    {
        nFaces += all[patchi].size();
    }
    if (!returnReduce(nFaces, sumOp<label>()))
    {
        return false;
    }
    boundBox box(boundBox::invertedBox);
    for (const label patchi : patches)
    {
        box.add(mesh_.points(), all[patchi].meshPoints());
    }
    box.reduce();
    length_ = max(length_, box.mag());
    bodies_.push_back(
        {name.empty() ? all[patches[0]].name() : name,
         patches,
         named(settings_.subDict("solver"), "ignore")});
    return true;
}

dictionary mechanism::withPlainRestraints(const word& typeKey) const
{

    dictionary kept;
    const dictionary all = settings_.subOrEmptyDict("restraints");
    for (const entry& restraint : all)
    {
        if (isOurs && restraint.isDict()
            && plainTypes.found(
                restraint.dict().getOrDefault<word>(typeKey, "")))
        {
            kept.add(restraint);
        }
    }
    dictionary copy(settings_);
    copy.remove("restraints");
    copy.add("restraints", kept);
    copy.set("report", false);
    return copy;
}

vector mechanism::gravity(scalar ramp) const
{
    const auto* g = mesh_.time().findObject<uniformDimensionedVectorField>("g");
    dimensionedVector given("g", dimAcceleration, Zero);
    given.readIfPresent(settings_);
    return g ? ramp * g->value() : given.value();
}

column mechanism::restraintsAtStart()
{
    column ahead;
    const column still = column::Zero(size());
    if (looksAhead_)
    {
        ahead = restraints() - plainRestraints(still, velocity_);
    }
    const clockAtStart clock(mesh_.time());
    if (Pstream::master() && settings_.found("restraints"))
    {
        loads_ = plainLoads();
    }
    if (!looksAhead_)
    {
        return restraints();
    }
    const column last = std::exchange(comingForce_, ahead);
    return plainRestraints(still, velocity_)
           + (last.size() == size() ? last : ahead);
}

void mechanism::writeForces(dictionary& state) const
{
    store(state, "comingForce", comingForce_);
    store(state, "push", push_);
}

void mechanism::readForces(const dictionary& state)
{
    if (state.found("push"))
    {
        comingForce_ = stored(state, "comingForce");
        push_ = stored(state, "push");
    }
}

denseMatrix mechanism::restraintDemand(scalar deltaT) const
{
    denseMatrix demand = denseMatrix::Zero(size(), size());
    if (!settings_.found("restraints"))
    {
        return demand;
    }
    // In radians, or in the body's lengths
    constexpr scalar nudge = 1e-5;
    const column still = column::Zero(size());
    const column now = plainRestraints(still, velocity_);
    const std::vector<bodyPlace> all = places(still);
    for (label i = 0; i < size(); ++i)
    {
        const bool slides = !all.empty()
                            && std::all_of(
                                all.begin(),
                                all.end(),
                                [&](const bodyPlace& one) {
                                    return one.jacobian.col(i).tail(3).isZero();
                                });
        const scalar step = nudge * (slides ? length_ : 1);
        const column bit = step * column::Unit(size(), i);
        const column stiffness = (now - plainRestraints(bit, velocity_)) / step;
        const column damping =
            (now - plainRestraints(still, velocity_ + bit / deltaT)) * deltaT
            / step;
        demand.col(i) = 1.5 * deltaT * damping + sqr(deltaT) / 2 * stiffness;
    }
    return positivePart(demand);
}

} // namespace Foam::bfecc
