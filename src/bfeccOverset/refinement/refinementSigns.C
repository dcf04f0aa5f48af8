// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where the background is to be fine.

#include "refinementSigns.H"
#include "cellSlopes.H"
#include "choiceChecks.H"
#include "exchange.H"
#include "solverFields.H"
#include "twoPhases.H"

namespace Foam::bfecc
{

namespace
{

//- A cell stays fine until its change has fallen to this part of that which split it
constexpr scalar lingering = 0.7;

//- Fractions this near to 0 or 1 are no surface
constexpr scalar pureFraction = 0.02;

void keepWeightiest(
    std::unordered_map<uint64_t, scalar>& found,
    const treeNode& node,
    scalar weight)
{
    scalar& known = found[node.code()];
    known = max(known, weight);
}

} // namespace

labelList refinementSigns::surfaceCells() const
{
    const auto phases =
        settings_.followsSurface ? findTwoPhases(mesh_) : std::nullopt;
    if (!phases)
    {
        return {};
    }
    const scalarField& fraction = phases->fraction;
    const auto fractionAcross = fringe_.links().acrossFaces<scalar>(fraction);
    const auto typeAcross = fringe_.links().acrossFaces(fringe_.cellTypes());
    return findIndices(
        cellsWhere(
            mesh_,
            [&](label celli)
            {
                const cell& faces = mesh_.cells()[celli];
                const auto jumps = [&](label facei)
                {
                    return mag(fractionAcross(celli, facei) - fraction[celli])
                               > 0.5
                           && typeAcross(celli, facei) != holeCell;
                };
                return isLive(celli)
                       && (mag(fraction[celli] - 0.5) < 0.5 - pureFraction
                           || std::any_of(faces.begin(), faces.end(), jumps));
            }),
        true);
}

void refinementSigns::wishLevel(
    wishes& found, label celli, int level, scalar weight) const
{
    const treeNode& node = nodes_[celli];
    if (level > 0)
    {
        keepWeightiest(
            found, node.parent(std::max(node.level - level + 1, 0)), weight);
    }
}

void refinementSigns::wishByChange(
    wishes& found, const scalarField& changes) const
{
    forAll(changes, celli)
    {
        const treeNode& node = nodes_[celli];
        if (changes[celli] > 1 && node.level < settings_.maxLevel)
        {
            keepWeightiest(found, node, changes[celli]);
        }

        // The first of its forebears that would be split again
        int up = 1;
        while (up <= node.level && changes[celli] * (1 << up) <= lingering)
        {
            ++up;
        }
        if (up <= node.level && node.level - up < settings_.maxLevel)
        {
            keepWeightiest(found, node.parent(up), changes[celli] * (1 << up));
        }
    }
}

scalarField refinementSigns::valuesOf(const word& name) const
{
    if (const auto* field = mesh_.findObject<volVectorField>(name))
    {
        return scalarField(mag(field->primitiveField()));
    }
    if (!mesh_.foundObject<volScalarField>(name))
    {
        wordList names = mesh_.sortedNames<volScalarField>();
        names.append(mesh_.sortedNames<volVectorField>());
        refuse(
            fromFile({}, "constant/dynamicMeshDict/adaptiveRefinement"),
            "The solver has no field '" + name + "'.",
            name,
            names);
    }
    return mesh_.lookupObject<volScalarField>(name).primitiveField();
}

refinementSigns::wishes refinementSigns::ofVorticity() const
{
    const auto* U = mesh_.findObject<volVectorField>(solverFields::velocity);
    wishes found;
    if (!U || settings_.vorticity == 0)
    {
        return found;
    }
    boundBox speeds = boundBox::invertedBox;
    forAll(*U, celli)
    {
        if (fringe_.cellTypes()[celli] != holeCell)
        {
            speeds.add((*U)[celli]);
        }
    }
    speeds.reduce();

    // A flow that takes this many steps to cross a cell is at rest, and a
    // stream with such a ripple uniform
    constexpr scalar slowest = 1e3, ripple = 1e-2;
    const scalar range =
        max(cmptMax(speeds.span()), ripple * mag(speeds.centre()));
    const cellSlopes slopes(fringe_);
    const auto across =
        fringe_.links().acrossFaces<vector>(U->primitiveField());
    scalarField changes(mesh_.nCells(), Zero);
    std::vector<std::pair<label, vector>> weights;
    forAll(changes, celli)
    {
        if (isLive(celli))
        {
            slopes.weigh(celli, weights);
            vector curl = Zero;
            for (const auto& [facei, weight] : weights)
            {
                curl += weight ^ (across(celli, facei) - (*U)[celli]);
            }
            const scalar width = roots_.width(nodes_[celli].root);
            changes[celli] =
                mag(curl) * width / (1 << nodes_[celli].level)
                / (settings_.vorticity
                   * max(
                       range,
                       width / (1 << settings_.maxLevel)
                           / (slowest * mesh_.time().deltaTValue())));
        }
    }
    wishByChange(found, changes);
    return found;
}

refinementSigns::wishes refinementSigns::ofGradients() const
{
    wishes found;
    for (const auto& [name, tolerance] : settings_.gradients)
    {
        const scalarField values(valuesOf(name));
        const auto valueAcross = fringe_.links().acrossFaces<scalar>(values);
        const auto typeAcross =
            fringe_.links().acrossFaces(fringe_.cellTypes());
        scalarField changes(values.size(), Zero);
        vector2D most(-GREAT, -GREAT);
        forAll(values, celli)
        {
            most = fringe_.cellTypes()[celli] == holeCell
                       ? most
                       : max(most, vector2D(values[celli], -values[celli]));
            for (const label facei : mesh_.cells()[celli])
            {
                if (isLive(celli) && typeAcross(celli, facei) != holeCell)
                {
                    changes[celli] =
                        max(changes[celli],
                            mag(valueAcross(celli, facei) - values[celli]));
                }
            }
        }
        reduce(most, maxOp<vector2D>());

        // Round-off in a uniform field is no gradient
        wishByChange(
            found,
            changes
                / (tolerance
                   * max(
                       cmptSum(most), 1e-6 * cmptMax(cmptMag(most)) + VSMALL)));
    }
    for (const auto& [name, low, high] : settings_.ranges)
    {
        const scalarField values(valuesOf(name));
        forAll(values, celli)
        {
            if (isLive(celli) && values[celli] >= low && values[celli] <= high)
            {
                wishLevel(
                    found,
                    celli,
                    settings_.maxLevel,
                    1 << (settings_.maxLevel - nodes_[celli].level + 1));
            }
        }
    }
    return found;
}

refinementSigns::wishes refinementSigns::ofPlaces() const
{
    wishes found;
    const cellLinks& links = fringe_.links();
    for (const auto& [box, level] : settings_.boxes)
    {
        const boundBox flat(links.flat(box.min()), links.flat(box.max()));
        for (label celli = 0; celli < mesh_.nCells(); ++celli)
        {
            const point centre =
                links.leaned(mesh_.cellCentres()[celli], celli);
            if (nodes_[celli].root >= 0
                && distanceBetween(flat, {centre, centre})
                       < 0.4 * links.widths(celli).second)
            {
                wishLevel(found, celli, level, needed);
            }
        }
    }
    return found;
}

void refinementSigns::widen(wishes& found, int rings) const
{
    for (int ring = 0; ring < rings; ++ring)
    {
        for (const auto& [code, weight] :
             std::vector<std::pair<uint64_t, scalar>>(
                 found.begin(), found.end()))
        {
            for (int side = 0; side < 2 * roots_.nDims(); ++side)
            {
                if (const auto other = roots_.across(treeNode::of(code), side))
                {
                    keepWeightiest(found, *other, weight);
                }
            }
        }
    }
}

std::vector<splitWish> refinementSigns::all(bool hasFlow) const
{
    std::vector<splitWish> own;
    const auto add = [&](wishes found, int rings)
    {
        // Each coarser level gets a ring too, as the flow round a body or a
        // vortex dies away slowly
        for (; !found.empty(); rings = 1)
        {
            widen(found, rings);
            wishes parents;
            for (const auto& [code, weight] : found)
            {
                const treeNode node = treeNode::of(code);
                own.push_back({node, weight});
                if (node.level > 0)
                {
                    keepWeightiest(parents, node.parent(), weight);
                }
            }
            found = std::move(parents);
        }
    };

    // A ring is two fine cells wide. A front needs more than a vortex, which
    // fades out.
    add(ofBodies(hasFlow), 1);
    add(ofPlaces(), 0);
    if (hasFlow)
    {
        wishes surface;
        for (const label celli : surfaceCells())
        {
            wishLevel(surface, celli, settings_.maxLevel, needed);
        }
        add(surface, 2);
        add(ofGradients(), 2);
        add(ofVorticity(), 1);
    }
    own = gatherAll(own);
    std::sort(
        own.begin(),
        own.end(),
        [](const splitWish& a, const splitWish& b)
        { return a.weight > b.weight; });
    return own;
}

} // namespace Foam::bfecc
