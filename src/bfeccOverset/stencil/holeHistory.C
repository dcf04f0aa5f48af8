// SPDX-License-Identifier: GPL-3.0-or-later
// Remembers which cells were holes, over time steps and over a restart.

#include "holeHistory.H"
#include "meshGraph.H"
#include "oversetZones.H"
#include "solverFields.H"
#include "volFields.H"

namespace Foam::bfecc
{

holeHistory::holeHistory(const fvMesh& mesh)
    : mesh_(mesh),
      wasHole_(mesh.nCells()),
      stored_(mesh.nCells()),
      timeIndex_(mesh.time().timeIndex())
{
    IOobject file(
        solverFields::cellTypes,
        mesh.time().timeName(),
        mesh,
        IOobject::MUST_READ,
        IOobject::NO_WRITE,
        false);
    if (timeIndex_ > 0 && timeIndex_ == mesh.time().startTimeIndex()
        && returnReduce(file.typeHeaderOk<volScalarField>(true), andOp<bool>()))
    {
        const volScalarField types(file, mesh);
        forAll(types, celli)
        {
            stored_.set(celli, roleOf(label(types[celli])) == cellRole::hole);
        }
    }
}

const labelList& holeHistory::beginUpdate()
{
    const label timeIndex = mesh_.time().timeIndex();
    if (std::exchange(timeIndex_, timeIndex) != timeIndex)
    {
        waiting_ = (stored_ - wasHole_).toc();
        wasHole_ |= stored_;
        stored_ = false;
    }
    return waiting_;
}

void holeHistory::endUpdate(const labelUList& cellTypes)
{
    DynamicList<label> uncovered;
    forAll(cellTypes, celli)
    {
        const bool isHole = cellTypes[celli] == holeCell;
        if (wasHole_.test(celli) && !isHole)
        {
            uncovered.append(celli);
        }
        wasHole_.set(celli, isHole);
    }
    waiting_.append(uncovered);
    uncovered_.transfer(uncovered);
}

bool holeHistory::isUnsettled() const
{
    return returnReduce(
        !waiting_.empty() || (stored_ - wasHole_).any(), orOp<bool>());
}

} // namespace Foam::bfecc
