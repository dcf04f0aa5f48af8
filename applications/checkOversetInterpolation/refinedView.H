// SPDX-License-Identifier: GPL-3.0-or-later
// Refines a mesh round its bodies, as a solver would, and writes nothing.

#pragma once

#include "bfeccStencil.H"
#include "refinedBackground.H"
#include "motionKind.H"

namespace Foam::bfecc
{

class refinedView
{
    fvMesh& mesh_;
    bfeccStencil& stencil_;
    std::optional<refinedBackground> background_;

public:
    //- Collective. It does nothing for a case without adaptiveRefinement.
    refinedView(fvMesh& mesh, bfeccStencil& stencil)
        : mesh_(mesh),
          stencil_(stencil)
    {
        if (const auto settings = refinementSettings::of(mesh))
        {
            background_.emplace(stencil, *settings);
        }
    }

    explicit operator bool() const { return background_.has_value(); }

    //- Collective. It calls follow after each change of the cells.
    void adapt(
        const std::function<void(const meshChange&)>& follow =
            [](const meshChange&) {})
    {
        // Only a solver can deal a root's cells to one rank
        if (!background_ || background_->ranksForWholeRoots())
        {
            return;
        }
        background_->adapt(
            true,
            false,
            [&](const mapPolyMesh& map)
            {
                mesh_.updateMesh(map);
                if (mesh_.moving())
                {
                    mesh_.resetMotion();
                    mesh_.movePoints(pointField(mesh_.points()));
                }
                stencil_.follow(meshChange(map));
                follow(meshChange(map));
            });
    }
};

//- What it returns holds the refined mesh's zones, which no file has
inline std::shared_ptr<zoneGeometry> refineQuietly(
    fvMesh& mesh, const dictionary& block)
{
    if (!refinementSettings::of(mesh))
    {
        return {};
    }
    std::shared_ptr<zoneGeometry> geometry = zoneGeometry::of(mesh);
    {
        const silence quiet;
        bfeccStencil stencil(mesh, block, false);
        stencil.takeAsDraft();
        stencil.update();
        refinedView(mesh, stencil).adapt();
    }
    Info << "Refined round the bodies, the mesh has "
         << mesh.globalData().nTotalCells()
         << " cells. No field is written for it." << endl;
    return geometry;
}

} // namespace Foam::bfecc
