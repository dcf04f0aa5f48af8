// SPDX-License-Identifier: GPL-3.0-or-later
// Checks a motion solver's masses before OpenFOAM divides by them.

#include "mechanism.H"
#include "choiceChecks.H"
#include <Eigen/Eigenvalues>

namespace Foam::bfecc
{

namespace
{

const char* const fileOfMotion = "constant/dynamicMeshDict";

//- They belong to OpenFOAM's own solvers
void dropRelaxation(dictionary& settings)
{
    const auto drop = [](dictionary& dict, const word& key)
    {
        if (dict.remove(key))
        {
            Info << "bfeccOverset: addedMass ignores '" << key.c_str()
                 << "' in " << fileOfMotion << ": it needs no relaxation"
                 << endl;
        }
    };
    drop(settings, "accelerationRelaxation");
    drop(settings, "accelerationDamping");
    for (const char* key : {"gamma", "beta", "aoc", "voc"})
    {
        drop(settings.subDict("solver"), key);
    }
    if (dictionary* restraints = settings.findDict("restraints"))
    {
        for (entry& one : *restraints)
        {
            if (one.isDict()
                && one.dict().getOrDefault<word>(
                       "sixDoFRigidBodyMotionRestraint", "")
                       == "linearSpringDamper")
            {
                drop(one.dict(), "frelax");
                one.dict().add("frelax", 1);
            }
        }
    }
}

void checkMass(const dictionary& body, scalar mass, bool mayBeZero)
{
    if (mass < 0 || (mass == 0 && !mayBeZero))
    {
        FatalIOErrorInFunction(body)
            << "'mass' is " << mass << ", but must be positive. It may be zero "
            << "with\n    solver { type addedMass; }" << exit(FatalIOError);
    }
}

//- From the principal moments. Those about axes that are held may be anything.
void checkInertia(
    const dictionary& body,
    const word& key,
    const vector& moments,
    bool mayBeZero,
    bool turnsFreely)
{
    const scalar least = cmptMin(moments), most = cmptMax(moments);
    if (least < -1e-6 * mag(most) || (least <= 0 && !mayBeZero))
    {
        FatalIOErrorInFunction(body)
            << "'" << key.c_str() << "' has the principal moments " << moments
            << ", but all must be positive.\nThey may be zero with\n"
            << "    solver { type addedMass; }" << exit(FatalIOError);
    }
    if (2 * most <= 1.01 * cmptSum(moments))
    {
        return;
    }
    OStringStream fault;
    fault << "'" << key.c_str() << "' has the principal moments " << moments
          << ", which is impossible: none can exceed the sum of the other two";
    if (turnsFreely)
    {
        FatalIOErrorInFunction(body)
            << fault.str().c_str() << '.' << exit(FatalIOError);
    }
    Info << "bfeccOverset: warning: in " << fileOfMotion << ", "
         << fault.str().c_str()
         << ". That does no harm if the body turns about one axis only" << endl;
}

vector principalMoments(const symmTensor& inertia)
{
    // OpenFOAM's own eigenvalues fail where two are equal
    const denseMatrix matrix =
        byHalves(tensor(inertia), tensor::zero).topLeftCorner(3, 3);
    const column values =
        Eigen::SelfAdjointEigenSolver<denseMatrix>(matrix).eigenvalues();
    return {values[0], values[1], values[2]};
}

} // namespace

bool asksForAddedMass(const dictionary& settings)
{
    const dictionary* solver = settings.findDict("solver");
    return solver && solver->getOrDefault<word>("type", "") == "addedMass";
}

void prepareSingleBody(dictionary& settings, const polyMesh& mesh)
{
    const dictionary named = fromFile(settings, fileOfMotion);
    const bool isOurs = asksForAddedMass(named);
    const auto mass = named.get<scalar>("mass");
    const auto moments = named.get<vector>("momentOfInertia");
    checkMass(named, mass, isOurs);
    checkInertia(
        named,
        "momentOfInertia",
        moments,
        isOurs,
        isOurs && mesh.nGeometricD() == 3
            && named.subOrEmptyDict("constraints").empty());
    if (!isOurs)
    {
        return;
    }
    dropRelaxation(settings);
    // OpenFOAM divides by them. No body has as little, in any units.
    constexpr scalar least = bodyMass::none / 10;
    if (mass < least)
    {
        settings.set("mass", least);
    }
    if (cmptMin(moments) < least)
    {
        const unsigned digits = IOstream::defaultPrecision(17);
        settings.set("momentOfInertia", max(moments, vector::uniform(least)));
        IOstream::defaultPrecision(digits);
    }
}

void prepareJointedBodies(dictionary& settings, const polyMesh&)
{
    const dictionary named = fromFile(settings, fileOfMotion);
    const bool isOurs = asksForAddedMass(named);
    for (const entry& e : named.subDict("bodies"))
    {
        const dictionary& body = e.dict();

        // A link between two joints may be massless with any solver
        checkMass(body, body.getOrDefault<scalar>("mass", 0), true);
        if (symmTensor inertia; body.readIfPresent("inertia", inertia))
        {
            checkInertia(
                body, "inertia", principalMoments(inertia), true, false);
        }
        if (!isOurs && body.found("drive"))
        {
            FatalIOErrorInFunction(body)
                << "'drive' needs\n    solver { type addedMass; }"
                << exit(FatalIOError);
        }
    }
    if (isOurs)
    {
        dropRelaxation(settings);
    }
}

} // namespace Foam::bfecc
