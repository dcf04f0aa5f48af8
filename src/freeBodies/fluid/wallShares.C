// SPDX-License-Identifier: GPL-3.0-or-later
// The share with which each face of a body counts.

#include "wallShares.H"
#include "bfeccStencil.H"
#include "cellCellStencilObject.H"

namespace Foam::bfecc
{

wallShares::wallShares(const wallScene& scene)
    : scene_(scene),
      counted_(scene.nBodies()),
      shares_(scene.nBodies())
{
    for (label body = 0; body < scene.nBodies(); ++body)
    {
        if (scene.spansZones(body))
        {
            counted_[body] =
                scene.geometry().withWalls(scene.body(body).patches);
            weights_.emplace(
                scene.links(), scene.zones(), scene.geometry().boundaries);
        }
    }
    wallShares::update(false);
}

bool wallShares::isBuried(label body, label facei) const
{
    const fvMesh& mesh = scene_.mesh();
    const label celli = mesh.faceOwner()[facei];
    const point centre = scene_.links().flat(mesh.cellCentres()[celli]);
    for (label zone = 0; zone < scene_.zones().size(); ++zone)
    {
        const zoneBoundary& other = *(*counted_[body])[zone];
        if (zone != scene_.zones()[celli] && other.bounds().contains(centre))
        {
            const auto hit =
                other.walls().nearest(centre, other.bounds().mag());
            const vector away = hit ? centre - hit->position : vector::zero;
            if (hit && (away & hit->normal) > mag(away) / 2)
            {
                return true;
            }
        }
    }
    return false;
}

void wallShares::update(bool weighs)
{
    for (label body = 0; body < scene_.nBodies(); ++body)
    {
        shares_[body] = scalarField(scene_.wall(body).faces().size(), 1);
    }
    const fvMesh& mesh = scene_.mesh();
    const auto* stencil =
        mesh.findObject<cellCellStencilObject>(cellCellStencilObject::typeName);
    if (!weighs || !weights_ || !stencil)
    {
        return;
    }
    labelList types(stencil->cellTypes());
    weights_->update(types);

    for (label body = 0; body < scene_.nBodies(); ++body)
    {
        if (!counted_[body])
        {
            continue;
        }
        updateNear(*counted_[body]);

        // A wall in a closed gap still bears the pressure round it
        const labelList& patches = scene_.body(body).patches;
        if (const auto* ours =
                mesh.findObject<bfeccStencil>(bfeccStencil::typeName))
        {
            for (const dryCell& dry : ours->gaps().dry)
            {
                if (patches.found(mesh.boundaryMesh().whichPatch(dry.face))
                    && !isBuried(body, dry.face))
                {
                    types[dry.cell] = calculatedCell;
                }
            }
        }
        shares_[body].clear();
        for (const label patchi : patches)
        {
            shares_[body].append(weights_->ofFaces(
                mesh.boundaryMesh()[patchi], types, *counted_[body]));
        }
    }
}

} // namespace Foam::bfecc
