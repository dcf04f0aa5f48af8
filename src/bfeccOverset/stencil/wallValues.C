// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that stand in for a wall the conditions of that wall.

#include "wallValues.H"
#include "oversetZones.H"
#include "syncTools.H"

namespace Foam::bfecc
{

void wallValues::findHalo(const labelUList& cellTypes)
{
    boolList hasValue(mesh_.nCells(), false), across;
    for (const ghostCell& ghost : gaps_->ghosts)
    {
        hasValue[ghost.cell] = true;
    }
    for (const dryCell& dry : gaps_->dry)
    {
        hasValue[dry.cell] = true;
    }
    syncTools::swapBoundaryCellList(mesh_, hasValue, across);

    halo_.clear();
    forAll(cellTypes, celli)
    {
        if (cellTypes[celli] != holeCell || hasValue[celli])
        {
            continue;
        }
        std::vector<label> faces;
        for (const label facei : mesh_.cells()[celli])
        {
            if (links_->across(celli, facei, hasValue, across))
            {
                faces.push_back(facei);
            }
        }
        if (!faces.empty())
        {
            halo_.emplace_back(celli, faces);
        }
    }
}

void wallValues::reset(
    const cellLinks& links, const gapCells& gaps, const labelUList& cellTypes)
{
    links_ = &links;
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
        findHalo(cellTypes);
        shoreSlots_.resize(label(gaps.dry.size()));
        forAll(shoreSlots_, i)
        {
            shoreSlots_[i] = gaps.dry[i].shore;
        }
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
    forAll(shoreSlots_, i)
    {
        values[gaps_->dry[i].cell] =
            shoreSlots_[i] < 0 ? 0 : atShores[shoreSlots_[i]];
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
    List<vector> across;
    syncTools::swapBoundaryCellList(mesh_, values, across);
    for (const auto& [celli, faces] : halo_)
    {
        values[celli] = Zero;
        for (const label facei : faces)
        {
            values[celli] +=
                links_->across<vector>(celli, facei, values, across)
                / scalar(faces.size());
        }
    }
}

} // namespace Foam::bfecc
