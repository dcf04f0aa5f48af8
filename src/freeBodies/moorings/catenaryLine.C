// SPDX-License-Identifier: GPL-3.0-or-later
// An elastic line that hangs at rest from a body to an anchor.

#include "catenaryLine.H"
#include "choiceChecks.H"
#include "sideFiles.H"
#include "uniformDimensionedFields.H"
#include "mechanism.H"

namespace Foam::bfecc
{

namespace
{

const dictionary& checked(const dictionary& settings)
{
    checkKeys(
        settings,
        {"sixDoFRigidBodyMotionRestraint",
         "type",
         "body",
         "anchor",
         "refAttachmentPt",
         "length",
         "weight",
         "axialStiffness",
         "seaBed",
         "up"});
    if (mag(settings.getOrDefault<vector>("up", Zero)) == 0)
    {
        FatalIOErrorInFunction(settings)
            << "The catenary needs 'up', such as (0 0 1), as the case has no "
               "gravity."
            << exit(FatalIOError);
    }
    return settings;
}

//- The x from 'low' upwards at which a rising function reaches a target. Halving is safe at the kinks, where the line lifts off or goes slack.
template<class Rising>
scalar solveFrom(scalar low, scalar guess, scalar target, const Rising& rising)
{
    constexpr int mostDoublings = 200, digits = 52;
    scalar high = guess;
    for (int i = 0; i < mostDoublings && rising(high) < target; ++i)
    {
        low = std::exchange(high, 2 * high);
    }
    for (int i = 0; i < digits; ++i)
    {
        const scalar middle = (low + high) / 2;
        (rising(middle) < target ? low : high) = middle;
    }
    return (low + high) / 2;
}

} // namespace

catenaryLine::catenaryLine(const dictionary& settings)
    : anchor_(checked(settings).get<point>("anchor")),
      up_(normalised(settings.get<vector>("up"))),
      length_(readAtLeast(settings, "length", SMALL)),
      weight_(readAtLeast(settings, "weight", SMALL)),
      stiffness_(readAtLeast(settings, "axialStiffness", SMALL)),
      hasBed_(settings.getOrDefault("seaBed", true)),
      attachment(settings.get<point>("refAttachmentPt"))
{
}

vector2D catenaryLine::reachUnder(scalar across, scalar upwards) const
{
    const scalar hanging = hasBed_ ? min(upwards / weight_, length_) : length_;
    const scalar atFoot = upwards - weight_ * hanging, both = upwards + atFoot;
    const scalar top = std::hypot(across, upwards),
                 foot = std::hypot(across, atFoot);

    // The first form keeps its digits in a line that is taut and light
    const scalar bend =
        upwards * atFoot > 0
            ? std::asinh(
                weight_ * hanging * both / (upwards * foot + atFoot * top))
            : std::asinh(upwards / across) - std::asinh(atFoot / across);
    return {
        length_ - hanging + across * (bend / weight_ + length_ / stiffness_),
        hanging * both * (1 / (top + foot) + 0.5 / stiffness_)};
}

vector catenaryLine::forceAt(const point& end) const
{
    const scalar height = (end - anchor_) & up_, whole = weight_ * length_;
    const vector aside = end - anchor_ - height * up_;
    const auto upwardsUnder = [&](scalar across)
    {
        if (hasBed_)
        {
            return solveFrom(
                0,
                whole,
                height,
                [&](scalar upwards)
                { return reachUnder(across, upwards).y(); });
        }

        // Each end bears half if they are level, and the higher one as much
        // more as the other less
        return whole / 2
               + sign(height)
                     * solveFrom(
                         0,
                         whole,
                         mag(height),
                         [&](scalar more)
                         { return reachUnder(across, whole / 2 + more).y(); });
    };
    const scalar across = solveFrom(
        0,
        whole,
        mag(aside),
        [&](scalar trial)
        { return reachUnder(trial, upwardsUnder(trial)).x(); });
    return -across * aside / (mag(aside) + VSMALL) - upwardsUnder(across) * up_;
}

void addUpToCatenaries(dictionary& settings, const polyMesh& mesh)
{
    dictionary* const restraints = settings.findDict("restraints");
    if (!restraints)
    {
        return;
    }
    const IOobject file = sideFile("g", mesh.time().constant(), mesh.time());
    dimensionedVector gravity("g", dimAcceleration, Zero);
    if (!gravity.readIfPresent(settings)
        && isOnAllRanks<uniformDimensionedVectorField>(file))
    {
        gravity.value() = uniformDimensionedVectorField(file).value();
    }
    for (entry& one : *restraints)
    {
        if (typeOfRestraint(one) == "catenary" && !one.dict().found("up"))
        {
            one.dict().add("up", -gravity.value());
        }
    }
}

} // namespace Foam::bfecc
