// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps the added mass from step to step, and knows when it is out of date.

#include "keptAddedMass.H"

namespace Foam::bfecc
{

void keptAddedMass::keep(
    const denseMatrix& mass, const snapshots& now, label timeIndex)
{
    mass_ = mass;
    then_ = now;
    timeIndex_ = timeIndex;
}

std::pair<scalar, sixBySix> keptAddedMass::compare(
    std::size_t body, const snapshot& now) const
{
    const sixBySix units = byHalves(tensor::I, tensor::I / now.radius);
    const sixBySix before = units * then_[body].cover * units;
    const sixBySix after = units * now.cover * units;
    const scalar size = min(before.norm(), after.norm()) + VSMALL;

    const tensor turn = now.orientation & then_[body].orientation.T();
    const sixBySix turning = byHalves(turn, turn);
    const scalar ifTurned =
        (after - turning * before * turning.transpose()).norm() / size;
    const scalar ifNot = (after - before).norm() / size;

    // That of a disc which rolls on a floor does not turn with it
    if (ifNot + 1e-4 < ifTurned / 2)
    {
        return {ifNot, sixBySix::Identity()};
    }
    return {ifTurned, turning};
}

denseMatrix keptAddedMass::at(const snapshots& now) const
{
    denseMatrix turns = denseMatrix::Zero(mass_.rows(), mass_.cols());
    for (std::size_t i = 0; i < now.size(); ++i)
    {
        turns.block<6, 6>(6 * label(i), 6 * label(i)) =
            compare(i, now[i]).second;
    }
    return seenThrough(turns.transpose(), mass_);
}

scalar keptAddedMass::drift(const snapshots& now) const
{
    scalar most = 0;
    for (std::size_t i = 0; i < now.size(); ++i)
    {
        most = max(most, compare(i, now[i]).first);
    }
    return most;
}

void keptAddedMass::write(dictionary& dict) const
{
    denseMatrix bodies(6 * then_.size(), 12);
    for (std::size_t i = 0; i < then_.size(); ++i)
    {
        bodies.middleRows<6>(6 * label(i)) << then_[i].cover,
            byHalves(then_[i].orientation, tensor::zero);
    }
    store(dict, "addedMass", mass_);
    store(dict, "coverAndOrientation", bodies);
    dict.set("addedMassTimeIndex", timeIndex_);
    store(dict, "narrowness", column::Constant(1, narrowness_));
}

void keptAddedMass::read(const dictionary& dict)
{
    mass_ = stored(dict, "addedMass");
    dict.readEntry("addedMassTimeIndex", timeIndex_);
    narrowness_ =
        dict.found("narrowness") ? stored(dict, "narrowness")(0, 0) : 0;
    const denseMatrix bodies = stored(dict, "coverAndOrientation");
    then_.resize(bodies.rows() / 6);
    for (std::size_t i = 0; i < then_.size(); ++i)
    {
        const sixBySix turn = bodies.block<6, 6>(6 * label(i), 6);
        then_[i].cover = bodies.block<6, 6>(6 * label(i), 0);
        for (direction k = 0; k < tensor::nComponents; ++k)
        {
            then_[i].orientation[k] = turn(k / 3, k % 3);
        }
    }
}

} // namespace Foam::bfecc
