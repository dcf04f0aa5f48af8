// SPDX-License-Identifier: GPL-3.0-or-later
// Reynolds's lubrication in a gap of any shape, less what the mesh resolves.

#include "touchSearch.H"

namespace Foam::bfecc
{

filmResistance::filmResistance(
    const std::vector<piece>& pieces,
    const outflow& ways,
    scalar viscosity,
    scalar roughness,
    scalar resolvedGap)
    : roughness_(roughness),
      resolvedGap_(resolvedGap)
{
    // The flux grows in proportion to the distance from the film's centre,
    // which is exact for flat walls and for curved ones

    const scalar widest = resolvedGap + roughness;
    const tensor inPlane = tensor::I - ways.normal * ways.normal;
    for (std::size_t step = 0; step < nSteps; ++step)
    {
        const scalar gap =
            roughness * std::pow(widest / roughness, scalar(step) / nSteps);
        const auto weight = [&](const piece& p) {
            return p.area
                   * (1 / pow3(gap + p.rise) - 1 / pow3(widest + p.rise));
        };
        scalar total = 0;
        point middle = Zero;
        for (const piece& p : pieces)
        {
            total += weight(p);
            middle += weight(p) * p.position;
        }
        middle /= total;
        middle -= ways.mirror & (middle - ways.onMirror);
        centre = step == 0 ? middle : centre;

        symmTensor spread = Zero;
        for (const piece& p : pieces)
        {
            spread += weight(p) * sqr(inPlane & (p.position - middle));
        }
        const scalar sum = tr(spread) + VSMALL;
        const scalar product = max(sqr(sum) - magSqr(spread), scalar(0)) / 2;
        table_[step] =
            12 * viscosity * gap
            * (ways.nWays ? sum / sqr(scalar(ways.nWays)) : product / sum);
    }
}

scalar filmResistance::operator()(scalar gap) const
{
    if (empty() || gap >= resolvedGap_)
    {
        return 0;
    }
    const scalar width = max(gap, scalar(0)) + roughness_;
    const scalar steps = scalar(table_.size() - 1)
                         * std::log(width / roughness_)
                         / std::log1p(resolvedGap_ / roughness_);
    const std::size_t i = std::min(std::size_t(steps), table_.size() - 2);
    return (table_[i] + (steps - scalar(i)) * (table_[i + 1] - table_[i]))
           / width;
}

} // namespace Foam::bfecc
