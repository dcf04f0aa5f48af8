// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that stand in for a wall the conditions of that wall.

#include "wallValues.H"
#include "oversetZones.H"

namespace Foam::bfecc
{

void wallValues::reset(
    const cellLinks& links, const gapCells& gaps, const labelUList& cellTypes)
{

    gaps_ = &gaps;
    sourceMap_.clear();
    shoreMap_.clear();
    List<Map<label>> remoteSlots;
    if (gaps.nGhosts)
    {
        DynamicList<label> sources;
        for (const ghostCell& ghost : gaps.ghosts)
        {
            sources.append(ghost.source);
        }
        for (const wallFace& face : gaps.faces)
        {
            sources.append(face.source);
        }
        for (const filmFace& face : gaps.film)
        {
            sources.append(face.source);
        }
        sourceSlots_.transfer(sources);
        sourceMap_.reset(new mapDistribute(
            links.boundaryNumbering(), sourceSlots_, remoteSlots));
    }
    if (gaps.nDry)
    {
        boolList hasValue(mesh_.nCells(), false);
        for (const ghostCell& ghost : gaps.ghosts)
        {
            hasValue[ghost.cell] = true;
        }
        shoreSlots_.resize(label(gaps.dry.size()));
        forAll(shoreSlots_, i)
        {
            hasValue[gaps.dry[i].cell] = true;
            shoreSlots_[i] = gaps.dry[i].shore;
        }
        halo_ = {links, hasValue, [&](label celli) {
                     return cellTypes[celli] == holeCell;
                 }};
        shoreMap_.reset(
            new mapDistribute(links.numbering(), shoreSlots_, remoteSlots));
    }
}

void wallValues::fillDry(const word& name, scalarField& values) const
{
    if (!shoreMap_ || !solverFields::isPressure(name))
    {
        return;
    }
    scalarList atShores(values);
    shoreMap_->distribute(atShores);

    // A gas's state needs a pressure even where there is no gas
    const scalar noShore =
        mesh_.foundObject<IOdictionary>("thermophysicalProperties")
            ? gAverage(values)
            : 0;
    forAll(shoreSlots_, i)
    {
        values[gaps_->dry[i].cell] =
            shoreSlots_[i] < 0 ? noShore : atShores[shoreSlots_[i]];
    }
}

void wallValues::fillDry(const word& name, vectorField& values) const
{
    const auto* velocity = shoreMap_ && name == solverFields::velocity
                               ? mesh_.findObject<volVectorField>(name)
                               : nullptr;
    if (!velocity)
    {
        return;
    }
    for (const dryCell& dry : gaps_->dry)
    {
        values[dry.cell] = onBoundary(*velocity, dry.face);
    }

    // The stress on a wall takes in its cell's other neighbours too
    halo_.fill(values);
}

} // namespace Foam::bfecc
