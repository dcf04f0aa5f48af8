// SPDX-License-Identifier: GPL-3.0-or-later
// The bodies' motion as the flow's own time scheme makes it out.

#include "seenMotion.H"
#include "Function1.H"
#include "Time.H"
#include "solverFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

timeScheme readScheme(const fvMesh& mesh, const word& term)
{
    ITstream& entry = mesh.ddtScheme(term);
    word name(entry);
    if (name == "bounded")
    {
        entry >> name;
    }
    timeScheme scheme;
    scheme.isBackward = name == "backward";
    if (name == "CrankNicolson")
    {
        const token first(entry);
        if (first.isNumber())
        {
            scheme.offCentring = first.number();
        }
        else
        {
            entry.putBack(first);
            scheme.offCentring =
                Function1<scalar>::New("ocCoeff", dictionary(entry))
                    ->value(mesh.time().value());
        }
    }
    else if (name != "Euler" && !scheme.isBackward)
    {
        FatalErrorInFunction
            << "The solver addedMass follows the flow in time, but " << term
            << " in system/fvSchemes is " << name
            << ".\nChoose Euler, backward or CrankNicolson."
            << exit(FatalError);
    }
    return scheme;
}

} // namespace

timeScheme timeScheme::ofWalls(const fvMesh& mesh)
{
    return readScheme(mesh, "ddt(U)");
}

timeScheme timeScheme::ofMomentum(const fvMesh& mesh)
{
    const auto* p = mesh.findObject<volScalarField>("p");
    return readScheme(
        mesh, p && p->dimensions() == dimPressure ? "ddt(rho,U)" : "ddt(U)");
}

column timeScheme::derivative(
    const column& mean,
    const column& lastMean,
    const column& last,
    const Time& runTime) const
{
    if (runTime.timeIndex() < 2)
    {
        return mean;
    }
    const scalar step = runTime.deltaTValue();
    return isBackward ? column(
               mean
               + step / (step + runTime.deltaT0Value()) * (mean - lastMean))
                      : column(mean + offCentring * (mean - last));
}

void seenMotion::start(
    const column& velocity, const column& acceleration, const fvMesh& mesh)
{
    meanVelocity_ = velocity - acceleration * mesh.time().deltaT0Value() / 2;
    velocity_ = timeScheme::ofWalls(mesh).gain() > 1 ? velocity : meanVelocity_;
    meanAcceleration_ = acceleration_ = acceleration;
    forces_.resize(0, 0);
}

void seenMotion::advance(const column& meanVelocity, const fvMesh& mesh)
{
    const column velocity = timeScheme::ofWalls(mesh).derivative(
        meanVelocity, meanVelocity_, velocity_, mesh.time());
    const column change = (velocity - velocity_) / mesh.time().deltaTValue();
    acceleration_ = timeScheme::ofMomentum(mesh).derivative(
        change, meanAcceleration_, acceleration_, mesh.time());
    meanVelocity_ = meanVelocity;
    velocity_ = velocity;
    meanAcceleration_ = change;
}

column seenMotion::withoutRinging(const column& force, const fvMesh& mesh)
{
    const scalar psi = timeScheme::ofMomentum(mesh).offCentring;
    if (psi == 0)
    {
        forces_.resize(0, 0);
        return force;
    }

    // Times count from now. The first step's force is too rough to go on from.
    const Eigen::Index n = force.size();
    const bool isNew = forces_.rows() != n + 1 || mesh.time().timeIndex() <= 2;
    forces_.conservativeResize(n + 1, 4);
    for (Eigen::Index i = 3; i >= 0; --i)
    {
        if (isNew || i == 0)
        {
            forces_.col(i) << force, -scalar(i) * mesh.time().deltaTValue();
        }
        else
        {
            forces_.col(i) = forces_.col(i - 1);
            forces_(n, i) -= mesh.time().deltaT0Value();
        }
    }
    const auto smoothed = [&](Eigen::Index i) -> column
    {
        return (forces_.col(i) + 2 * psi * forces_.col(i + 1)
                + sqr(psi) * forces_.col(i + 2))
               / sqr(1 + psi);
    };
    const column last = smoothed(0), before = smoothed(1);
    return (last - last[n] / (last[n] - before[n]) * (last - before)).head(n);
}

void seenMotion::write(dictionary& dict) const
{
    store(dict, "meanVelocity", meanVelocity_);
    store(dict, "seenVelocity", velocity_);
    store(dict, "meanAcceleration", meanAcceleration_);
    store(dict, "seenAcceleration", acceleration_);
    store(dict, "recentForces", forces_);
}

void seenMotion::read(const dictionary& dict)
{
    meanVelocity_ = stored(dict, "meanVelocity");
    velocity_ = stored(dict, "seenVelocity");
    meanAcceleration_ = stored(dict, "meanAcceleration");
    acceleration_ = stored(dict, "seenAcceleration");
    forces_ = stored(dict, "recentForces");
}

} // namespace Foam::bfecc
