// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that stand in for a wall the conditions of that wall.

#include "wallValues.H"
#include "linear.H"

namespace Foam::bfecc
{

void wallValues::reset(const cellLinks& links, const gapCells& gaps)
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
        shoreSlots_.resize(label(gaps.dry.size()));
        forAll(shoreSlots_, i)
        {
            shoreSlots_[i] = gaps.dry[i].shore;
        }
        shoreMap_.reset(
            new mapDistribute(links.numbering(), shoreSlots_, remoteSlots));
    }
}

void wallValues::mendGradient(const word& name, vectorField& gradient) const
{
    const auto* pressure =
        sourceMap_ && name == solverFields::pressureGradient
            ? mesh_.findObject<volScalarField>(solverFields::pressure)
            : nullptr;
    if (!pressure)
    {
        return;
    }
    const std::vector<wallCondition<scalar>> walls = atFaces(*pressure);
    bitSet isClosed(mesh_.nFaces());
    labelHashSet cells;
    for (std::size_t i = 0; i < gaps_->faces.size(); ++i)
    {
        const wallFace& face = gaps_->faces[i];
        if (face.cell >= 0 && face.aperture == 0 && walls[i].fixed == 0)
        {
            isClosed.set(face.face);
            cells.insert(face.cell);
        }
    }

    const surfaceScalarField onFaces(linearInterpolate(*pressure));
    const polyBoundaryMesh& patches = mesh_.boundaryMesh();
    for (const label celli : cells)
    {
        vector sum = Zero;
        for (const label facei : mesh_.cells()[celli])
        {
            const label patchi = patches.whichPatch(facei);
            if (isClosed.test(facei)
                || (patchi >= 0 && onFaces.boundaryField()[patchi].empty()))
            {
                continue;
            }
            const scalar value =
                patchi < 0 ? onFaces[facei] : onBoundary(onFaces, facei);
            sum += (mesh_.faceOwner()[facei] == celli ? 1 : -1)
                   * mesh_.faceAreas()[facei] * (value - (*pressure)[celli]);
        }
        gradient[celli] = sum / mesh_.V()[celli];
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
}

} // namespace Foam::bfecc
