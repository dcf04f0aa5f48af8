// SPDX-License-Identifier: GPL-3.0-or-later
// The translations under which a periodic background repeats.

#include "periodicity.H"
#include "exchange.H"

namespace Foam::bfecc
{

namespace
{

//- The part of a vector that the unit vectors, at right angles, do not span
vector unspanned(vector v, const std::vector<vector>& axes)
{
    for (const vector& axis : axes)
    {
        v -= axis * (axis & v);
    }
    return v;
}

} // namespace

periodicity::periodicity(const cellLinks& links, const oversetZones& zones)
{
    if (!links.hasTranslations())
    {
        return;
    }
    std::vector<vector> own;
    for (const polyPatch& patch : links.mesh().boundaryMesh())
    {
        if (!patch.empty() && links.isPeriodic(patch.start())
            && !zones.hasRim(zones[patch.faceCells()[0]]))
        {
            own.push_back(links.flat(links.translation(patch.start())));
        }
    }

    std::vector<vector> axes;
    for (const vector& period : gatherAll(own))
    {
        const vector rest = unspanned(period, axes);
        if (mag(rest) > 0.01 * mag(period))
        {
            const vector dual = rest / magSqr(rest);
            for (vector& earlier : duals_)
            {
                earlier -= dual * (earlier & period);
            }
            periods_.push_back(period);
            duals_.push_back(dual);
            axes.push_back(normalised(rest));
        }
    }
}

vector periodicity::rounded(const vector& distance) const
{
    vector sum = Zero;
    for (std::size_t i = 0; i < periods_.size(); ++i)
    {
        sum += periods_[i] * std::round(duals_[i] & distance);
    }
    return sum;
}

} // namespace Foam::bfecc
