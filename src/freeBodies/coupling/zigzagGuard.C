// SPDX-License-Identifier: GPL-3.0-or-later
// Gives a body more inertia for as long as its force zigzags.

#include "zigzagGuard.H"

namespace Foam::bfecc
{

namespace
{

//- A single jolt rings for fewer steps than this
constexpr scalar leastStreak = 5;

//- A zigzag that moves a body by less of its radius in a step does no harm
constexpr scalar leastKink = 2e-4;

//- The inertia outgrows an instability in a few steps, and goes slowly enough not to wake it
constexpr scalar growth = 1.5, decay = 0.95;

//- By then the body all but stands still
constexpr scalar mostFactor = 1e3;

//- A brief spell is said once
constexpr label longSpell = 64;

} // namespace

zigzagGuard::zigzagGuard(const bodyGroup& group)
    : group_(group),
      recent_(denseMatrix::Zero(12, group.nOurs())),
      streaks_(column::Zero(group.nOurs())),
      factors_(column::Ones(group.nOurs())),
      counts_(group.nOurs(), Zero)
{
}

void zigzagGuard::report(label body)
{
    // At the first such step, and at each doubling
    const label count = ++counts_[body];
    if ((count & (count - 1)) != 0 || (count > 1 && count < longSpell))
    {
        return;
    }
    Info << "bfeccOverset: warning: the force on the free body "
         << group_.scene().body(body).name << " zigzags, so it moves with more "
         << "inertia than it has; in " << count << " steps so far. Try a "
         << "shorter time step, more correctors or a finer mesh" << endl;
}

void zigzagGuard::note(
    const std::vector<bodyPlace>& places, const column& acceleration)
{

    const scalar deltaT = group_.mesh().time().deltaTValue();
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        const smoothWall& wall = group_.scene().wall(body);
        six now = group_.jacobianAt(places[body], wall.centre()) * acceleration;
        now.tail<3>() *= wall.radius();
        const six last = recent_.col(body).head<6>();
        const six before = recent_.col(body).tail<6>();
        recent_.col(body) << now, last;

        const scalar kink = (now - 2 * last + before).norm();
        const bool zigzags =
            kink > std::max({now.norm(), last.norm(), before.norm()})
            && kink * sqr(deltaT) > leastKink * wall.radius();
        streaks_[body] = std::clamp(
            streaks_[body] + (zigzags ? 1 : -2), 0.0, leastStreak + 1);
        factors_[body] = std::clamp(
            factors_[body] * (streaks_[body] >= leastStreak ? growth : decay),
            1.0,
            mostFactor);
        if (factors_[body] > 1)
        {
            report(body);
        }
    }
}

denseMatrix zigzagGuard::steadied(
    const denseMatrix& mobility, const std::vector<bodyPlace>& places) const
{
    column scales = column::Ones(mobility.rows());
    for (label body = 0; body < group_.nOurs(); ++body)
    {
        for (Eigen::Index i = 0; i < scales.size(); ++i)
        {
            if (!places[body].jacobian.col(i).isZero(0))
            {
                scales[i] = min(scales[i], 1 / std::sqrt(factors_[body]));
            }
        }
    }
    return scales.asDiagonal() * mobility * scales.asDiagonal();
}

void zigzagGuard::write(dictionary& state) const
{
    store(state, "recentAccelerations", recent_);
    store(state, "zigzagSteps", streaks_);
    store(state, "inertiaFactors", factors_);
}

void zigzagGuard::read(const dictionary& state)
{
    if (group_.nOurs())
    {
        recent_ = stored(state, "recentAccelerations");
        streaks_ = stored(state, "zigzagSteps");
        factors_ = stored(state, "inertiaFactors");
    }
}

} // namespace Foam::bfecc
