// SPDX-License-Identifier: GPL-3.0-or-later
// Turns rows towards positive weights where bounded fields have fronts.

#include "frontLimiter.H"
#include "momentClosure.H"
#include "solverFields.H"
#include "twoPhases.H"
#include "vector2D.H"
#include "volFields.H"

namespace Foam::bfecc
{

namespace
{

//- Smooth donors fit a quadratic to within this part of their range ...
constexpr scalar smoothMisfit = 0.03;

//- ... and span no more than this part of the whole field's range
constexpr scalar smoothSpan = 0.3;

//- Donors that differ by less than this part of their size are only noise
constexpr scalar noise = 1e-4;

//- A density's rows serve all fields, which must not turn on what a linear solver leaves in a pure phase
constexpr scalar solverNoise = 1e-6;

//- Of a sum of weighted values, relative to their size
constexpr scalar roundOff = 1e-13;

//- The relative jump in density from which the flow is no longer smooth
constexpr scalar feltJump = 0.05;

bool setsDensity(const volScalarField& field)
{
    return solverFields::isPhaseFraction(field.name())
           || field.dimensions() == dimDensity;
}

//- Collective. The least and the greatest.
std::pair<scalar, scalar> extremes(const scalarField& values)
{
    // Several of each, so that no comparison waits for the last
    constexpr label nLanes = 4;
    FixedList<scalar, nLanes> low(VGREAT), high(-VGREAT);
    for (label first = 0; first < values.size(); first += nLanes)
    {
        for (label lane = 0; lane < nLanes; ++lane)
        {
            const scalar value = values[min(first + lane, values.size() - 1)];
            low[lane] = min(low[lane], value);
            high[lane] = max(high[lane], value);
        }
    }
    vector2D both(
        -*std::min_element(low.begin(), low.end()),
        *std::max_element(high.begin(), high.end()));
    reduce(both, maxOp<vector2D>());
    return {-both.x(), both.y()};
}

label countLimited(const scalarList& shares)
{
    return globalSum(std::count_if(
        shares.begin(), shares.end(), [](scalar share) { return share < 1; }));
}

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
    ownShares_.clear();
    hasCentres_ = false;
    const label timeIndex = mesh_.time().timeIndex();
    if (std::exchange(timeIndex_, timeIndex) != timeIndex)
    {
        counted_.clear();
    }
}

void frontLimiter::keepFieldsApart(bool apart)
{
    keepsApart_ = apart;
    examined_.clear();
}

std::pair<scalar, scalar> frontLimiter::span(
    label row, const scalarList& values) const
{
    scalar low = GREAT * GREAT, high = -low;
    for (const label slot : rows_->slots(row))
    {
        low = min(low, values[slot]);
        high = max(high, values[slot]);
    }
    return {low, high};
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

bool frontLimiter::examine(
    const volScalarField& field,
    const scalarField& cellValues,
    scalarList& shares)
{
    if (!std::exchange(hasCentres_, true))
    {
        donorCentres_ = rows_->withRemoteDonors(mesh_.cellCentres());
    }
    const scalarList values = rows_->withRemoteDonors(cellValues);
    const auto [least, most] = extremes(cellValues);
    const bool isFraction = solverFields::isPhaseFraction(field.name());
    const bool isDense = setsDensity(field);
    const bool isTracer = tracers_.found(field.name());
    const scalar tolerated =
        isDense && findTwoPhases(mesh_) ? solverNoise : roundOff;

    bool fell = false;
    forAll(shares, row)
    {
        if (shares[row] == 0 || !rows_->length(row))
        {
            continue;
        }
        const SubList<label> slots = rows_->slots(row);
        const SubList<scalar> weights = rows_->weights(row);
        scalar low = VGREAT, high = -VGREAT, full = 0;
        forAll(slots, i)
        {
            const scalar value = values[slots[i]];
            low = min(low, value);
            high = max(high, value);
            full += weights[i] * value;
        }
        const scalar range = high - low;
        const scalar size = isDense ? most : max(mag(low), mag(high));

        // Noise need only stay within the whole field's range
        const scalar overshoot = range <= noise * size
                                     ? max(least - full, full - most)
                                     : max(low - full, full - high);
        const bool isFelt =
            isDense && range > (isFraction ? noise : feltJump * high);
        if (overshoot <= tolerated * size && !isFelt)
        {
            continue;
        }

        // A smooth extremum may pass its donors, up to the physical bounds
        scalar share = 0;
        if (range <= smoothSpan * (most - least)
            && isSmooth(row, values, range))
        {
            const scalar floor = isTracer     ? least
                                 : isFraction ? min(low, scalar(0))
                                 : low < 0    ? -VGREAT
                                              : low / 2;
            const scalar ceiling = isTracer     ? most
                                   : isFraction ? max(high, scalar(1))
                                                : VGREAT;
            const scalar allowed = min(max(full, floor), ceiling);
            const scalar safe = rows_->applyConvex(row, values);
            share = allowed == full ? 1 : (allowed - safe) / (full - safe);
        }
        if (share < shares[row])
        {
            shares[row] = max(share, scalar(0));
            fell = true;
        }
    }
    return fell;
}

void frontLimiter::report()
{
    nLimited_ = countLimited(shares_);

    if (news_.isNews("common", nLimited_))
    {
        Info << "bfeccOverset: " << nLimited_
             << " acceptors limited at fronts of the bounded fields" << endl;
    }
}

bool frontLimiter::update()
{
    bool wasReset = false;
    if (timeIndex_ != mesh_.time().timeIndex())
    {
        wasReset = nLimited_ > 0;
        reset(*rows_);
    }

    // The second of two fractions has the fronts of the first
    const auto phases = findTwoPhases(mesh_);
    const word second = phases && names_.match(phases->fractions[0])
                            ? phases->fractions[1]
                            : word::null;

    bool fell = false;
    for (const word& name : mesh_.sortedNames<volScalarField>(names_))
    {
        if (name == second || solverFields::isOldLevel(name)
            || solverFields::isSubCycleCopy(name))
        {
            continue;
        }
        const auto& field = mesh_.lookupObject<volScalarField>(name);
        if ((keepsApart_ && !setsDensity(field))
            || !returnReduce(
                examined_.lookup(name, -1) != field.eventNo(), orOp<bool>()))
        {
            continue;
        }
        examined_.set(name, field.eventNo());
        fell =
            returnReduce(examine(field, field, shares_), orOp<bool>()) || fell;
    }
    if (fell)
    {
        report();
    }
    return wasReset || fell;
}

bool frontLimiter::focus(const word& name, const scalarField& values)
{
    const auto* field = keepsApart_ && names_.match(name)
                            ? mesh_.findObject<volScalarField>(name)
                            : nullptr;
    if (!field || setsDensity(*field))
    {
        return false;
    }
    ownShares_.insert(name, scalarList(rows_->size(), scalar(1)));
    scalarList& shares = ownShares_[name];
    examine(*field, values, shares);
    const label count = counted_.found(name) ? 0 : countLimited(shares);
    if (count && counted_.insert(name) && news_.isNews(name, count))
    {
        Info << "bfeccOverset: " << count << " acceptors limited for " << name
             << " alone" << endl;
    }
    focused_ = shares;
    return true;
}

bool frontLimiter::guard(const volScalarField& field)
{
    if (!names_.match(field.name())
        || !mesh_.foundObject<volScalarField>(field.name()))
    {
        return false;
    }
    update();
    focus(field.name(), field);

    const scalarList values = rows_->withRemoteDonors(field.primitiveField());
    const bool isFraction = solverFields::isPhaseFraction(field.name());
    for (label row = 0; row < rows_->size(); ++row)
    {
        const auto [low, high] = span(row, values);
        const scalar range = high - low;
        if (range <= noise * (isFraction ? 1 : mag(high))
            || ((isFraction || high > 2 * low)
                && !isSmooth(row, values, range)))
        {
            guarded_.set(row);
        }
    }
    return true;
}

label frontLimiter::tighten(
    const volScalarField& field, const scalarField& before)
{
    if (setsDensity(field))
    {
        return 0;
    }
    const auto [least, most] = extremes(before);
    const scalarList values = rows_->withRemoteDonors(field.primitiveField());
    label count = 0;
    scalarList applied;
    for (label row = 0; row < rows_->size(); ++row)
    {
        if (guarded_.test(row))
        {
            continue;
        }
        weights(row, applied);
        scalar sum = 0;
        forAll(applied, i)
        {
            sum += applied[i] * values[rows_->slots(row)[i]];
        }
        const auto [low, high] = span(row, values);
        const scalar slack = noise * (most - least) + roundOff * mag(high);
        const bool turnsRound =
            least >= 0 && sum < min(low, low / 2) - roundOff * mag(high);
        const bool passes =
            sum < min(low, least) - slack || sum > max(high, most) + slack;
        if (!applied.empty()
            && (turnsRound || (passes && tracers_.found(field.name()))))
        {
            guarded_.set(row);
            ++count;
        }
    }
    return globalSum(count);
}

void frontLimiter::weights(label row, scalarList& limited) const
{
    limited = rows_->weights(row);
    const scalar share = guarded_.test(row) ? 0
                         : focused_.empty() ? shares_[row]
                                            : min(shares_[row], focused_[row]);
    if (share < 1)
    {
        const SubList<scalar> convex = rows_->convex(row);
        forAll(limited, i)
        {
            limited[i] = convex[i] + share * (limited[i] - convex[i]);
        }
    }
}

} // namespace Foam::bfecc
