// SPDX-License-Identifier: GPL-3.0-or-later
// The meshes of a body that the new one passes into, as a rudder does into a
// hull.

#include "background.H"
#include "oversetPolyPatch.H"
#include "regionSplit.H"

namespace meshMaker
{

void background::addHost(const Foam::polyMesh& mesh)
{
    const Foam::regionSplit parts(mesh);
    struct rim
    {
        boundBox box = boundBox::invertedBox;
        vector cell = Foam::Zero;
        bool isBox = true;
    };
    std::vector<rim> rims(parts.nRegions());
    for (const Foam::polyPatch& patch : mesh.boundaryMesh())
    {
        for (label i = 0;
             Foam::isA<Foam::oversetPolyPatch>(patch) && i < patch.size();
             ++i)
        {
            rim& own = rims[parts[patch.faceCells()[i]]];
            const boundBox box(mesh.points(), patch[i], false);
            own.box.add(box);
            own.cell = max(own.cell, box.span());
            own.isBox =
                own.isBox && cmptMax(cmptMag(patch.faceNormals()[i])) > 0.999;
        }
    }

    // A mesh of layers ends in cells like those of the box round it
    for (const rim& each : rims)
    {
        if (each.isBox)
        {
            hostBoxes_.emplace_back(each.box, each.cell);
        }
    }
}

std::optional<vector> background::hostCellsRound(const boundBox& box) const
{
    constexpr double clearCells = 2;
    std::optional<vector> finest;
    for (const auto& [whole, cell] : hostBoxes_)
    {
        bool holds = true;
        for (const int d : solved)
        {
            const double slack = 1e-3 * cell[d];
            holds =
                holds
                && (whole.min()[d] < bounds.min()[d] + slack
                    || box.min()[d] > whole.min()[d] + clearCells * cell[d])
                && (whole.max()[d] > bounds.max()[d] - slack
                    || box.max()[d] < whole.max()[d] - clearCells * cell[d]);
        }
        if (holds && (!finest || mean(cell) < mean(*finest)))
        {
            finest = cell;
        }
    }
    return finest;
}

} // namespace meshMaker
