// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies of one motion solver, and how they can move.

#include "mechanism.H"
#include "choiceChecks.H"
#include "uniformDimensionedFields.H"
#include "sideFiles.H"

namespace Foam::bfecc
{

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
        {"type", "contact", "restitution", "friction", "roughness", "ignore"});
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
    bodies_.push_back(
        {name.empty() ? all[patches[0]].name() : name,
         patches,
         named(settings_.subDict("solver"), "ignore")});
    return true;
}

dictionary mechanism::withPlainRestraints(const word& typeKey) const
{
    static const wordHashSet plain{
        "linearAxialAngularSpring",
        "linearDamper",
        "linearSpring",
        "prescribedRotation",
        "softWall",
        "sphericalAngularDamper",
        "sphericalAngularSpring",
        "tabulatedAxialAngularSpring"};
    dictionary kept;
    const dictionary all = settings_.subOrEmptyDict("restraints");
    for (const entry& restraint : all)
    {
        if (isOurs && restraint.isDict()
            && plain.found(restraint.dict().getOrDefault<word>(typeKey, "")))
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

vector mechanism::gravity() const
{
    const auto* g = mesh_.time().findObject<uniformDimensionedVectorField>("g");
    dimensionedVector given("g", dimAcceleration, Zero);
    given.readIfPresent(settings_);
    return g ? g->value() : given.value();
}

denseMatrix mechanism::restraintDemand(scalar deltaT) const
{
    denseMatrix demand = denseMatrix::Zero(size(), size());
    if (!settings_.found("restraints"))
    {
        return demand;
    }
    constexpr scalar nudge = 1e-5;
    const column still = column::Zero(size());
    const column now = plainRestraints(still, velocity_);
    for (label i = 0; i < size(); ++i)
    {
        const column bit = nudge * column::Unit(size(), i);
        const column stiffness =
            (now - plainRestraints(bit, velocity_)) / nudge;
        const column damping =
            (now - plainRestraints(still, velocity_ + bit)) / nudge;
        demand.col(i) = 1.5 * deltaT * damping + sqr(deltaT) / 2 * stiffness;
    }
    return positivePart(demand);
}

} // namespace Foam::bfecc
