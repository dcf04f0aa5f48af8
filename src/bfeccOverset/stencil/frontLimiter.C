// SPDX-License-Identifier: GPL-3.0-or-later
// Turns rows towards positive weights where bounded fields have fronts.

#include "frontLimiter.H"
#include "exchange.H"
#include "momentClosure.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

//- Smooth donors fit a quadratic to within this part of their range ...
constexpr scalar smoothMisfit = 0.03;

//- ... and span no more than this part of the whole field's range
constexpr scalar smoothSpan = 0.3;

//- A jump in phase fraction or density of this relative size disturbs the flow
constexpr scalar feltJump = 1e-4;

} // namespace

frontLimiter::frontLimiter(const fvMesh& mesh, const wordRes& boundedFields)
    : mesh_(mesh),
      names_(boundedFields)
{
}

void frontLimiter::reset(const rowTable& rows)
{
    rows_ = &rows;
    shares_ = scalarList(rows.size(), scalar(1));
    nLimited_ = 0;
    examined_.clear();
    timeIndex_ = mesh_.time().timeIndex();
}

bool frontLimiter::isSmooth(
    label row, const scalarList& values, scalar range) const
{
    std::vector<point> points;
    std::vector<scalar> samples;
    const SubList<label> slots = rows_->slots(row);
    for (const label slot : slots)
    {
        points.push_back(donorCentres_[slot] - donorCentres_[slots[0]]);
        samples.push_back(values[slot]);
    }
    return quadraticMisfit(points, samples) <= smoothMisfit * range;
}

bool frontLimiter::examine(const volScalarField& field)
{
    const scalarList values = rows_->withRemoteDonors(field.primitiveField());
    const scalar least = gMin(field.primitiveField());
    const scalar most = gMax(field.primitiveField());
    const bool isFraction = field.name().starts_with("alpha.");
    const bool setsDensity = isFraction || field.dimensions() == dimDensity;

    bool fell = false;
    forAll(shares_, row)
    {
        if (shares_[row] == 0 || !rows_->length(row))
        {
            continue;
        }
        const SubList<label> slots = rows_->slots(row);
        const SubList<scalar> convex = rows_->convex(row);
        scalar low = VGREAT, high = -VGREAT, safe = 0;
        forAll(slots, i)
        {
            low = min(low, values[slots[i]]);
            high = max(high, values[slots[i]]);
            safe += convex[i] * values[slots[i]];
        }
        const scalar full = rows_->apply(row, values);
        const scalar range = high - low;
        const scalar size = isFraction ? 1 : max(mag(low), mag(high));

        const bool overshoots = max(low - full, full - high) > 1e-13 * size;
        const bool isFelt =
            setsDensity && range > (isFraction ? feltJump : 0.05 * size);
        if (!overshoots && !isFelt)
        {
            continue;
        }

        // A smooth extremum may pass its donors, up to the physical bounds
        scalar share = 0;
        if (range <= smoothSpan * (most - least)
            && isSmooth(row, values, range))
        {
            const scalar floor = low < 0 ? -VGREAT : isFraction ? 0 : low / 2;
            const scalar ceiling = isFraction ? max(high, scalar(1)) : VGREAT;
            const scalar allowed = min(
                max(full, isFraction ? min(low, scalar(0)) : floor), ceiling);
            share = allowed == full ? 1 : (allowed - safe) / (full - safe);
        }
        if (share < shares_[row])
        {
            shares_[row] = max(share, scalar(0));
            fell = true;
        }
    }
    return fell;
}

bool frontLimiter::update()
{
    bool changed = false;
    if (timeIndex_ != mesh_.time().timeIndex())
    {
        changed = nLimited_ > 0;
        reset(*rows_);
    }

    for (const word& name : mesh_.sortedNames<volScalarField>(names_))
    {
        const auto& field = mesh_.lookupObject<volScalarField>(name);
        const bool isNew = examined_.lookup(name, -1) != field.eventNo();
        if (name.ends_with("_0") || !returnReduce(isNew, orOp<bool>()))
        {
            continue;
        }
        if (examined_.empty())
        {
            donorCentres_ = rows_->withRemoteDonors(mesh_.cellCentres());
        }
        examined_.set(name, field.eventNo());
        if (!returnReduce(examine(field), orOp<bool>()))
        {
            continue;
        }

        changed = true;
        const label count = globalSum(std::count_if(
            shares_.begin(),
            shares_.end(),
            [](scalar share) { return share < 1; }));
        if (std::exchange(nLimited_, count) != count)
        {
            Info << "bfeccOverset: " << count
                 << " acceptors limited after checking " << name
                 << " for fronts" << endl;
        }
    }
    return changed;
}

void frontLimiter::weights(label row, scalarList& limited) const
{
    limited = rows_->weights(row);
    if (shares_[row] < 1)
    {
        const SubList<scalar> convex = rows_->convex(row);
        forAll(limited, i)
        {
            limited[i] = convex[i] + shares_[row] * (limited[i] - convex[i]);
        }
    }
}

} // namespace Foam::bfecc
