// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the jolts of gaps that shut and open from driving the bodies.

#include "joltLimiter.H"

namespace Foam::bfecc
{

void joltLimiter::expectJolt()
{
    // The pulse, its recoil, and the flow's answer to the bodies' own stop
    constexpr label ringingSteps = 3;
    stepsLeft_ = ringingSteps;
}

column joltLimiter::excess(
    const column& fluid,
    const column& others,
    const denseMatrix& mobility,
    const column& velocity)
{
    const column last = std::exchange(smooth_, fluid);
    const bool isExpected = stepsLeft_ > 0;
    stepsLeft_ -= isExpected;
    if (!isExpected || last.size() != fluid.size())
    {
        return column::Zero(fluid.size());
    }

    // A force that lasts gets through, as it may double in each step
    const auto sizeOf = [&](const column& force)
    { return std::sqrt(max(force.dot(mobility * force), scalar(0))); };
    const column change = fluid - last;
    const scalar allowed = max(sizeOf(last), sizeOf(others));
    if (sizeOf(change) <= allowed)
    {
        return column::Zero(fluid.size());
    }
    const column jolt = (1 - allowed / sizeOf(change)) * change;
    smooth_ -= jolt;

    // What leaves the least kinetic energy
    const scalar cut =
        std::clamp(jolt.dot(velocity) / sqr(sizeOf(jolt)), 0.0, 1.0);
    nLimited_ += cut > 0;
    if (cut > 0 && (nLimited_ & (nLimited_ - 1)) == 0)
    {
        Info << "bfeccOverset: a gap's jolt was kept from speeding the free "
                "bodies up; in "
             << nLimited_ << " steps so far" << endl;
    }
    return cut * jolt;
}

void joltLimiter::write(dictionary& state) const
{
    store(state, "forceWithoutJolt", smooth_);
    state.set("joltStepsLeft", stepsLeft_);
}

void joltLimiter::read(const dictionary& state)
{
    if (state.readIfPresent("joltStepsLeft", stepsLeft_))
    {
        smooth_ = stored(state, "forceWithoutJolt");
    }
}

} // namespace Foam::bfecc
