// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the cell fields over as cells split and merge, and keeps their sums
// and bounds.

#include "cellTransfer.H"
#include "densitySlope.H"
#include "fringeFields.H"
#include "twoPhases.H"
#include "MinMax.H"

namespace Foam::bfecc
{

namespace
{

//- The field's own name, and what follows it in an old level's
std::pair<word, word> levelOf(const word& name)
{
    word base = name;
    while (solverFields::isOldLevel(base))
    {
        base.resize(base.size() - 2);
    }
    return {base, word(name.substr(base.size()), false)};
}

//- Those patches that only mirror their cells
template<class Type>
void followAtPatches(cellField<Type>& field)
{
    for (fvPatchField<Type>& patch : field.boundaryFieldRef())
    {
        if (wordList{
                "zeroGradient", "slip", "symmetry", "symmetryPlane", "wedge"}
                .found(patch.type()))
        {
            patch.evaluate();
        }
    }
    tellOtherRanks(field);
}

//- Whether the solvers conserve it times the density
bool isPerMass(const word& name)
{
    return wordList{
        solverFields::velocity,
        "e",
        "h",
        "K",
        "k",
        "epsilon",
        "omega",
        "nuTilda"}
        .found(name);
}

} // namespace

cellTransfer::cellTransfer(const fringeView& fringe, const cellChange& cells)
    : fringe_(fringe),
      mesh_(const_cast<fvMesh&>(fringe.mesh())),
      cells_(cells),
      nChildren_(1 << fringe.links().nDims()),
      weights_(cells.splits.size())
{
    const cellSlopes slopes(fringe);
    for (std::size_t i = 0; i < weights_.size(); ++i)
    {
        slopes.weigh(cells.splits[i].first, weights_[i]);
    }
    if (const auto phases = findTwoPhases(mesh_))
    {
        densitySlope slope;
        forAll(phases->fraction, celli)
        {
            if (fringe.cellTypes()[celli] != holeCell)
            {
                slope.add(phases->fraction[celli], phases->density[celli]);
            }
        }
        slope.sumWith();
        densityJump_ =
            slope.variance() > SMALL * sqr(slope.n) ? slope.value() : 0;
    }
    captureAll<scalar>();
    captureAll<vector>();
    captureAll<symmTensor>();
    captureAll<tensor>();
}

cellTransfer::captured cellTransfer::capture(
    const scalarField& values, const scalarField* density) const
{
    const auto across = fringe_.links().acrossFaces<scalar>(values);
    captured old{{}, scalarList(label(cells_.merges.size()))};
    for (std::size_t i = 0; i < weights_.size(); ++i)
    {
        const label celli = cells_.splits[i].first;
        profile own{values[celli], values[celli], values[celli], Zero};
        for (const auto& [facei, weight] : weights_[i])
        {
            const scalar other = across(celli, facei);
            own.least = min(own.least, other);
            own.most = max(own.most, other);
            own.slope += weight * (other - own.value);
        }
        old.profiles.push_back(own);
    }
    forAll(old.means, i)
    {
        // Holes count only among themselves
        const labelList& parts = cells_.merges[i].second;
        scalar sum = 0, whole = 0;
        for (const label celli : parts)
        {
            const scalar share =
                mesh_.cellVolumes()[celli] * (density ? (*density)[celli] : 1)
                * (fringe_.cellTypes()[celli] == holeCell ? SMALL : 1);
            sum += share * (values[celli] - values[parts[0]]);
            whole += share;
        }
        old.means[i] = values[parts[0]] + (whole > 0 ? sum / whole : 0);
    }
    return old;
}

void cellTransfer::spread(
    const captured& old, const scalarField* density, scalarField& values) const
{
    forAll(old.means, i)
    {
        values[cells_.merges[i].first] = old.means[i];
    }
    for (std::size_t i = 0; i < old.profiles.size(); ++i)
    {
        const profile& own = old.profiles[i];
        const label first = cells_.splits[i].second, end = first + nChildren_;
        const auto offset = [&](label celli)
        {
            return own.slope
                   & (mesh_.cellCentres()[celli] - mesh_.cellCentres()[first]);
        };
        scalar mean = 0, whole = VSMALL, kept = 1;
        for (label celli = first; celli < end; ++celli)
        {
            const scalar share =
                mesh_.cellVolumes()[celli] * (density ? (*density)[celli] : 1);
            mean += share * offset(celli);
            whole += share;
        }
        for (label celli = first; celli < end; ++celli)
        {
            const scalar change = values[celli] = offset(celli) - mean / whole;
            const scalar room =
                change > 0 ? own.most - own.value : own.value - own.least;
            kept = mag(change) * kept > room ? room / mag(change) : kept;
        }
        for (label celli = first; celli < end; ++celli)
        {
            values[celli] = own.value + kept * values[celli];
        }
    }
}

void cellTransfer::cut(const captured& old, scalarField& fractions) const
{
    for (std::size_t i = 0; i < old.profiles.size(); ++i)
    {
        const profile& own = old.profiles[i];
        const label first = cells_.splits[i].second;
        if (own.value < SMALL || own.value > 1 - SMALL
            || mag(own.slope) < VSMALL)
        {
            continue;
        }

        // Each child fills evenly between its lowest point and its highest
        const vector inwards = own.slope / mag(own.slope);
        std::array<scalarMinMax, 8> spans;
        scalarMinMax level;
        for (int j = 0; j < nChildren_; ++j)
        {
            for (const label pointi :
                 mesh_.cells()[first + j].labels(mesh_.faces()))
            {
                spans[j].add(
                    inwards
                    & (mesh_.points()[pointi] - mesh_.cellCentres()[first]));
            }
            level.add(spans[j]);
        }
        constexpr int halvings = 54;
        for (int step = 0; step < halvings; ++step)
        {
            scalar excess = 0;
            for (int j = 0; j < nChildren_; ++j)
            {
                fractions[first + j] = std::clamp<scalar>(
                    (spans[j].max() - level.centre())
                        / (spans[j].max() - spans[j].min()),
                    0,
                    1);
                excess += (fractions[first + j] - own.value)
                          * mesh_.cellVolumes()[first + j];
            }
            (excess > 0 ? level.min() : level.max()) = level.centre();
        }
    }
}

template<class Type>
void cellTransfer::captureAll()
{
    const wordList names = mesh_.sortedNames<cellField<Type>>();
    for (const word& name : names)
    {
        mesh_.lookupObject<cellField<Type>>(name).storeOldTimes();
    }
    for (const word& name : names)
    {
        const auto [base, age] = levelOf(name);
        if (fringe_.policy().of(base) == treatment::untouched
            && base != solverFields::density)
        {
            continue;
        }
        const auto* density =
            isPerMass(base)
                ? mesh_.findObject<volScalarField>(solverFields::density + age)
                : nullptr;
        density = density || !isPerMass(base)
                      ? density
                      : mesh_.findObject<volScalarField>(solverFields::density);
        const scalarField* const weights =
            density ? &density->primitiveField() : nullptr;
        auto& field = mesh_.lookupObjectRef<cellField<Type>>(name);
        std::vector<captured> old;
        old.reserve(pTraits<Type>::nComponents);
        for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
        {
            old.push_back(
                capture(field.primitiveField().component(d), weights));
        }
        const bool isFraction = solverFields::isPhaseFraction(base),
                   isDensity = base == solverFields::density;
        (isFraction || isDensity ? first_ : later_)
            .push_back(
                [this, &field, weights, isFraction, old = std::move(old)]
                {
                    Field<Type>& values = field.primitiveFieldRef();
                    for (direction d = 0; d < pTraits<Type>::nComponents; ++d)
                    {
                        scalarField part(values.component(d));
                        spread(old[d], weights, part);
                        if (isFraction)
                        {
                            cut(old[d], part);
                        }
                        values.replace(d, part);
                    }
                    followAtPatches(field);
                });
    }
}

void cellTransfer::followFractions() const
{
    const auto phases = findTwoPhases(mesh_);
    if (!phases)
    {
        return;
    }
    const scalarField& fraction = phases->fraction;
    for (auto* level = &const_cast<volScalarField&>(phases->density); level;
         level = level->nOldTimes() ? &level->oldTime() : nullptr)
    {
        scalarField& density = level->primitiveFieldRef();
        for (const auto& [parent, first] : cells_.splits)
        {
            scalar meanFraction = 0, meanDensity = 0, whole = 0;
            for (label celli = first; celli < first + nChildren_; ++celli)
            {
                meanFraction += fraction[celli] * mesh_.cellVolumes()[celli];
                meanDensity += density[celli] * mesh_.cellVolumes()[celli];
                whole += mesh_.cellVolumes()[celli];
            }
            for (label celli = first; celli < first + nChildren_; ++celli)
            {
                density[celli] =
                    meanDensity / whole
                    + densityJump_ * (fraction[celli] - meanFraction / whole);
            }
        }
        tellOtherRanks(*level);
    }
}

void cellTransfer::finish() const
{
    for (const auto& write : first_)
    {
        write();
    }
    followFractions();
    for (const auto& write : later_)
    {
        write();
    }
}

} // namespace Foam::bfecc
