// SPDX-License-Identifier: GPL-3.0-or-later
// The rows at a free surface, for the fields that jump or bend there.

#include "surfaceRows.H"
#include "fringeView.H"
#include "cellShape.H"
#include "exchange.H"
#include "solverFields.H"
#include "levelRows.H"

namespace Foam::bfecc
{

namespace
{

//- The density where the fraction is 0 and 1, by a line through the donors'
std::pair<scalar, scalar> pureDensities(
    const labelUList& slots,
    const scalarList& fractions,
    const scalarList& densities)
{
    const auto [least, most] = std::minmax_element(
        slots.begin(),
        slots.end(),
        [&](label a, label b) { return fractions[a] < fractions[b]; });
    const scalar jump = (densities[*most] - densities[*least])
                        / (fractions[*most] - fractions[*least]);
    const scalar atZero = densities[*least] - jump * fractions[*least];
    const scalar floor = 1e-6 * mag(jump);
    return {max(atZero, floor), max(atZero + jump, floor)};
}

} // namespace

surfaceRows::surfaceRows(const fringeView& stencil)
    : stencil_(stencil),
      finder_(stencil)
{
}

void surfaceRows::weighByPhase(
    label row, const scalarList& fractions, const scalarList& densities)
{
    const rowTable& rows = stencil_.rows();
    const SubList<label> slots = rows.slots(row);
    const label celli = stencil_.interpolationCells()[row];
    const auto [atZero, atOne] = pureDensities(slots, fractions, densities);

    // The phases slip past each other, so each gives its own velocity
    constexpr scalar trace = 1e-6;
    const auto part = [&](label slot)
    { return trace + (1 - 2 * trace) * clipped(fractions[slot]); };
    scalar mean = 0;
    forAll(slots, i)
    {
        mean += rows.convex(row)[i] * part(slots[i]);
    }
    const scalar own = part(celli);
    const scalar mass = own * atOne / (own * atOne + (1 - own) * atZero);

    scalarList& velocity = velocity_.weights[row];
    scalarList& mobility = mobility_.weights[row];
    velocity = rows.convex(row);
    mobility = velocity;
    forAll(slots, i)
    {
        const scalar donor = part(slots[i]);
        velocity[i] *=
            mass * donor / mean + (1 - mass) * (1 - donor) / (1 - mean);
        mobility[i] *= (donor * atOne + (1 - donor) * atZero)
                       / (own * atOne + (1 - own) * atZero);
    }
}

bool surfaceRows::balancePressure(
    label row,
    const twoPhases& phases,
    const std::optional<point>& atSurface,
    const scalarList& fractions,
    const scalarList& densities)
{
    const rowTable& rows = stencil_.rows();
    const SubList<label> slots = rows.slots(row);
    const label celli = stencil_.interpolationCells()[row];
    const point origin = finder_.boxAt(celli).centre;
    const scalar potential = phases.potentialAt(
        atSurface.value_or(stencil_.mesh().cellCentres()[celli]));
    const auto [atZero, atOne] = pureDensities(slots, fractions, densities);
    const bool isOfGas = atOne < atZero;
    const scalar jump = mag(atOne - atZero), light = min(atOne, atZero);
    const auto liquid = [&](label slot)
    { return isOfGas ? 1 - fractions[slot] : fractions[slot]; };

    // Without a surface, the whole pressure is what is interpolated
    scalar& offset = pressure_.offsets[row];
    const scalar mean = rows.applyConvex(row, fractions);
    offset = (atOne - atZero) * potential * (mean - fractions[celli]);

    const scalar contrast = finder_.contrastAt(row, fractions);
    const auto surface = finder_.surfaceAt(row, fractions, isOfGas);
    if (!surface)
    {
        return contrast == 0;
    }

    // The step in p_rgh from the gas down to a cell, and the mass on the way
    const scalar fall = phases.gravity & surface->upwards();
    const auto measure = [&](label slot)
    {
        const cellBox& box = finder_.boxAt(slot);
        const auto [top, thickness, above] =
            surface->columnOf({box.centre - origin, box.edges});
        const scalar atTop = potential + (phases.gravity & top);
        return std::pair(
            atSurface ? -jump * potential * liquid(slot)
                      : -jump * (atTop * liquid(slot) + fall * above),
            jump * (max(above, scalar(0)) + liquid(slot) * thickness / 4)
                - light * (surface->normal() & top));
    };
    std::vector<scalar> weights, steps, masses;
    forAll(slots, i)
    {
        const auto [step, mass] = measure(slots[i]);
        weights.push_back(rows.convex(row)[i]);
        steps.push_back(step);
        masses.push_back(mass);
    }
    const auto [ownStep, ownMass] = measure(celli);
    tiltWeights(weights, masses, ownMass);

    const scalar trust = contrast * surface->trust();
    offset += trust * (ownStep - offset);
    pressure_.weights[row] = rows.convex(row);
    forAll(slots, i)
    {
        scalar& weight = pressure_.weights[row][i];
        weight += trust * (weights[i] - weight);
        offset -= trust * weights[i] * steps[i];
    }
    return surface->trust() == 1;
}

void surfaceRows::followFlow(const twoPhases& phases)
{
    finder_.followStencil();
    const std::array<int64_t, 3> events{
        stencil_.revision(),
        phases.fraction.eventNo(),
        phases.density.eventNo()};
    if (!globalSum(std::exchange(events_, events) != events))
    {
        return;
    }

    const rowTable& rows = stencil_.rows();
    const labelUList& acceptors = stencil_.interpolationCells();
    const scalarList fractions =
        rows.withRemoteDonors(phases.fraction.primitiveField());
    const scalarList densities =
        rows.withRemoteDonors(phases.density.primitiveField());
    velocity_ = mobility_ = pressure_ = {List<scalarList>(rows.size()), {}};
    pressure_.offsets.resize(rows.size(), Zero);

    const List<scalarList>& common = stencil_.weights();
    const auto levels = levelRows::of(stencil_);
    label nAtSurface = 0, nBroken = 0;
    forAll(acceptors, row)
    {
        const auto atSurface = levels ? levels->surfaceAt(row) : std::nullopt;
        const label celli = acceptors[row];
        if (finder_.isAtSurface(row, fractions))
        {
            nAtSurface += finder_.contrastAt(row, fractions) > 0;
            weighByPhase(row, fractions, densities);
            nBroken +=
                !balancePressure(row, phases, atSurface, fractions, densities);
        }
        else
        {
            // A trace of liquid that only one side has still moves p_rgh
            scalar excess = 0;
            forAll(common[celli], i)
            {
                excess += common[celli][i]
                          * (densities[rows.slots(row)[i]] - densities[celli]);
            }
            pressure_.offsets[row] = excess
                                     * phases.potentialAt(atSurface.value_or(
                                         stencil_.mesh().cellCentres()[celli]));
        }
        if (atSurface)
        {
            pressure_.offsets[row] +=
                mag(phases.gravity)
                * levels->pressureOffset(
                    row, pressure_.weightsOr(row, common[celli]), fractions);
        }
    }
    report(nAtSurface, nBroken);
}

void surfaceRows::report(label nAtSurface, label nBroken)
{
    const Time& time = stencil_.mesh().time();
    if (time.subCycling()
        || std::exchange(countedStep_, time.timeIndex()) == time.timeIndex())
    {
        return;
    }
    sumOverRanks(nAtSurface, nBroken);
    const bool isBroken = news_.isNews("broken", nBroken);
    if (news_.isNews("surface", nAtSurface) || isBroken)
    {
        Info << "bfeccOverset: " << nAtSurface
             << " acceptors at the free surface, " << nBroken
             << " of them on convex rows for spray or "
             << "films" << endl;
    }
}

scalar surfaceRows::fractionOffset(label row, const scalarList& fractions)
{
    const rowTable& rows = stencil_.rows();
    const SubList<label> slots = rows.slots(row);
    auto& [before, offset] = fitted_[row];
    for (const scalar sign : {1, -1})
    {
        const auto isSame = [&](scalar then, label slot)
        { return mag(then - 0.5 - sign * (fractions[slot] - 0.5)) < 1e-14; };
        if (std::equal(
                before.begin(),
                before.end(),
                slots.begin(),
                slots.end(),
                isSame))
        {
            return sign * offset;
        }
    }

    before = scalarField(fractions, slots);
    offset = 0;
    if (const auto surface = finder_.surfaceAt(row, fractions, false))
    {
        const scalar under = partBelow(
            stencil_.mesh(),
            stencil_.interpolationCells()[row],
            surface->normal(),
            surface->level());
        offset = finder_.contrastAt(row, fractions) * surface->trust()
                 * (clipped(under + surface->smearIn(finder_.ownBox(row)))
                    - rows.applyConvex(row, fractions));
    }
    return offset;
}

const fieldRows* surfaceRows::of(const word& name, const scalarField* values)
{
    const auto phases = stencil_.followsSurfaces()
                            ? findTwoPhases(stencil_.mesh())
                            : std::nullopt;
    if (!phases)
    {
        return nullptr;
    }
    if (name == solverFields::velocity || name == solverFields::buoyantPressure)
    {
        followFlow(*phases);
        return name == solverFields::velocity ? &velocity_ : &pressure_;
    }
    if (!values || !phases->fractions.found(name))
    {
        return nullptr;
    }

    finder_.followStencil();
    const rowTable& rows = stencil_.rows();
    const scalarList fractions = rows.withRemoteDonors(*values);
    if (std::exchange(fittedRevision_, stencil_.revision())
        != stencil_.revision())
    {
        fitted_.assign(rows.size(), {});
    }
    fraction_ = {List<scalarList>(rows.size()), scalarField(rows.size(), Zero)};
    const auto levels = levelRows::of(stencil_);
    const auto fills =
        levels ? levels->fills(fractions, name == phases->fractions[0])
               : std::vector<levelRows::calmFill>(rows.size());
    forAll(fraction_.offsets, row)
    {
        const auto [calm, offset] = fills[row];
        const bool isFitted = calm < 1 && finder_.isAtSurface(row, fractions);
        if (isFitted || calm > 0)
        {
            fraction_.weights[row] = rows.convex(row);
            fraction_.offsets[row] =
                calm * offset
                + (isFitted ? (1 - calm) * fractionOffset(row, fractions) : 0);
        }
    }
    return &fraction_;
}

const fieldRows* surfaceRows::ofMatrix(
    const word& name, const scalarField* values)
{
    if (!values || !solverFields::isPhaseFraction(name)
        || !stencil_.followsSurfaces() || !stencil_.findPart<surfaceLevels>()
        || !stencil_.mesh().moving())
    {
        return of(name, nullptr);
    }
    stencil_.limitAtFronts();
    const rowTable& rows = stencil_.rows();
    const scalarList fractions = rows.withRemoteDonors(*values);
    fraction_ = {List<scalarList>(rows.size()), scalarField(rows.size(), Zero)};
    forAll(fraction_.offsets, row)
    {
        const label celli = stencil_.interpolationCells()[row];
        if (stencil_.cellInterpolationWeight()[celli] < 1
            && finder_.isAtSurface(row, fractions))
        {
            fraction_.weights[row] = scalarList(rows.length(row), Zero);
            fraction_.offsets[row] = fractions[celli];
        }
    }
    return &fraction_;
}

const fieldRows* surfaceRows::ofMobility()
{
    return of(solverFields::velocity, nullptr) ? &mobility_ : nullptr;
}

} // namespace Foam::bfecc
