// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that holes have just left a first guess from their own mesh.

#include "uncoveredCells.H"
#include "exchange.H"
#include "holeNeighbours.H"

namespace Foam::bfecc
{

uncoveredCells::uncoveredCells(const bfeccStencil& stencil)
    : links_(stencil.links())
{
    const polyMesh& mesh = links_.mesh();
    boolList isEmpty(mesh.nCells(), false);
    UIndirectList<bool>(isEmpty, stencil.uncovered()) = true;
    faces_ = facesOfMarked(mesh, isEmpty).toc();

    // Cells in a narrow gap are solved at once, with no donor
    std::ptrdiff_t nServed = 0;
    forAll(stencil.interpolationCells(), row)
    {
        const label celli = stencil.interpolationCells()[row];
        nServed += isEmpty[celli] && stencil.rows().degrees()[row] >= 0
                   && stencil.cellInterpolationWeight()[celli] == 1;
    }
    const bool hasOrphans = nServed < stencil.uncovered().size();
    if (!returnReduce(hasOrphans, orOp<bool>()) && !stencil.hasChains())
    {
        return;
    }

    forAll(isEmpty, celli)
    {
        isEmpty[celli] =
            isEmpty[celli] || stencil.cellTypes()[celli] == holeCell;
    }
    boolList swapped;
    while (true)
    {
        syncTools::swapBoundaryCellList(mesh, isEmpty, swapped);
        std::vector<step> layer;
        for (const label celli : stencil.uncovered())
        {
            std::vector<label> faces;
            for (const label facei : mesh.cells()[celli])
            {
                if (isEmpty[celli] && links_.across(celli, facei) >= 0
                    && !links_.across(celli, facei, isEmpty, swapped))
                {
                    faces.push_back(facei);
                }
            }
            if (!faces.empty())
            {
                layer.push_back({celli, faces});
            }
        }
        if (!globalSum(layer.size()))
        {
            break;
        }
        for (const step& filled : layer)
        {
            isEmpty[filled.cell] = false;
        }
        layers_.push_back(std::move(layer));
    }
}

} // namespace Foam::bfecc
