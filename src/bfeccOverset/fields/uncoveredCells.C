// SPDX-License-Identifier: GPL-3.0-or-later
// Gives the cells that holes have just left a first guess from their own mesh.

#include "uncoveredCells.H"
#include "holeNeighbours.H"

namespace Foam::bfecc
{

uncoveredCells::uncoveredCells(const fringeView& stencil)
    : links_(stencil.links())
{
    const polyMesh& mesh = links_.mesh();
    boolList isEmpty(mesh.nCells(), false);
    UIndirectList<bool>(isEmpty, stencil.uncovered()) = true;
    bitSet faces = facesOfMarked(mesh, isEmpty);

    // The other side of an AMI has faces of its own, which have read the hole
    // too
    for (const label celli : cellsFacingHolesOnAMI(mesh, isEmpty))
    {
        for (const label facei : mesh.cells()[celli])
        {
            if (links_.across(celli, facei) < 0)
            {
                faces.set(facei);
            }
        }
    }
    faces_ = faces.toc();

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

    boolList hasValue = cellsWhere(
        mesh,
        [&](label celli)
        { return !isEmpty[celli] && stencil.cellTypes()[celli] != holeCell; });
    while (true)
    {
        cellLayer layer(
            links_, hasValue, [&](label celli) { return isEmpty[celli]; });
        if (!globalSum(layer.cells().size()))
        {
            break;
        }
        for (const auto& filled : layer.cells())
        {
            hasValue[filled.first] = true;
        }
        layers_.push_back(std::move(layer));
    }
}

} // namespace Foam::bfecc
