// SPDX-License-Identifier: GPL-3.0-or-later
// A cell's width in each direction, so that flat cells are counted as they are.

#pragma once

#include "cellLinks.H"

namespace Foam::bfecc
{

class directedWidth
{
    scalar thinnest_;
    scalar widest_;

    //- The sum of the squares of a hexahedron's three widths; zero if they are alike
    symmTensor shape_ = Zero;

    //- A width from this part of the widest up counts as the widest
    static constexpr scalar alike = 0.8;

public:
    directedWidth(const cellLinks& links, label celli)
    {
        std::tie(thinnest_, widest_) = links.widths(celli);
        if (thinnest_ > alike * widest_)
        {
            return;
        }

        // By volume, so that a side counts once, in however many faces it is
        // split
        const polyMesh& mesh = links.mesh();
        scalar volume = 0;
        for (const label facei : mesh.cells()[celli])
        {
            if (links.kind(facei) != faceKind::unresolved)
            {
                const vector arm = links.flat(
                    mesh.faceCentres()[facei] - mesh.cellCentres()[celli]);
                const scalar part = mag(arm & mesh.faceAreas()[facei]);
                shape_ += part * sqr(2 * arm);
                volume += part;
            }
        }
        shape_ *= links.nDims() / (volume + VSMALL);
    }

    scalar widest() const { return widest_; }
    bool isFlat() const { return tr(shape_) > 0; }

    //- Whether the plain distance from a rim says nothing of the overlap in cells
    bool isThin() const { return thinnest_ < 0.45 * widest_; }

    scalar along(const vector& direction) const
    {
        if (!isFlat() || magSqr(direction) < VSMALL)
        {
            return widest_;
        }
        const scalar part =
            sqrt((shape_ && sqr(direction)) / magSqr(direction)) / widest_;
        return widest_
               * min(
                   max(part, 0.5 + 0.5 * (part - 0.5) / (alike - 0.5)),
                   scalar(1));
    }

    //- The length that an arm would have, were the cell as wide in all directions
    scalar stretched(const vector& arm) const
    {
        return mag(arm) * widest_ / along(arm);
    }
};

} // namespace Foam::bfecc
