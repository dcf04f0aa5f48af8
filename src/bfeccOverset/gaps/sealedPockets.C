// SPDX-License-Identifier: GPL-3.0-or-later
// Gives each pocket that contact seals off a pressure level of its own.

#include "sealedPockets.H"
#include "vector2D.H"
#include "caseFacts.H"

namespace Foam::bfecc
{

scalar sealedPockets::yieldOver(scalar cellsAcross)
{
    // The yield, over the stiffness of the pocket's smoothest mode
    constexpr scalar leastSoftness = 1e-3;

    // A pocket this many cells across resolves no flow, and has acceptors with
    // poor donors, which a vast level would leave behind
    constexpr scalar unresolvedCells = 5;
    return std::clamp(pow4(unresolvedCells / cellsAcross), leastSoftness, 1.0)
           / sqr(cellsAcross);
}

std::set<label> sealedPockets::anchoredParts(
    fvScalarMatrix& equation, const scalarField& sizes) const
{
    const fvMesh& mesh = stencil_.mesh();
    scalarField sums = rowSums(equation, equation.D()());
    for (const fvPatch& patch : mesh.boundary())
    {
        for (label i = 0; patch.patch().coupled() && i < patch.size(); ++i)
        {
            sums[patch.faceCells()[i]] -=
                equation.boundaryCoeffs()[patch.index()][i];
        }
    }

    std::set<label> anchored;
    forAll(sums, celli)
    {
        if ((*parts_)[celli] >= 0
            && mag(sums[celli]) > 1e-11 * mag(sizes[celli]))
        {
            anchored.insert((*parts_)[celli]);
        }
    }
    return anchored;
}

void sealedPockets::measure(const fvScalarMatrix& equation)
{
    const fvMesh& mesh = stencil_.mesh();
    forAll(pocketOf_, celli)
    {
        if (pocketOf_[celli] >= 0)
        {
            pocket& p = pockets_[pocketOf_[celli]];
            p.box.add(stencil_.links().flat(mesh.cellCentres()[celli]));
            p.volume += mesh.V()[celli];
            p.width = max(p.width, stencil_.links().widths(celli).second);
            p.level += mesh.V()[celli] * equation.psi()[celli];
            p.sources += mag(equation.source()[celli]);
        }
    }
    const std::vector<pocket> all = gatherAll(pockets_);
    pockets_.assign(pockets_.size(), {});
    for (std::size_t i = 0; i < all.size(); ++i)
    {
        pocket& p = pockets_[i % pockets_.size()];
        p.box.add(all[i].box);
        p.volume += all[i].volume;
        p.width = max(p.width, all[i].width);
        p.level += all[i].level;
        p.sources += all[i].sources;
    }
    for (pocket& p : pockets_)
    {
        p.level /= p.volume;
    }
}

std::optional<referencePin> sealedPockets::beforeSolve(
    fvScalarMatrix& equation,
    const scalarField& sizes,
    const std::optional<referencePin>& pin)
{
    if (std::exchange(revision_, stencil_.revision()) != stencil_.revision())
    {
        parts_ = std::make_unique<fluidParts>(stencil_);
    }
    const std::map<label, label> pocketOfPart = parts_->pockets(
        pin ? std::set<label>() : anchoredParts(equation, sizes));
    label count = 0;
    for (const auto& [part, number] : pocketOfPart)
    {
        count = max(count, number + 1);
    }

    // A closed domain in one piece is no pocket
    report(count - bool(pin));
    pockets_.assign(count > label(bool(pin)) ? count : 0, {});
    if (pockets_.empty())
    {
        return pin;
    }

    pin_ = pin;
    if (pin && pin->cell >= 0)
    {
        equation.diag()[pin->cell] -= pin->coefficient;
        equation.source()[pin->cell] -= pin->coefficient * pin->value;
    }
    pocketOf_.resize(sizes.size());
    forAll(pocketOf_, celli)
    {
        const auto found = pocketOfPart.find((*parts_)[celli]);
        pocketOf_[celli] = found == pocketOfPart.end() ? -1 : found->second;
    }
    measure(equation);

    yields_ = scalarField(sizes.size(), Zero);
    forAll(yields_, celli)
    {
        if (pocketOf_[celli] >= 0)
        {
            const scalar width = stencil_.links().widths(celli).first;
            yields_[celli] =
                sizes[celli]
                * yieldOver(1 + pockets_[pocketOf_[celli]].box.mag() / width);
        }
    }
    equation.diag() += yields_;
    equation.source() += yields_ * equation.psi().primitiveField();
    return {};
}

void sealedPockets::takeLevelsFromAround(
    const scalarField& pressure, label pinned, scalar pinnedChange)
{
    // Means over whole volumes: beside a seal the pressure has peaks, and a
    // pocket that matched those would suck as it is squeezed
    const fvMesh& mesh = stencil_.mesh();
    std::vector<vector2D> sums(pockets_.size(), Zero);
    forAll(pocketOf_, celli)
    {
        if ((*parts_)[celli] < 0 || pocketOf_[celli] != pinned)
        {
            continue;
        }
        const point centre = stencil_.links().flat(mesh.cellCentres()[celli]);
        for (std::size_t i = 0; i < sums.size(); ++i)
        {
            const boundBox& box = pockets_[i].box;
            const scalar nearness =
                1
                / (1
                   + magSqr(centre - box.centre())
                         / (magSqr(box.span()) + sqr(pockets_[i].width)));
            sums[i] += mesh.V()[celli] * pow4(nearness)
                       * vector2D(pressure[celli] + pinnedChange, 1);
        }
    }
    for (std::size_t i = 0; i < sums.size(); ++i)
    {
        reduce(sums[i], sumOp<vector2D>());
        if (sums[i].y() > 0)
        {
            pockets_[i].level = sums[i].x() / sums[i].y();
        }
    }
}

void sealedPockets::afterSolve(scalarField& pressure)
{
    if (pockets_.empty())
    {
        return;
    }

    // For each pocket: the sums of the level and of the yield
    const scalarField& volumes = stencil_.mesh().V();
    std::vector<vector2D> sums(pockets_.size(), Zero);
    forAll(pocketOf_, celli)
    {
        if (const label i = pocketOf_[celli]; i >= 0)
        {
            sums[i] +=
                vector2D(volumes[celli] * pressure[celli], yields_[celli]);
        }
    }
    struct pinned
    {
        label pocket;
        scalar change;
    };
    std::vector<pinned> pins;
    if (pin_ && pin_->cell >= 0 && pocketOf_[pin_->cell] >= 0)
    {
        pins.push_back(
            {pocketOf_[pin_->cell], pin_->value - pressure[pin_->cell]});
    }

    pins = gatherAll(pins);
    const pinned pin = pins.empty() ? pinned{-1, 0} : pins[0];
    for (std::size_t i = 0; i < sums.size(); ++i)
    {
        reduce(sums[i], sumOp<vector2D>());
        sums[i].x() /= pockets_[i].volume;
        warnIfSqueezed(
            pockets_[i], mag((pockets_[i].level - sums[i].x()) * sums[i].y()));
    }

    // Between free bodies the seals leak, and the level that a pocket had is
    // mostly the peak of the moment when it closed
    if (hasFreeBodies(stencil_.mesh()))
    {
        takeLevelsFromAround(pressure, pin.pocket, pin.change);
    }
    scalarList changes(label(pockets_.size()));
    forAll(changes, i)
    {
        changes[i] =
            i == pin.pocket ? pin.change : pockets_[i].level - sums[i].x();
    }

    scalarField change(pressure.size(), Zero);
    forAll(change, celli)
    {
        change[celli] = pocketOf_[celli] < 0 ? 0 : changes[pocketOf_[celli]];
    }
    stencil_.fillAcceptors(change);
    pressure += change;
}

void sealedPockets::warnIfSqueezed(const pocket& sealed, scalar defect)
{
    // The interface has a small defect of its own
    const Time& runTime = stencil_.mesh().time();
    const scalar part = defect * runTime.deltaTValue() / sealed.volume;
    if (part > 1e-4 && defect > 0.25 * sealed.sources
        && !std::exchange(hasWarned_, true))
    {
        Info << "bfeccOverset: warning: at time " << runTime.timeName()
             << " the sealed pocket in the box " << sealed.box
             << " is squeezed or stretched, by " << 100 * part
             << " % a step. An incompressible fluid cannot follow, so mass is "
             << "lost or made there. This is said once" << endl;
    }
}

void sealedPockets::report(label nPockets)
{
    if (std::exchange(nReported_, nPockets) != nPockets)
    {
        Info << "bfeccOverset: sealed pockets, each with a pressure level of "
                "its own: "
             << nPockets << endl;
    }
}

} // namespace Foam::bfecc
