// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the bodies through one time step, against films and contacts.

#include "impacts.H"

namespace Foam::bfecc
{

namespace
{

//- What acts at one contact in a part of the step
struct contactDemand
{
    //- The least speed of parting
    scalar leastSpeed;

    //- The film's impulse over the speed of approach
    scalar filmDrag;

    scalar friction;
};

//- By projected Gauss-Seidel. It leaves the speeds as the impulses make them.
column solveImpulses(
    const std::vector<contactDemand>& demands,
    const denseMatrix& response,
    column& speeds)
{
    column impulses = column::Zero(speeds.size());
    const scalar tolerance = 1e-12 * speeds.cwiseAbs().maxCoeff();
    scalar change = 0;
    const auto set = [&](label row, scalar impulse)
    {
        const scalar more = impulse - std::exchange(impulses[row], impulse);
        speeds += more * response.col(row);
        change = max(change, mag(more) * response(row, row));
    };

    constexpr label mostSweeps = 1000;
    for (label sweep = 0; sweep < mostSweeps; ++sweep)
    {
        change = 0;
        label n = 0;
        for (const auto& [leastSpeed, filmDrag, friction] : demands)
        {
            const label s = n + 1, t = n + 2, film = n + 3;
            set(film,
                filmDrag
                    * (response(film, film) * impulses[film] - speeds[film])
                    / (1 + filmDrag * response(film, film)));

            // A body that is held against the normal cannot answer
            const scalar sliding = response(s, s) + response(t, t);
            if (response(n, n) > 1e-10 * sliding + VSMALL)
            {
                set(n,
                    max(impulses[n] + (leastSpeed - speeds[n]) / response(n, n),
                        scalar(0)));
            }
            if (sliding > 1e-10 * response(n, n) + VSMALL)
            {
                const scalar first = impulses[s] - speeds[s] / sliding;
                const scalar second = impulses[t] - speeds[t] / sliding;
                const scalar size = std::hypot(first, second);
                const scalar most = friction * impulses[n];
                const scalar part = size > most ? most / size : 1;
                set(s, part * first);
                set(t, part * second);
            }
            n += 4;
        }
        if (change <= tolerance)
        {
            break;
        }
    }
    return impulses;
}

//- fall is the speed of approach that the step's forces add, and lateness how
//  far past the step's middle it is, from -1/2 to 1/2. pressed is as
//  pressedSpeed has it.
scalar reboundSpeed(
    scalar approach,
    scalar fall,
    scalar pressed,
    scalar lateness,
    scalar restitution)
{
    // Speeds are those of mid-step. Taken as they are, bounces gain energy.
    const scalar atImpact = approach + fall * lateness;
    const bool canLeave = restitution * atImpact > pressed;
    return canLeave ? restitution * atImpact + fall * lateness : 0;
}

//- The most that the step's own forces can add to an approach. A body's other contacts act as levers, and a rebound from less would rock a resting body.
scalar pressedSpeed(
    const std::vector<contactPoint>& contacts, const column& falls, label k)
{
    scalar sum = 0;
    for (label i = 0; i < label(contacts.size()); ++i)
    {
        const touch &one = contacts[k].where, &other = contacts[i].where;
        sum += one.one == other.one || one.one == other.other
                       || one.other == other.one
                   ? mag(falls[4 * i])
                   : 0;
    }
    return sum;
}

//- A body that is found inside a wall creeps out of it
scalar recoverySpeed(const touch& at, scalar deltaT)
{
    const scalar depth = -at.gap - 1e-3 * at.thickness;
    return std::clamp(depth / 5, 0.0, at.thickness / 50) / deltaT;
}

} // namespace

stepInContact passStep(
    const std::vector<contactPoint>& contacts,
    const denseMatrix& mobility,
    const column& velocity,
    const column& kick,
    scalar deltaT)
{
    const auto count = label(contacts.size());
    stepInContact step{velocity * deltaT, velocity, column::Zero(4 * count)};
    if (count == 0)
    {
        return step;
    }

    denseMatrix rows(4 * count, velocity.size());
    column speeds(4 * count), gaps(4 * count);
    for (label k = 0; k < count; ++k)
    {
        const contactPoint& contact = contacts[k];
        rows.middleRows(4 * k, 4) = contact.rows;
        gaps.segment(4 * k, 4).setConstant(contact.where.gap);
        for (label i = 0; i < 4; ++i)
        {
            speeds[4 * k + i] =
                -(contact.directions[i] & contact.where.wallVelocity);
        }
    }
    speeds += rows * velocity;
    const column falls = -(rows * kick);
    const denseMatrix moves = mobility * rows.transpose();
    const denseMatrix response = rows * moves;

    column leverage = column::Zero(4 * count);
    std::vector<contactDemand> demands(count);
    for (scalar left = deltaT; left > 0;)
    {
        // A film's resistance changes as fast as its gap does
        scalar part = left;
        for (label k = 0; k < count; ++k)
        {
            const label n = 4 * k;
            const scalar stride =
                (max(gaps[n], scalar(0)) + contacts[k].law.roughness) / 10;
            const scalar speed = mag(speeds[n]);
            part = speed * part > stride ? stride / speed : part;
        }
        part = min(left, max(part, deltaT / 10000));

        for (label k = 0; k < count; ++k)
        {
            const auto& [where, law, directions, unused] = contacts[k];
            const label n = 4 * k;
            const scalar gap = max(gaps[n], scalar(0));
            scalar least = gap > 0 ? -gap / part : recoverySpeed(where, deltaT);
            if (speeds[n] < least)
            {
                const scalar rebound = reboundSpeed(
                    -speeds[n],
                    falls[n],
                    pressedSpeed(contacts, falls, k),
                    0.5 - left / deltaT,
                    law.restitution);
                least = rebound > 0 ? max(least, rebound) : least;
            }
            demands[k] = {
                least,
                part * where.film(gap + speeds[n] * part / 2),
                law.friction};
        }

        const column impulses = solveImpulses(demands, response, speeds);
        step.impulses += impulses;
        leverage += left * impulses;
        gaps += part * speeds;
        left -= part;
    }
    for (label k = 0; k < count; ++k)
    {
        step.hasTouched = step.hasTouched || step.impulses[4 * k] > 0;
    }
    step.velocity += moves * step.impulses;
    step.displacement += moves * leverage;
    return step;
}

} // namespace Foam::bfecc
