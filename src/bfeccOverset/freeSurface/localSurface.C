// SPDX-License-Identifier: GPL-3.0-or-later
// The free surface near one acceptor, as its donors' phase fractions give it.

#include "localSurface.H"
#include "rootBetween.H"

#include <Eigen/Cholesky>

namespace Foam::bfecc
{

namespace
{

//- The cells of liquid that a plane misplaces in a column: up to the first at a
//  smeared surface, and more than the second in a film
constexpr scalar smearedMisfit = 0.9, brokenMisfit = 1.5;

tensor choleskyFactor(const tensor& square)
{
    using matrix = Eigen::Matrix<scalar, 3, 3, Eigen::RowMajor>;
    tensor factor;
    Eigen::Map<matrix>(&factor.xx()) =
        Eigen::Map<const matrix>(&square.xx()).llt().matrixL();
    return factor;
}

//- OpenFOAM's own inverse takes a small diagonal for a missing direction
tensor inverted(const tensor& t)
{
    return inv(t, det(t));
}

} // namespace

localSurface::localSurface(std::vector<donor> donors)
    : donors_(std::move(donors))
{
    tensor shape = Zero;
    for (const donor& d : donors_)
    {
        shape += d.weight * (d.box.edges.T() & d.box.edges);
    }
    stretch_ = choleskyFactor(shape);
    shrink_ = inverted(stretch_);
    for (auto* list : {&weights_, &inColumn_, &smear_})
    {
        list->reserve(donors_.size());
    }
    profiles_.reserve(donors_.size());
    for (donor& d : donors_)
    {
        d.box = shrunk(d.box);
    }
    if (!guessNormal())
    {
        return;
    }
    // A smeared surface has no normal that is worth finding exactly
    scalar turn = 1, smear = 0;
    for (label pass = 0; pass < 12 && turn > 1e-8 + 0.2 * smear; ++pass)
    {
        findLevel(1e-4 * turn + 1e-13);
        std::tie(turn, smear) = improveNormal();
    }
    measureSmear();
}

cellBox localSurface::shrunk(const cellBox& box) const
{
    return {shrink_ & box.centre, box.edges & shrink_.T()};
}

bool localSurface::guessNormal()
{
    point mean = Zero;
    for (const donor& d : donors_)
    {
        mean += d.box.centre / scalar(donors_.size());
    }
    tensor spread = 1e-3 * tensor::I;
    for (const donor& d : donors_)
    {
        const vector arm = d.box.centre - mean;
        spread += arm * arm;
        normal_ -= d.fraction * arm;
    }
    normal_ = inverted(spread) & normal_;
    const scalar size = mag(normal_);
    normal_ /= size + VSMALL;
    return size > 1e-10;
}

void localSurface::findLevel(scalar tolerance)
{
    profiles_.clear();
    weights_.clear();
    scalar low = GREAT, high = -GREAT;
    for (const donor& d : donors_)
    {
        const boxProfile& p = profiles_.emplace_back(d.box, normal_);
        low = min(low, p.middle() - p.extent() / 2);
        high = max(high, p.middle() + p.extent() / 2);

        // Alike along a column, or a smear would move the level
        const scalar asideSqr = magSqr(d.box.centre) - sqr(p.middle());
        weights_.push_back(mag(det(d.box.edges)) / sqr(1 + asideSqr));
    }

    const auto excess = [&](scalar level)
    {
        constexpr scalar step = 1e-6;
        scalar value = 0, slope = 0;
        for (std::size_t i = 0; i < donors_.size(); ++i)
        {
            const scalar part = profiles_[i].partBelow(level);
            value += weights_[i] * (part - donors_[i].fraction);
            if (part > 0 && part < 1)
            {
                slope +=
                    weights_[i] * (profiles_[i].partBelow(level + step) - part);
            }
        }
        return std::pair(value, slope / step);
    };
    level_ =
        rootBetween(low, high, min(max(level_, low), high), tolerance, excess);
}

std::pair<scalar, scalar> localSurface::improveNormal()
{
    // Wide enough to see the cells on both sides of a surface that lies on
    // faces
    constexpr scalar step = 0.05;
    scalar area = 0, smear = 0, volume = 0;
    vector first = Zero, lack = Zero;
    tensor second = Zero;
    for (std::size_t i = 0; i < donors_.size(); ++i)
    {
        const boxProfile& p = profiles_[i];
        const scalar excess =
            weights_[i] * (donors_[i].fraction - p.partBelow(level_));
        const vector aside = donors_[i].box.centre - p.middle() * normal_;
        lack += excess * aside;
        smear += mag(excess);
        volume += weights_[i];
        if (mag(p.middle() - level_) < p.extent() / 2 + step)
        {
            const scalar cut =
                weights_[i] / (2 * step)
                * (p.partBelow(level_ + step) - p.partBelow(level_ - step));
            area += cut;
            first += cut * aside;
            second += cut * aside * aside;
        }
    }
    if (area < 1e-10)
    {
        return {0, 0};
    }

    const tensor stiffness =
        second - first * first / area + 0.02 * area * tensor::I;
    vector slope = inverted(stiffness / area) & (lack / area);
    slope /= max(2 * mag(slope), scalar(1));
    normal_ = normalised(normal_ - slope);
    return {mag(slope), smear / volume};
}

void localSurface::measureSmear()
{
    findLevel(1e-12);
    scalar misfit = 0, length = 0;
    for (std::size_t i = 0; i < donors_.size(); ++i)
    {
        // The linear weight of the column's point that is level with the donor
        const cellBox& box = donors_[i].box;
        const boxProfile& p = profiles_[i];
        const vector along =
            (box.centre - p.middle() * normal_) & inverted(box.edges);
        const vector tents = max(vector::one - cmptMag(along), vector::zero);
        inColumn_.push_back(cmptProduct(tents) * p.thickness());
        smear_.push_back(donors_[i].fraction - p.partBelow(level_));
        misfit += inColumn_[i] * mag(smear_[i]);
        length += inColumn_[i] * (p.partBelow(0.5) - p.partBelow(-0.5));
    }

    // A column that misses the donors tells nothing
    const auto ramp = [](scalar x)
    { return min(max(x, scalar(0)), scalar(1)); };
    trust_ = ramp((brokenMisfit - misfit) / (brokenMisfit - smearedMisfit))
             * ramp(4 * length - 1);
    for (scalar& part : inColumn_)
    {
        part /= max(length, scalar(0.25));
    }
}

scalar localSurface::smearAbove(scalar level) const
{
    scalar sum = 0;
    for (std::size_t i = 0; i < donors_.size(); ++i)
    {
        if (const scalar held = inColumn_[i] * smear_[i]; held != 0)
        {
            sum += held * (1 - profiles_[i].partBelow(level));
        }
    }
    return sum;
}

scalar localSurface::smearIn(const cellBox& acceptor) const
{
    const scalar height = boxProfile(shrunk(acceptor), normal_).thickness();
    return (smearAbove(-height / 2) - smearAbove(height / 2)) / height;
}

localSurface::column localSurface::columnOf(const cellBox& cell) const
{
    const boxProfile p(shrunk(cell), normal_);
    const scalar top = p.middle() + p.thickness() / 2;
    return {
        cell.centre + upwards() * p.thickness() / 2,
        p.thickness(),
        max(level_ - top, scalar(0)) + smearAbove(top)};
}

void tiltWeights(
    std::vector<scalar>& weights,
    const std::vector<scalar>& values,
    scalar mean)
{
    // A donor that has hardly any weight must not set the scale
    scalar spread = 0;
    for (std::size_t i = 0; i < weights.size(); ++i)
    {
        spread += weights[i] * mag(values[i] - mean);
    }
    if (spread < VSMALL)
    {
        return;
    }

    const std::vector<scalar> given(weights);
    const auto tilt = [&](scalar rate)
    {
        scalar sum = 0, first = 0, second = 0;
        for (std::size_t i = 0; i < weights.size(); ++i)
        {
            const scalar x =
                min(max((values[i] - mean) / spread, scalar(-20)), scalar(20));
            weights[i] = given[i] * exp(rate * x);
            sum += weights[i];
            first += weights[i] * x;
            second += weights[i] * x * x;
        }
        for (scalar& weight : weights)
        {
            weight /= sum;
        }
        return std::pair(first / sum, second / sum - sqr(first / sum));
    };
    constexpr scalar steepest = 10;
    tilt(rootBetween(-steepest, steepest, 0, 1e-13, tilt));
}

} // namespace Foam::bfecc
